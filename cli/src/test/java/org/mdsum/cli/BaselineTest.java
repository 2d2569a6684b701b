package org.mdsum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --write-baseline}, {@code --no-baseline}, and the runs between. */
class BaselineTest {
    private static final String FILE = ".mdsum-baseline.json";
    private static final String GONE = "[x](gone.md)\n";
    private static final Path STORED = Mdsum.ROOT.resolve("fixtures/data/baseline-1");

    private final Mdsum mdsum;

    BaselineTest(@TempDir Path folder) {
        mdsum = new Mdsum(folder)
                .config("{'rules': {'validate-links': true}}")
                .write("a.md", GONE)
                .write("docs/b.md", "[y](lost.md)\n");
    }

    @Test
    void itHidesOldFindingsAndSaysHowMany() {
        assertThat(write(".").err()).contains("now has 2 findings");
        Mdsum.Result later =
                mdsum.write("a.md", "Moved.\n\n[Renamed](gone.md)\n").json(".");

        assertThat(later.exitCode()).isZero();
        assertThat(later.places()).isEmpty();
        assertThat(later.err()).contains("hid 2 findings").doesNotContain("no longer");
        assertThat(mdsum.json("--no-baseline", ".").places()).hasSize(2);
    }

    @Test
    void aPersonWhoTriesARuleIsToldOfTheBaselineUntilThereIsOne() {
        String[] trial = {"--rule", "validate-links", "."};
        String hint = "run again with --write-baseline";
        assertThat(mdsum.run(trial).err()).doesNotContain(hint);
        Mdsum person = mdsum.onTerminal();
        assertThat(person.run(".").err()).doesNotContain(hint);
        assertThat(person.run(trial).err()).contains(hint);

        write(".");
        Mdsum.Result later = person.write("c.md", GONE).run(trial);
        assertThat(later.exitCode()).isOne();
        assertThat(later.err()).doesNotContain(hint);
    }

    @Test
    void aSecondCopyAnotherFileAndAnotherKindAreNew() {
        mdsum.write("c.md", "[z](d.md#top-of-it)\n").write("d.md", "# D\n");
        write(".");
        assertThat(mdsum.path("d.md").toFile().delete()).isTrue();
        mdsum.write("a.md", GONE + GONE).write("e.md", GONE);

        assertThat(mdsum.json(".").places())
                .containsExactly("a.md:2 validate-links", "c.md:1 validate-links", "e.md:1 validate-links");
    }

    @Test
    void anEntryHidesAMilderFindingButNoWorseOne() {
        write("a.md");
        mdsum.config("{'rules': {'validate-links': 'warning'}}");
        write(".");
        assertThat(mdsum.json(".").places()).isEmpty();
        write("--quiet", ".");
        assertThat(mdsum.json(".").places()).isEmpty();

        mdsum.config("{'rules': {'validate-links': true}}");
        assertThat(mdsum.json(".").places()).containsExactly("docs/b.md:1 validate-links");
    }

    @Test
    void theStoredFormatStillHidesItsFindingsAfterEditsAndIsWrittenAlike(@TempDir Path copy) throws IOException {
        Mdsum stored = Mdsum.inCopyOf(STORED, copy);
        String golden = stored.read(FILE);
        for (String name : new String[] {"docs/guide.md", "docs/guide.summary.md"}) {
            stored.write(name, stored.read(name).replaceFirst("\n## ", "\n## New\n\nIt is new.\n\n## "));
        }
        stored.write(
                        "docs/guide.summary.md",
                        stored.read("docs/guide.summary.md").replace("read\nall", "read all"))
                .write("docs/links.md", "A new first line.\n\n" + stored.read("docs/links.md"));

        assertThat(stored.json(".").places()).isEmpty();
        assertThat(stored.run("verify", "docs/guide.md").exitCode()).isEqualTo(1);
        Files.delete(stored.path(FILE));
        stored.run("--write-baseline", ".");
        assertThat(stored.read(FILE)).isEqualTo(golden);
    }

    @Test
    void writingKeepsOtherFilesAndRulesAndDropsWhatIsMendedOrDeleted() {
        mdsum.write("c.md", GONE).write("d.md", GONE);
        write("--rule", "require-summary", ".");
        mdsum.write("a.md", "Mended.\n");
        assertThat(mdsum.path("c.md").toFile().delete()).isTrue();
        assertThat(mdsum.run(".").err()).contains("3 findings that it no longer needs");

        write("a.md");
        assertThat(mdsum.read(FILE))
                .contains("docs/b.md", "d.md", "\"a.md\",\"rule\":\"require-summary\"")
                .doesNotContain("c.md", "\"a.md\",\"rule\":\"validate-links\"");
    }

    @Test
    void anUnchangedBaselineIsNotWrittenAndKeepsItsLineEnds() throws IOException {
        write(".");
        mdsum.write(FILE, mdsum.read(FILE).replace("\n", "\r\n"));
        Files.setLastModifiedTime(mdsum.path(FILE), FileTime.fromMillis(0));
        write(".");
        assertThat(Files.getLastModifiedTime(mdsum.path(FILE)).toMillis()).isZero();
    }

    @Test
    void whatCouldNotBeCheckedIsNeverRecordedAndKeepsItsEntries() {
        mdsum.config("{'rules': {'validate-links': true, 'heading-match': true}}")
                .write("s.md", "# S\n")
                .write("s.summary.md", "# Other\n");
        write(".");
        String before = mdsum.read(FILE);
        mdsum.write("a.md", new byte[] {(byte) 0xC3, '('}).write("c.md", "[x](a.md#part)\n");
        assertThat(mdsum.path("s.md").toFile().delete()).isTrue();

        for (Mdsum.Result result : new Mdsum.Result[] {
            mdsum.json("--write-baseline", "."), mdsum.json("."), mdsum.json("--fix", "--write-baseline", ".")
        }) {
            assertThat(result.exitCode()).isEqualTo(1);
            assertThat(result.out()).contains("file-error", "was not checked", "heading-match");
            assertThat(result.err()).doesNotContain("no longer");
        }
        assertThat(mdsum.read(FILE)).isEqualTo(before);
    }

    @Test
    void aBaselineWithSortedKeysStillHidesItsFindings() {
        write(".");
        String versionLast = mdsum.read(FILE).replace("\"version\": 1,", "").replace("]\n}", "], \"version\": 1}");

        Mdsum.Result result = mdsum.write(FILE, versionLast).run(".");

        assertThat(versionLast).endsWith("\"version\": 1}\n");
        assertThat(result.exitCode()).isZero();
        assertThat(result.err()).contains("hid 2 findings");
    }

    @Test
    void aDamagedBaselineStopsTheRunAndIsNeverOverwritten() {
        Map.of(
                        "", "it is empty",
                        "[]", "is damaged",
                        "{\"version\": 1, \"findings\": [", "malformed JSON",
                        "{\"version\": 1, \"findings\": [\n{\"file\": \"a.md\"}]}", "entry on line 2",
                        "{\"version\": 1, \"findings\": [\n<<<<<<< ours\n]}", "merge marks",
                        "{\"findings\": []}", "it needs",
                        "{\"version\": 1, \"findings\": {}}", "it needs",
                        "{\"version\": 1, \"findings\": [], \"findings\": []}", "it needs",
                        "{\"findings\": [], \"version\": 2}", "Upgrade mdsum",
                        "{\"version\": 2}", "Upgrade mdsum")
                .forEach((text, cause) -> {
                    mdsum.write(FILE, text);
                    assertThat(mdsum.run(".").failure()).contains(FILE, cause);
                    assertThat(mdsum.run("--write-baseline", ".").failure()).contains(FILE, cause);
                    assertThat(mdsum.read(FILE)).isEqualTo(text);
                    assertThat(mdsum.run("--no-baseline", ".").exitCode()).isEqualTo(1);
                });
    }

    @Test
    void itWorksFromAnyFolderAndThroughLinks(@TempDir Path outside) throws IOException {
        new Mdsum(mdsum.path("docs")).run("--write-baseline", "..");
        Files.createSymbolicLink(mdsum.path("alias"), Path.of("docs"));
        Path link = Files.createSymbolicLink(outside.resolve("link"), mdsum.path("."));

        assertThat(mdsum.read(FILE)).contains("\"docs/b.md\"", "\"a.md\"");
        assertThat(mdsum.run("alias").exitCode()).isZero();
        assertThat(new Mdsum(link).run(".").exitCode()).isZero();
    }

    @Test
    void withoutAConfigItIsAtTheRootOfTheCheckout() throws IOException {
        Files.delete(mdsum.write(".git/HEAD", "").path(".mdsumrc.json"));
        new Mdsum(mdsum.path("docs")).run("--rule", "validate-links", "--write-baseline", ".");

        assertThat(mdsum.path(FILE)).exists();
        assertThat(mdsum.json("--rule", "validate-links", ".").places()).containsExactly("a.md:1 validate-links");
    }

    @Test
    void itStaysInTheCheckoutAndNoReportReplacesIt(@TempDir Path outside) throws IOException {
        assertThat(mdsum.run("-o", FILE, ".").failure()).contains("would replace the baseline");
        Files.createSymbolicLink(mdsum.write(".git/HEAD", "").path(FILE), outside.resolve("other.json"));
        assertThat(mdsum.run("--write-baseline", ".").failure()).contains(FILE, "--allow-outside");
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void theCacheStandardInputAndFixesHonourIt() {
        mdsum.write("c.md", "# Top\n\n[x](#TOP-line)\n\n## Top line\n");
        write("--cache", ".");
        assertThat(mdsum.run("--cache", ".").exitCode()).isZero();
        assertThat(mdsum.withInput(GONE + GONE)
                        .json("--stdin", "--stdin-filename", "a.md")
                        .places())
                .containsExactly("a.md:2 validate-links");
        assertThat(mdsum.run("--stdin", "--write-baseline").failure()).contains("not both");

        assertThat(mdsum.run("--fix", ".").exitCode()).isZero();
        assertThat(mdsum.read("c.md")).contains("#top-line");
        mdsum.run("--cache", ".");
        assertThat(write("--cache", ".").err()).contains("now has 2 findings");

        assertThat(mdsum.path(FILE).toFile().delete()).isTrue();
        assertThat(mdsum.json("--cache", ".").places()).hasSize(2);
    }

    private Mdsum.Result write(String... arguments) {
        String[] all = new String[arguments.length + 1];
        all[0] = "--write-baseline";
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        Mdsum.Result result = mdsum.run(all);
        assertThat(result.exitCode()).as(result.toString()).isZero();
        return result;
    }
}
