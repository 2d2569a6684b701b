package org.mdsum.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsum.ast.CodeBlock;
import org.mdsum.ast.Document;
import org.mdsum.ast.Header;
import org.mdsum.rule.ParseException;
import org.mdsum.sentence.PlainText;

class LatexProcessorTest {
    private static Document parse(String text) {
        return Trees.parse(new LatexProcessor(), text);
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                arguments(
                        "a\n% b\nc\n \nd\\par e",
                        "Paragraph('a\n' Comment' b' '\nc') Paragraph('d') Command Paragraph('e')"),
                arguments("a [b] \\& c\\\\[2pt]d", "Paragraph('a [b] & c' Break 'd')"),
                arguments("{\\bf a} \\texttt{b\\_c}", "Paragraph(Strong('a') ' ' Code'b_c')"),
                arguments("\\textcolor{red}{a} \\two[x]{b}{c}", "Paragraph(Command('a') ' ' Command('b' ' ' 'c'))"),
                arguments("\\long{a\n\nb}", "Command(Paragraph('a') Paragraph('b'))"),
                arguments(
                        "$a \\text{ if $b$}$\\(c\\)\\[d\\]$$e$$",
                        "Paragraph(Code'a \\text{ if $b$}' Code'c') CodeBlock'd' CodeBlock'e'"),
                arguments("\\verb@{@\\lstinline[a]!%!\\mintinline{c}{}}", "Paragraph(Code'{' Code'%' Code'')"),
                arguments("\\iffalse \\ifx a\\fi b\\fi c", "Comment' \\ifx a\\fi b' Paragraph('c')"),
                arguments("\\def\\a#1{\\begin{b}}\\parindent=0pt \\setlength\\parskip{1em}", "Command Command Command"),
                arguments("\\begin{steps}\\item a\\end{steps}", "List(ListItem(Paragraph('a')))"),
                arguments("\\begin{frame}{a}b\\end{frame}", "Environment('a' Paragraph('b'))"),
                arguments(
                        "\\begin{verbatim}\\begin{document}\\end{verbatim}a",
                        "CodeBlock'\\begin{document}' Paragraph('a')"),
                arguments("\\section{a\n\nb", "Header('a') Paragraph('b')"),
                arguments("a} \\end{b} $5\n\n$c$", "Paragraph('a' ' ' ' $5') Paragraph(Code'c')"),
                arguments(
                        "\\begin{quote}\\begin{itemize}\\item a\\end{quote}b",
                        "BlockQuote(List(ListItem(Paragraph('a')))) Paragraph('b')"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void builds(String latex, String shape) {
        assertThat(Trees.shape(parse(latex))).isEqualTo(shape);
    }

    @Test
    void decodesAccentsDashesAndQuotationMarks() {
        assertThat(PlainText.of(
                                parse(
                                        "``G\\\"odel, Erd\\H{o}s, Fran\\c cois, na\\\"\\i ve, Stra\\ss e, {\\AA}'' 1--2~\\%\\dots"))
                        .text())
                .isEqualTo("“Gödel, Erdős, François, naïve, Straße, Å” 1–2\u00A0%…");
    }

    @Test
    void aSentenceTakesInAllOfTheSymbolsAtItsEnds() {
        assertThat(Trees.sentences(parse("``It ends.'' \\'Etienne left the caf\\'{e}")))
                .containsExactly("``It ends.''", "\\'Etienne left the caf\\'{e}");
    }

    @Test
    void theHighestSectioningOfAFileIsLevelOne() {
        assertThat(depths("\\section{a}\\subsection*{b}\\paragraph{c}")).containsExactly(1, 2, 4);
        assertThat(depths("\\chapter{a}\\section[x]{b}")).containsExactly(1, 2);
        assertThat(depths("\\part{a}\\chapter{b}\\subparagraph{c}")).containsExactly(1, 2, 6);
    }

    @Test
    void namesTheLanguageOfAListing() {
        Document document = parse("""
                \\begin{lstlisting}[language=C, numbers=left]
                a
                \\end{lstlisting}
                \\begin{minted}[linenos]{python}
                b
                \\end{minted}
                """);
        assertThat(document.descendants(CodeBlock.class))
                .extracting(CodeBlock::lang, CodeBlock::value)
                .containsExactly(tuple("C", "a"), tuple("python", "b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            See Eq.~\\eqref{a} and Sec.~\\ref{b}. It holds.  | 2
            It holds.~\\cite{a}                             | 1
            It holds. \\citet{a} shows it.                  | 2
            Kim et al.~\\cite{a} show it, e.g.\\ here.      | 1
            It is fast. \\tool{} is small. We use \\tool.   | 3
            It is fast. \\mybreak                           | 1
            \\noindent\\vspace{1em}\\mybreak \\label{a}     | 0
            \\begin{thebibliography}{9}\\bibitem{a} A. Kim. Tides.\\end{thebibliography} | 0
            """)
    void counts(String latex, int sentences) {
        assertThat(Trees.sentences(parse(latex))).hasSize(sentences);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "\\emph{a ", "\\footnote{", "\\begin{itemize}\\item "})
    void refusesNestingPastTheLimit(String opening) {
        assertThat(Trees.sentences(parse("a " + opening.repeat(200) + "b"))).isNotEmpty();
        assertThatThrownBy(() -> parse(opening.repeat(201)))
                .isInstanceOf(ParseException.class)
                .hasMessageContaining("limit of 200");
    }

    private static List<Integer> depths(String latex) {
        return parse(latex).descendants(Header.class).stream()
                .map(Header::depth)
                .toList();
    }
}
