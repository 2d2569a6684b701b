package org.mdsum.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The summary workflow on MDX, HTML and LaTeX. */
class FormatsTest {
    private static final Path FIXTURES = Mdsum.ROOT.resolve("fixtures/formats");
    private static final Pattern BUDGET = Pattern.compile("(?m)^.*\\| target: (\\d+) sentences.*$");

    @TempDir
    private Path folder;

    private Mdsum mdsum;

    @BeforeEach
    void copyFixtures() throws IOException {
        mdsum = Mdsum.inCopyOf(FIXTURES, folder);
    }

    @ParameterizedTest
    @CsvSource({"guide.mdx,guide.summary.mdx", "page.html,page.summary.md", "paper.tex,paper.summary.md"})
    void aSkeletonPassesOnceItIsFilled(String source, String summary) {
        assertThat(mdsum.run("generate", source).exitCode()).isZero();
        assertThat(mdsum.read(summary)).isEqualTo(mdsum.read(source + ".skeleton"));
        assertThat(mdsum.json(summary).places()).isNotEmpty().allMatch(place -> place.endsWith(" sentence-budget"));

        fill(summary);

        assertThat(mdsum.run("verify", source).out()).startsWith("PASS");
        assertThat(mdsum.run(".")).isEqualTo(new Mdsum.Result(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource({"guide.mdx,guide.summary.mdx", "page.html,page.summary.md", "paper.tex,paper.summary.md"})
    void fixesRestoreHeadingsAndImages(String source, String summary) {
        mdsum.run("generate", source);
        List<String> written =
                fill(summary).lines().filter(line -> !line.isEmpty()).toList();
        mdsum.write(
                summary,
                mdsum.read(summary).replaceAll("(?m)^(!\\[|<img).*\n", "").replaceFirst("(?m)^## .*", "### Other"));
        assertThat(mdsum.run(summary).exitCode()).isOne();

        assertThat(mdsum.run("--fix", summary).exitCode()).isZero();

        assertThat(mdsum.read(summary).lines().filter(line -> !line.isEmpty()))
                .containsExactlyInAnyOrderElementsOf(written);
    }

    @ParameterizedTest
    @CsvSource({
        "guide.mdx,guide.summary.mdx,Fire in,shelf.jpg",
        "page.html,page.summary.md,Werkzeug,beute (offen).jpg",
        "paper.tex,paper.summary.md,stirring,cup_1.png"
    })
    void anUpdateFollowsTheSourceAndKeepsTheProse(String source, String summary, String heading, String image) {
        mdsum.run("generate", source);
        List<String> prose =
                fill(summary).lines().filter(line -> line.startsWith("Point")).toList();
        mdsum.write(source, mdsum.read(source).replace(heading, "Renamed").replace(image, "new.png"));
        assertThat(mdsum.run("verify", source).out()).contains("is stale");

        assertThat(mdsum.run("generate", "--update", source).out()).contains("renamed from");

        assertThat(mdsum.read(summary))
                .contains("Renamed", "new.png")
                .doesNotContain(heading, image)
                .containsSubsequence(prose);
        assertThat(mdsum.run("verify", source).out()).startsWith("PASS");
    }

    @Test
    void sectionsOfMinifiedHtmlShareTheirLine() {
        mdsum.write(
                "a.html",
                "<p>Lead.<h1>A</h1><p>One. Two.<img src=a.png><h2>B</h2>Three.<h2><img src=b.png alt=B></h2>");
        mdsum.run("generate", "a.html");
        assertThat(mdsum.read("a.summary.md")).isEqualTo("""
                <!-- source: 1 sentences (lines 1–1) | target: 1 sentences -->

                # A
                <!-- source: 2 sentences (lines 1–1) | target: 1 sentences -->
                ![](a.png)

                ## B
                <!-- source: 1 sentences (lines 1–1) | target: 1 sentences -->

                ## ![B](b.png)
                <!-- source: 0 sentences (lines 1–1) | target: 0 sentences — leave empty -->
                """);
        fill("a.summary.md");
        assertThat(mdsum.run("verify", "--explain", "a.html").out())
                .startsWith("PASS")
                .contains("Point 0");
    }

    @Test
    void anHtmlHeadingWithoutItsEndTagIsNotTakenForMarkdown() {
        mdsum.write("a.html", "<h1>A\nb -");
        assertThat(mdsum.run("generate", "a.html", "-o", "-").out()).startsWith("# A b -\n");
    }

    @Test
    void imageTagsAreWrittenAsTheSummarysFormatNeedsThem() {
        mdsum.write("a.md", "<img src=a.png width=2>\n").write("b.mdx", "<img style={{a: '>'}} src=\"b.png\" />\n");
        assertThat(mdsum.run("generate", "a.md", "-o", "a.summary.mdx").exitCode())
                .isZero();
        assertThat(mdsum.run("generate", "b.mdx", "-o", "b.summary.md").exitCode())
                .isZero();
        assertThat(mdsum.read("a.summary.mdx")).isEqualTo("<img src=\"a.png\" alt=\"\" />\n");
        assertThat(mdsum.read("b.summary.md")).isEqualTo("<img src=\"b.png\" alt=\"\" />\n");
        assertThat(mdsum.run("a.summary.mdx", "b.summary.md").exitCode()).isZero();
    }

    @Test
    void anInventoryAloneGivesTheSameMdxSkeleton() throws IOException {
        mdsum.run("inventory", "guide.mdx");
        Files.delete(mdsum.path("guide.mdx"));
        mdsum.run("generate", "guide.inventory.json");
        assertThat(mdsum.read("guide.summary.mdx")).isEqualTo(mdsum.read("guide.mdx.skeleton"));
    }

    @Test
    void anImageWhoseTargetIsAnExpressionIsRestoredAsATag() {
        mdsum.write("a.mdx", "<img src={a} alt=\"A\" />\n").write("a.summary.mdx", "![A](a.png)\n");
        mdsum.run("--fix", "a.summary.mdx");
        assertThat(mdsum.read("a.summary.mdx")).isEqualTo(mdsum.read("a.mdx"));
    }

    @Test
    void mdxBesideMarkdownDoesNotTakeItsInventory() {
        mdsum.write("guide.md", "Text.\n");
        assertThat(mdsum.run("generate", "guide.mdx").failure()).contains("guide.inventory.json goes with guide.md.");
    }

    @Test
    void theLanguageOfAPageIsChecked() {
        assertThat(mdsum.run("inventory", "page.html", "-o", "-")
                        .json()
                        .at("/settings/language")
                        .asText())
                .isEqualTo("de");
        mdsum.write("a.html", "<html lang=jp>");
        assertThat(mdsum.run("inventory", "a.html").failure()).contains("\"lang\" in the markup of a.html");
    }

    @Test
    void theConfigTurnsOnAdmonitions() {
        mdsum.write("a.md", "!!! note\n\n    One. Two.\n").config("{'plugins': {'markdown': {'admonitions': true}}}");
        assertThat(mdsum.run("generate", "a.md", "-o", "-").out()).contains("source: 2 sentences");
    }

    /** Writes each section's target of sentences under its comment. */
    private String fill(String summary) {
        String filled = BUDGET.matcher(mdsum.read(summary))
                .replaceAll(comment -> "$0\n"
                        + IntStream.range(0, Integer.parseInt(comment.group(1)))
                                .mapToObj(i -> "Point " + i + " stands at " + comment.start() + " here.\n")
                                .collect(joining()));
        mdsum.write(summary, filled);
        return filled;
    }
}
