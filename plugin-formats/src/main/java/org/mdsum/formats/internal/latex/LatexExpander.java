package org.mdsum.formats.internal.latex;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mdsum.ast.Document;
import org.mdsum.ast.Rendering;
import org.mdsum.ast.SourceText;
import org.mdsum.rule.ParseException;
import org.mdsum.rule.Workspace;
import org.mdsum.support.internal.latex.LatexFiles;
import org.mdsum.support.internal.latex.NamedFile;
import org.mdsum.support.internal.text.Chars;
import org.mdsum.support.internal.text.TexListings;

/** Assembles a document from its files and expands its own macros, so that the parser reads what TeX would print. */
public final class LatexExpander {
    private static final int MAX_SETTINGS_FILES = 100;

    private final Macros macros = new Macros();
    private final Conditionals conditionals = new Conditionals(macros);
    private final DefinitionReader definitions = new DefinitionReader(macros, conditionals);
    private final Declarations declarations = new Declarations();
    private final ExpandedText out = new ExpandedText();
    private final Problems problems;
    private final Limits limits;
    private final InputStack inputs;
    private final PartFinder finder;
    private final FileNameExpander names;
    private final IncludeReader includes;
    private final EnvironmentReader environments;
    private final Toggles toggles;
    private final Workspace files;
    private final SearchPath searchPath;
    private final FileRecorder recorder;

    /** The file of each graphic that has one, by the offset of its command in the expanded text. */
    private final Map<Integer, String> graphics = new HashMap<>();

    private final Path main;

    private LatexExpander(String text, Part first, Path main, Workspace files, SearchPath searchPath) {
        this.main = main;
        this.files = files;
        this.searchPath = searchPath;
        problems = new Problems(main);
        limits = new Limits(problems);
        inputs = new InputStack(new Input(MappedText.of(text, first.file()), first, 0), limits);
        toggles = new Toggles(conditionals, inputs);
        finder = new PartFinder(files, problems, searchPath);
        recorder = new FileRecorder(first.file(), text);
        names = new FileNameExpander(main, macros, problems, limits);
        includes = new IncludeReader(inputs, finder, names, conditionals, problems, limits, searchPath, recorder);
        environments = new EnvironmentReader(
                inputs, out, macros, conditionals, declarations, includes, finder, names, limits, recorder);
    }

    /** The rendered tree of a main file, whose path is absolute. A missing part is recorded in it, and not thrown. */
    public static Document render(SourceText source, Path main, Workspace files) throws IOException {
        Part part = new Part(main, main.resolveSibling(""), null, false);
        return new LatexExpander(source.text(), part, main, files, new SearchPath()).render();
    }

    private Document render() throws IOException {
        MappedText text = expandAll();
        Rendering rendering = new Rendering(List.of(), problems.warnings(), text.origins());
        LatexFiles named = recorder.build(searchPath, finder, problems.failures());
        try {
            return LatexParser.parseExpanded(
                    SourceText.of(text.text()),
                    rendering,
                    graphics,
                    named,
                    out.omissions(),
                    includes.language.code(out.length()));
        } catch (ParseException e) {
            throw problems.error(text.originAt(e.offset()), String.valueOf(e.getMessage()));
        }
    }

    /** Reads a class or a file of settings for its search path alone. Its macros only style the text. */
    private void readSettings(Path file, Command command) {
        if (searchPath.settingsFiles.size() < MAX_SETTINGS_FILES && searchPath.settingsFiles.add(file)) {
            try {
                Part part = new Part(file, problems.folder(), null, true);
                String text = finder.isWritten(file) ? finder.read(file).text() : files.read(file);
                LatexExpander reader = new LatexExpander(text, part, main, files, searchPath);
                reader.finder.isFragment = false;
                try {
                    reader.expandAll();
                    problems.addRefusalsOf(reader.problems);
                } finally {
                    searchPath.settingsFiles.addAll(reader.finder.filesRead());
                }
            } catch (IOException e) {
                searchPath.unreadable.add(file);
                if (Problems.isRefusal(e)) {
                    problems.fail(command, e);
                }
            }
        }
    }

    private MappedText expandAll() throws IOException {
        while (!inputs.isEmpty()) {
            Input in = inputs.top();
            int start = in.at;
            if (!in.hasNext()) {
                conditionals.closeAllIn(inputs.pop().part);
            } else if (in.peek() == '\\') {
                Command command = new Command(in.command(), in, start);
                read(command);
                while (!includes.pendingSettings.isEmpty()) {
                    readSettings(includes.pendingSettings.remove(0), command);
                }
            } else {
                out.copyText(in);
            }
        }
        return out.build();
    }

    private void read(Command command) throws IOException {
        Input in = command.input();
        // In a package, macros are defined but never expanded.
        Macro macro = in.part.isPackage() ? null : macros.get(command.name());
        if (command.name().equals(SearchPath.INPUT_PATH)) {
            // As in \g@addto@macro\input@path{{parts/}}.
            MappedText added = in.group();
            searchPath.addInputPath(added == null ? MappedText.EMPTY : added, command, names);
        } else if (macro == null) {
            readBuiltIn(command);
        } else if (macro.kind() == Macro.Kind.ALIAS) {
            readBuiltIn(new Command(macro.body(), in, command.start()));
        } else if (conditionals.canExpand(macro)) {
            in.at = Chars.skipSpaces(in.text, in.at);
            inputs.expand(macro, command);
        } else {
            leaveUnexpanded(macro, command);
        }
    }

    private void leaveUnexpanded(Macro macro, Command command) throws IOException {
        Input in = command.input();
        Set<String> reached = macros.commandsReachedBy(macro);
        limits.countText(reached.size(), command);
        conditionals.forgetSwitchesSetBy(macro);
        if (TexListings.COMMANDS.stream().anyMatch(reached::contains)) {
            // The macro prints a listing, so its arguments are a file name and options, and no prose.
            in.skipArguments();
            out.omit(command, "a listing", false);
            out.write("\\par ", command);
            return;
        }
        if (!includes.inPreamble && macro.commands().stream().anyMatch(KnownCommands::addsStructure)) {
            problems.warn(command, "is not expanded, as only TeX can run it. Its headings and files are not read.");
        }
        out.copy(in, command.start());
    }

    private void readBuiltIn(Command command) throws IOException {
        if (IncludeReader.startsPage(command)) {
            out.write("\\par ", command);
        }
        Macro oldPath = macros.get(SearchPath.INPUT_PATH);
        if (definitions.read(command)) {
            out.omit(command, "a definition", false);
            Macro path = macros.get(SearchPath.INPUT_PATH);
            if (path != null && !path.equals(oldPath)) {
                String folders = path.body().replace("\\" + SearchPath.INPUT_PATH, "");
                searchPath.addInputPath(MappedText.of(folders, main), command, names);
            }
            // Keeps line 1 in the output, so that the text before the first heading starts there.
            out.write(out.isEmpty() ? "\\relax " : "", command);
        } else if (toggles.read(command) || conditionals.read(command)) {
            out.omit(command, "a skipped branch", false);
        } else if (!includes.read(command)) {
            readOther(command);
        }
    }

    private void readOther(Command command) throws IOException {
        switch (command.name()) {
            case "begin", "end" -> environments.read(command);
            case "documentclass", "documentstyle" -> environments.readClass(command);
            case "includegraphics" -> readImage(command);
            case "graphicspath" ->
                searchPath.setGraphicsPath(
                        copyWithArgument(command), command, names, conditionals.mayBeSkipped(command));
            case "DeclareGraphicsExtensions" ->
                searchPath.addGraphicsExtensions(
                        Macro.oneLine(copyWithArgument(command).text()));
            case "xspace" -> out.write(Chars.isOneOf(inputs.top().peek(), " \n{}.,;:!?'/-)~\\") ? "" : " ", command);
            case "global", "long", "protected" -> {}
            case "selectlanguage", "setmainlanguage", "setdefaultlanguage", "babelprovide" -> readLanguage(command);
            case "PassOptionsToPackage" -> {
                String options = command.input().argument().text();
                String name = command.input().argument().text().strip();
                includes.language.addPackage(name, conditionals.mayBeSkipped(command) ? "" : options);
            }
            default -> {
                declarations.noteTheorem(command);
                boolean inBody = !includes.inPreamble && !command.input().part.isPackage();
                if (inBody && Declarations.skip(command)) {
                    out.omit(command, "a definition or a setting", true);
                    out.write("\\relax ", command);
                } else {
                    copyCommand(command);
                }
            }
        }
    }

    /** A language that is selected in an environment or a group holds only there, and is left aside. */
    private void readLanguage(Command command) throws IOException {
        Input in = command.input();
        MappedText options = in.option();
        String name = names.expand(in.argument(), command);
        boolean isLocal = macros.isInEnvironment() || Chars.at(in.text, command.start() - 1) == '{';
        boolean selects = !command.name().equals("babelprovide")
                || (options != null && options.text().contains("main"));
        if (selects && !isLocal && !conditionals.mayBeSkipped(command)) {
            includes.language.select(name, out.length());
        }
        out.write("\\relax ", command);
    }

    private MappedText copyWithArgument(Command command) {
        MappedText argument = command.input().argument();
        out.copy(command.input(), command.start());
        return argument;
    }

    private void copyCommand(Command command) {
        Input in = command.input();
        out.write("\\" + command.name(), command);
        boolean switchesFont = Chars.at(in.text, command.start() - 1) == '{'
                && Chars.isLetter(Chars.at(command.name(), 0))
                && KnownCommands.nonPrintingArguments(command.name()) == 0;
        if (switchesFont && in.peek() == ' ') {
            // The space only ends the command's name: Open{\small CL} is one word.
            in.at = Chars.skipSpaces(in.text, in.at);
            out.write("{}", command);
        }
        int start = in.at;
        in.at = command.literalEnd();
        out.copy(in, start);
    }

    private void readImage(Command command) throws IOException {
        int offset = out.length();
        out.write("\\includegraphics", command);
        Input in = inputs.top();
        int start = in.at;
        in.take('*');
        in.option();
        out.copy(in, start);
        int nameStart = in.nextToken();
        MappedText written = in.group();
        if (written == null || in.part.isPackage()) {
            return;
        }
        String name = names.expand(written, command);
        out.write("{" + finder.graphicName(name, in.part) + "}", command);
        Path file = finder.findGraphic(name, in.part);
        if (finder.isWritten(file)) {
            return;
        }
        NamedFile.Place place = FileRecorder.place(in, nameStart, in.at);
        recorder.add(new NamedFile(NamedFile.Kind.GRAPHIC, name, place, finder.folders(in.part)));
        if (file != null && !name.startsWith("/")) {
            graphics.put(offset, problems.show(file));
        }
    }
}
