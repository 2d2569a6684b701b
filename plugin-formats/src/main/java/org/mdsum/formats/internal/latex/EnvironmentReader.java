package org.mdsum.formats.internal.latex;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.mdsum.support.internal.text.Chars;

/** Reads the starts and ends of environments, and the class and body that frame a document. */
final class EnvironmentReader {
    private final InputStack inputs;
    private final ExpandedText out;
    private final Macros macros;
    private final Conditionals conditionals;
    private final Declarations declarations;
    private final IncludeReader includes;
    private final PartFinder finder;
    private final FileNameExpander names;
    private final Limits limits;
    private final FileRecorder recorder;
    private boolean inDocument;

    EnvironmentReader(
            InputStack inputs,
            ExpandedText out,
            Macros macros,
            Conditionals conditionals,
            Declarations declarations,
            IncludeReader includes,
            PartFinder finder,
            FileNameExpander names,
            Limits limits,
            FileRecorder recorder) {
        this.inputs = inputs;
        this.out = out;
        this.macros = macros;
        this.conditionals = conditionals;
        this.declarations = declarations;
        this.includes = includes;
        this.finder = finder;
        this.names = names;
        this.limits = limits;
        this.recorder = recorder;
    }

    /** A part that is a document of its own gives only its body. */
    void readClass(Command command) {
        Input in = command.input();
        MappedText options = in.option();
        String name = in.argument().text().strip();
        boolean isSubfile = name.equals("subfiles");
        if (!inDocument) {
            recorder.documentClass = name;
            includes.language.setClassOptions(options == null ? "" : options.text());
            if (isSubfile && options != null) {
                recorder.addMainFile(options.text().strip());
            }
            includes.loadClass(command, name, in.part);
            includes.inPreamble = true;
            finder.isFragment = isSubfile;
            out.write("\\relax", command);
        } else if (in.depth == 0 && in.part.parent() != null && !in.hasOwnDocument) {
            in.hasOwnDocument = true;
            int body = in.at;
            while (body < in.text.length() && !in.text.startsWith("\\begin{document}", body)) {
                body = in.text.charAt(body) == '%' ? Chars.endOfLine(in.text, body) : body + 1;
            }
            in.at = body < in.text.length() ? body : in.at;
        }
    }

    /** Reads a {@code \begin} or an {@code \end}. */
    void read(Command command) throws IOException {
        Input in = command.input();
        int brace = Chars.skipSpaces(in.text, in.at);
        int end = LatexLexer.groupEnd(in.text, brace);
        if (end == brace || in.part.isPackage()) {
            out.copy(in, command.start());
            return;
        }
        in.at = end;
        String name = in.text.substring(brace + 1, end - 1);
        boolean begins = command.name().equals("begin");
        Macro macro = macros.get(begins ? Macros.begin(name) : Macros.end(name));
        if (name.equals("document")) {
            readDocument(begins, command);
        } else if (!begins || !skipVerbatim(name, macro, command)) {
            recorder.passEnvironment(name, begins);
            if (begins) {
                macros.enterScope();
            } else {
                macros.leaveScope();
            }
            if (macro != null && macro.kind() == Macro.Kind.PLAIN) {
                out.write(begins ? "\\par " : "", command);
                inputs.expand(macro, command);
            } else {
                if (begins) {
                    declarations.moveToOption(name, macro != null && macro.defaultArgument() != null, in);
                }
                out.write(
                        "\\" + command.name() + "{" + (PackageCommands.isTable(name) ? "tabular" : name) + "}",
                        command);
            }
        }
    }

    /** Passes over an environment of code, in which nothing is a command. */
    private boolean skipVerbatim(String name, @Nullable Macro macro, Command begin) throws IOException {
        Input in = begin.input();
        boolean known = VerbatimScanner.isCode(name);
        String closer = "\\end{" + name + "}";
        int close =
                known || (macro != null && macro.kind() == Macro.Kind.VERBATIM) ? in.verbatim.find(closer, in.at) : -1;
        if (close < 0) {
            return false;
        }
        if (name.startsWith("filecontents")) {
            readFileContents(begin, close);
        }
        in.at = close + closer.length();
        if (known) {
            out.copy(in, begin.start());
        } else {
            out.write("\\begin{verbatim}", begin);
            out.copy(in, begin.start(), close);
            out.write("\\end{verbatim}", new Command("end", in, close));
        }
        return true;
    }

    private void readFileContents(Command begin, int close) throws IOException {
        Input in = begin.input();
        MappedText options = in.option();
        boolean overwrite = options != null
                && (options.text().contains("overwrite") || options.text().contains("force"));
        String name = names.expand(in.argument(), begin);
        int start = Math.min(Chars.endOfLine(in.text, in.at) + 1, close);
        limits.countText(close - start, begin);
        finder.write(name, in.text.substring(start, close), overwrite);
    }

    private void readDocument(boolean begins, Command command) {
        Input in = command.input();
        if (begins && !inDocument) {
            finder.isFragment &= includes.inPreamble;
            inDocument = true;
            includes.language.startBody(out.length());
            includes.inPreamble = false;
            conditionals.closeAllIn(in.part);
            out.write("\\begin{document}", command);
        } else if (!begins && in.hasOwnDocument) {
            in.at = in.text.length();
        } else if (!begins && inDocument && (in.part.parent() == null || !conditionals.mayBeSkipped(command))) {
            out.write("\\end{document}", command);
            in.at = in.text.length();
            out.omit(command, "after the document's end", false);
            inputs.clear();
        }
    }
}
