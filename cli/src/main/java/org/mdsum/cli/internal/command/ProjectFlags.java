package org.mdsum.cli.internal.command;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.engine.MdsumException;
import org.mdsum.engine.internal.Engine;
import org.mdsum.engine.internal.config.ByteSize;
import org.mdsum.engine.internal.config.ProjectOptions;
import org.mdsum.engine.internal.files.FileFinder;
import org.mdsum.internal.io.Boundary;
import org.mdsum.sentence.SentenceSplitter;

/** The flags that choose a project's config and plug-ins. */
final class ProjectFlags {
    static final Flag LANGUAGE = Flag.of("-l, --language CODE", "The language of the text, such as de or pt-BR.");
    static final Flag QUIET = Flag.of("--quiet", "Report errors only.");
    static final Flag REPORT_UNUSED =
            Flag.of("--report-unused-disable-directives", "Report comments that silence nothing.");
    static final Flag STRICT = Flag.of("--strict", "Also fail on what the content rules find.");
    static final Flag NO_BASELINE = Flag.of("--no-baseline", "Also report the findings that the baseline has.");
    static final Flag IGNORE_PATH = Flag.of("--ignore-path PATH", "Use this ignore file, not .mdsumignore.");

    private static final Flag CONFIG = Flag.of("-c, --config PATH", "Use this config, not the nearest .mdsumrc.json.");
    private static final Flag NO_CONFIG = Flag.of("--no-config, --no-mdsumrc, --no-textlintrc", "Use no config file.");
    private static final Flag ENCODING = Flag.of("--encoding NAME", "The encoding of files that are not UTF-8.");
    private static final Flag MAX_FILE_SIZE =
            Flag.of("--max-file-size SIZE", "The largest file to read (default: 32MB).");
    private static final Flag ALLOW_OUTSIDE =
            Flag.of("--allow-outside", "Let documents lead outside their git checkout.");
    static final Flag RULE = Flag.of("--rule ID", "Also turn on this rule. Repeatable.");
    static final Flag PRESET = Flag.of("--preset ID", "Also turn on this preset. Repeatable.");
    private static final Flag ADVICE =
            Flag.of("--advice", "Also run the content rules, and report their findings as infos.");
    private static final Flag PLUGIN = Flag.of("--plugin ID", "Also turn on this processor. Repeatable.");
    private static final Flag RULES_DIR =
            Flag.of("--rulesdir PATH", "Load this JAR or folder of JARs, and turn on its rules.");
    private static final Flag BASE_DIR = Flag.of("--rules-base-directory PATH", "Load this JAR or folder of JARs.");

    /** For any command that reads files. */
    static final List<Flag> READING = List.of(CONFIG, NO_CONFIG, ENCODING, MAX_FILE_SIZE, ALLOW_OUTSIDE);

    /** For commands that load plug-ins beyond the config's. */
    static final List<Flag> PLUGINS = List.of(RULE, PRESET, PLUGIN, RULES_DIR, BASE_DIR);

    /** For commands that run the linter. */
    static final List<Flag> LINTING =
            join(READING, PLUGINS, List.of(ADVICE, IGNORE_PATH, NO_BASELINE, LANGUAGE, QUIET, REPORT_UNUSED));

    private ProjectFlags() {}

    @SafeVarargs
    static List<Flag> join(List<Flag>... groups) {
        List<Flag> all = new ArrayList<>();
        for (List<Flag> group : groups) {
            all.addAll(group);
        }
        return List.copyOf(all);
    }

    static Engine load(Arguments arguments, Terminal terminal) {
        return Engine.load(options(arguments, terminal));
    }

    static ProjectOptions options(Arguments arguments, Terminal terminal) {
        if (arguments.has(CONFIG) && arguments.has(NO_CONFIG)) {
            throw new MdsumException("Give --config or --no-config, not both.");
        }
        return new ProjectOptions(
                terminal.folder(),
                !arguments.has(NO_CONFIG),
                arguments.path(CONFIG).orElse(null),
                new ProjectOptions.Ignoring(
                        arguments.path(IGNORE_PATH).orElse(null), List.of(), !arguments.has(NO_BASELINE)),
                new ProjectOptions.Plugins(
                        arguments.values(RULE),
                        arguments.values(PRESET),
                        arguments.values(PLUGIN),
                        arguments.paths(RULES_DIR),
                        arguments.paths(BASE_DIR),
                        strictness(arguments)),
                arguments
                        .value(
                                LANGUAGE,
                                tag -> SentenceSplitter.forLanguage(tag).language())
                        .orElse(null),
                arguments.value(ENCODING, ProjectFlags::charset).orElse(null),
                arguments.value(MAX_FILE_SIZE, ByteSize::parse).orElse(null),
                arguments.has(QUIET),
                arguments.has(REPORT_UNUSED),
                boundary(arguments, terminal));
    }

    private static ProjectOptions.Strictness strictness(Arguments arguments) {
        if (arguments.has(STRICT)) {
            return ProjectOptions.Strictness.STRICT;
        }
        return arguments.has(ADVICE) ? ProjectOptions.Strictness.ADVICE : ProjectOptions.Strictness.CONFIGURED;
    }

    private static Boundary boundary(Arguments arguments, Terminal terminal) {
        Boundary boundary = new Boundary(arguments.has(ALLOW_OUTSIDE));
        boolean namesNone = true;
        for (String operand : arguments.operands()) {
            if (!operand.startsWith("!")) {
                Path start = FileFinder.startOf(operand, terminal.folder());
                boundary.admitDocuments(start, terminal.folder());
                boundary.admit(start);
                namesNone = false;
            }
        }
        if (namesNone) {
            boundary.admitDocuments(terminal.folder(), terminal.folder());
        }
        arguments.admitPathsTo(boundary);
        return boundary;
    }

    private static Charset charset(String name) {
        try {
            Charset charset = Charset.forName(name);
            if (charset.canEncode()) {
                return charset;
            }
        } catch (IllegalArgumentException unknown) {
            // The error below shows the name as it was typed.
        }
        throw new IllegalArgumentException(
                "unknown encoding \"" + name + "\". Examples: windows-1252, ISO-8859-2, Shift_JIS.");
    }
}
