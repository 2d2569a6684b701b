package org.mdsum.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mdsum.ast.Document;
import org.mdsum.ast.Paragraph;
import org.mdsum.rule.Processor;
import org.mdsum.sentence.PlainText;
import org.mdsum.sentence.SentenceSplitter;

class MangledInputProperties {
    static final String MDX =
            "{¦}¦{/*¦*/}¦<¦>¦/>¦<A>¦</A>¦<>¦</>¦<A b={¦\"¦'¦`¦${¦//¦<!--¦-->¦import ¦export {¦> ¦- ¦1. "
                    + "¦    ¦\t¦```¦# ¦|-|¦===¦*¦[¦](a)¦\\¦(/";
    static final String HTML =
            "<¦>¦</¦/>¦\"¦<p>¦</p>¦<b>¦</b>¦<i x=1>¦<a href=x>¦</a>¦<table>¦<tr>¦<td>¦</table>¦<li>¦<ul>¦<h1>"
                    + "¦</h2>¦<div>¦</div>¦<svg>¦<math>¦<select>¦<template>¦<script>¦<pre>¦<code>¦</code>¦<form>¦</body>¦<body a=b>"
                    + "¦<frameset>¦<!--¦-->¦<?¦<![CDATA[¦&¦&amp;¦&#32;¦<img src=¦<image src=a>¦</br>¦<title>¦<plaintext>";
    static final String LATEX =
            "{¦}¦[¦]¦$¦$$¦\\(¦\\)¦\\[¦\\]¦\\¦\\\\¦%¦&¦~¦--¦``¦\\'¦\\c ¦\\item¦\\item[¦\\section{¦\\emph{¦\\foo¦\\foo{"
                    + "¦{\\bf ¦\\begin{itemize}¦\\end{itemize}¦\\begin{tabular}¦\\end{tabular}¦\\begin{x}¦\\end{x}¦\\begin{verbatim}"
                    + "¦\\end{verbatim}¦\\begin{document}¦\\end{document}¦\\verb¦\\url{¦\\href{a}¦\\includegraphics¦alt=¦\\def¦\\iffalse¦\\fi"
                    + "¦\\cite¦\\footnote{¦\\caption¦\\setlength¦=1pt¦\\mintinline¦\\texttt{";

    private static final String ANY = "¦\n¦\n\n¦\r\n¦\r¦ ¦a¦It is. So¦\0¦\uD83D¦é";

    /** A stretch of a fixture, with a few runs of markup put in at random places and a little cut out there. */
    static String mangle(String fixture, String markup, long seed) {
        Random random = new Random(seed);
        String[] pieces = (markup + ANY).split("¦");
        int start = random.nextInt(fixture.length());
        StringBuilder text =
                new StringBuilder(fixture.substring(start, Math.min(fixture.length(), start + random.nextInt(600))));
        for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.delete(at, at + random.nextInt(4));
            for (int count = random.nextInt(8); count > 0; count--) {
                text.insert(at, pieces[random.nextInt(pieces.length)]);
            }
        }
        return text.toString();
    }

    /** All that rules do with a tree works on it. */
    static void check(Processor processor, String text) {
        Document document = Trees.parse(processor, text);
        SentenceSplitter splitter = SentenceSplitter.forLanguage("en");
        assertThat(splitter.prose(document)).allMatch(document.range()::contains);
        for (Paragraph paragraph : document.descendants(Paragraph.class)) {
            assertThat(splitter.split(paragraph))
                    .allMatch(node -> paragraph.range().contains(node.range()));
        }
        PlainText plain = PlainText.of(document);
        assertThat(plain.sourceOffset(plain.text().length())).isBetween(0, text.length());
    }

    @Property(tries = 1500, seed = "1")
    void mdxAlwaysGivesASoundTree(@ForAll long seed) {
        check(new MdxProcessor(), mangle(Trees.fixture("guide.mdx"), MDX, seed));
    }

    @Property(tries = 1500, seed = "2")
    void htmlAlwaysGivesASoundTree(@ForAll long seed) {
        check(new HtmlProcessor(), mangle(Trees.fixture("page.html"), HTML, seed));
    }

    @Property(tries = 1500, seed = "3")
    void latexAlwaysGivesASoundTree(@ForAll long seed) {
        check(new LatexProcessor(), mangle(Trees.fixture("paper.tex"), LATEX, seed));
    }
}
