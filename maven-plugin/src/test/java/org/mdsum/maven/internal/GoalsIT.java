package org.mdsum.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is a module of one build that goes on after failures, as starting Maven takes seconds. */
class GoalsIT {
    private static final String ONE_ERROR = "MojoFailureException: mdsum found 1 error and 0 warnings.";
    private static final String WARNINGS = "{\"rules\": {\"sentence-budget\": \"warning\"}}";
    private static final List<String> MODULES = new ArrayList<>();

    private static TestModule root;
    private static Build build;

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        Maven maven = new Maven(folder);
        RuleArtifacts.install(maven, folder);
        root = new TestModule(folder.resolve("my projects/root"));
        writeChecks();
        writeReviews();
        writeBaselines();
        writeBadSettings();
        writeLinkToOutside("outside", "", folder);
        writeLinkToOutside("outside-allowed", "<allowOutside>true</allowOutside>", folder);
        writeFixesAndUpdates();
        withRules("rule", "no-todo");
        withRules("rule-off", "no-todo", "words")
                .write(".mdsumrc.json", "{\"rules\": {\"no-todo\": false, \"heading-match\": true}}");
        withRules("bad-jar", "hollow");
        withRules("bad-second-jar", "no-todo", "hollow");
        root.pom(TestModule.modules(MODULES));
        build = maven.run(root.folder(), "--fail-at-end", "verify");
    }

    private static void writeChecks() throws IOException {
        module("clean", "check", "").passing("a").failing("target/b");
        module("empty", "check", "");
        String stale = TestModule.SUMMARY + "\n<!-- revisit: changed -->\n";
        module("advice", "check", "<failOn>warning</failOn>").passing("a").write("a.summary.md", stale);
        module("advice-strict", "check", "<strict>true</strict>").passing("a").write("a.summary.md", stale);
        module("findings", "check", "<reportFile>target/r/mdsum.json</reportFile>")
                .failing("a");
        module("never", "check", "<failOn>never</failOn><format>checkstyle</format><reportFile>r.xml</reportFile>")
                .failing("a");
        module("config", "check", "<config>lax.json</config>").failing("a").write("lax.json", WARNINGS);
        module("strict", "check", "<failOn>warning</failOn>").failing("a").write(".mdsumrc.json", WARNINGS);
        module("info", "check", "<failOn>warning</failOn>")
                .failing("a")
                .write(".mdsumrc.json", WARNINGS.replace("warning", "info"));
        module("skip", "check", "<skip>true</skip>").failing("a").write(".mdsumrc.json", "{");
        module("paths", "check", "<paths><path>docs</path><path>**/b.summary.md</path><path>target/site</path></paths>")
                .failing("docs/a")
                .failing("more/b")
                .failing("more/c")
                .failing("target/b")
                .failing("target/site/d");
        module("excluding", "check", "<paths><path>docs</path><path>!docs/old</path></paths>")
                .failing("docs/a")
                .failing("docs/old/b");
        module("only-excluding", "check", "<paths><path>!old</path></paths>")
                .passing("a")
                .failing("old/b");
        module("strict-orphan", "check", "<strict>true</strict>")
                .write("a.summary.md", "[Gone](gone.md)\n")
                .write(".mdsumrc.json", "{\"rules\": {\"validate-links\": \"warning\"}}");
        module("strict-unchecked", "check", "<strict>true</strict>")
                .passing("a")
                .write("a.inventory.json", "{")
                .write(".mdsumrc.json", "{\"rules\": {\"validate-links\": true}}");
    }

    private static void writeReviews() throws IOException {
        Path stored = Path.of("../fixtures/data/reviews-1");
        for (String name : List.of("reviewed", "reviewed-before")) {
            TestModule module =
                    module(name, "check", "").write(".mdsumrc.json", "{\"rules\": {\"require-review\": true}}");
            for (String file : List.of("kettle.md", "kettle.summary.md", "kettle.reviews.json")) {
                String text = Files.readString(stored.resolve(file));
                module.write(file, name.equals("reviewed") ? text : text.replace("monthly", "weekly"));
            }
        }
    }

    private static void writeBaselines() throws IOException {
        String known = """
                {"version": 1, "findings": [
                {"file":"a.summary.md","rule":"sentence-budget","text":"# Guide","severity":"error","count":1}]}""";
        for (boolean off : List.of(false, true)) {
            module(off ? "no-baseline" : "baseline", "check", "<noBaseline>" + off + "</noBaseline>")
                    .failing("a")
                    .write(".mdsumrc.json", "{\"rules\": {\"sentence-budget\": true}}")
                    .write(".mdsum-baseline.json", known);
        }
    }

    private static void writeLinkToOutside(String name, String configuration, Path outside) throws IOException {
        TestModule checkout = module(name, "check", configuration)
                .write(".git/HEAD", "ref: refs/heads/main\n")
                .write("a.summary.md", TestModule.SUMMARY);
        Path source = Files.writeString(outside.resolve(name + ".md"), TestModule.SOURCE);
        Files.createSymbolicLink(checkout.folder().resolve("a.md"), source);
    }

    private static void writeBadSettings() throws IOException {
        module("bad-path", "check", "<paths><path>a.md</path><path>absent</path></paths>")
                .passing("a");
        module("bad-config", "check", "").write(".mdsumrc.json", "{\"rules\": {\"absent\": true}}");
        module("bad-skip", "check", "<skip>yes</skip>");
        module("bad-report", "check", "<reportFile>.</reportFile>");
        misspelled(module("bad-format", "fix", "<format>yaml</format>"));
        misspelled(module("bad-fail-on", "fix", "<failOn>always</failOn>"));
    }

    private static void writeFixesAndUpdates() throws IOException {
        misspelled(module("fix", "fix", "")).failing("b");
        String grown = TestModule.SOURCE + "\n## Use\n\nRun it.\n";
        module("update", "update", "")
                .passing("a")
                .passing("b")
                .write("b.md", grown)
                .write("c.md", grown);
        Files.write(file("update/a.md"), "Not UTF-8: é.".getBytes(StandardCharsets.ISO_8859_1));
        module("start", "update", "<paths><path>.</path><path>a.md</path></paths>")
                .write("a.md", grown)
                .write("b.md", grown);
        module("nothing", "update", "").write("a.md", grown);
        module("bad-source", "update", "<paths><path>a.summary.md</path></paths>")
                .passing("a");
    }

    @Test
    void aCleanModulePassesWithoutItsBuildDirectory() {
        assertThat(build.outcomeOf("clean")).isEqualTo("SUCCESS");
        assertThat(build.logOf("clean")).contains("Checked 2 files, including 1 summary.");
    }

    @Test
    void aRecordOfReviewsPassesTheBuildUntilASectionChanges() {
        assertThat(build.outcomeOf("reviewed")).isEqualTo("SUCCESS");
        assertThat(build.outcomeOf("reviewed-before")).isEqualTo(ONE_ERROR);
        assertThat(build.logOf("reviewed-before")).contains("\"Care\" has changed since Ana", "[require-review]");
    }

    @Test
    void aBaselineHidesItsFindingsUnlessItIsTurnedOff() {
        assertThat(build.outcomeOf("baseline")).isEqualTo("SUCCESS");
        assertThat(build.outcomeOf("no-baseline")).isEqualTo(ONE_ERROR);
    }

    @Test
    void onlyAllowOutsideLetsALinkLeaveTheCheckout() {
        assertThat(build.outcomeOf("outside")).isNotEqualTo("SUCCESS");
        assertThat(build.logOf("outside")).contains("a.md: it leads outside the git checkout");
        assertThat(build.outcomeOf("outside-allowed")).isEqualTo("SUCCESS");
        assertThat(build.logOf("outside-allowed")).contains("including 1 summary");
    }

    @Test
    void aModuleWithoutDocumentsPassesAndSaysSo() {
        assertThat(build.outcomeOf("empty")).isEqualTo("SUCCESS");
        assertThat(build.logOf("empty")).contains("Checked 0 files. There is no summary");
    }

    @Test
    void findingsFailTheBuildAndReachTheReport() {
        assertThat(build.exitCode()).isEqualTo(1);
        assertThat(build.outcomeOf("findings")).isEqualTo(ONE_ERROR);
        assertThat(build.logOf("findings"))
                .containsPattern("\\[ERROR] findings/a.summary.md:1:1: \"Guide\" has 0 .* \\[sentence-budget]");
        assertThat(file("findings/target/r/mdsum.json"))
                .content()
                .startsWith("[")
                .contains("\"sentence-budget\"");
        assertThat(file("never/r.xml")).content().contains("<checkstyle", "sentence-budget");
    }

    @ParameterizedTest
    @CsvSource({
        "never, ERROR, SUCCESS",
        "config, WARNING, SUCCESS",
        "strict, WARNING, MojoFailureException: mdsum found 0 errors and 1 warning.",
        "info, INFO, SUCCESS"
    })
    void severitySetsTheLogLevelAndFailOnTheOutcome(String module, String level, String outcome) {
        assertThat(build.logOf(module)).contains("[" + level + "] " + module + "/a.summary.md:1:1: ");
        assertThat(build.outcomeOf(module)).isEqualTo(outcome);
    }

    @Test
    void adviceIsLoggedAndFailsOnlyAStrictBuild() {
        assertThat(build.outcomeOf("advice")).isEqualTo("SUCCESS");
        assertThat(build.logOf("advice")).contains("Advice: ", "[no-stale-section]");
        assertThat(build.outcomeOf("advice-strict")).isEqualTo(ONE_ERROR);
    }

    @Test
    void aStrictBuildFailsIfTheContentRulesCannotRun() {
        assertThat(build.logOf("strict-unchecked")).contains("Cannot use the inventory");
        assertThat(build.outcomeOf("strict-unchecked")).isEqualTo(ONE_ERROR);
        assertThat(build.logOf("strict-orphan")).contains("The source a.md is missing.");
        assertThat(build.outcomeOf("strict-orphan")).endsWith("found 1 error and 1 warning.");
    }

    @Test
    void aPathWithAnExclamationMarkExcludes() {
        assertThat(build.reportedFiles())
                .filteredOn(file -> file.startsWith("excluding/"))
                .containsExactly("excluding/docs/a.summary.md");
        assertThat(build.logOf("only-excluding")).contains("Checked 2 files, including 1 summary.");
    }

    @Test
    void skipReadsNothing() {
        assertThat(build.outcomeOf("skip")).isEqualTo("SUCCESS");
        assertThat(build.logOf("skip")).contains("Skipped");
    }

    @Test
    void onlyAPathIntoTheBuildDirectoryReachesIt() {
        assertThat(build.reportedFiles())
                .filteredOn(file -> file.startsWith("paths/"))
                .containsExactly(
                        "paths/docs/a.summary.md", "paths/more/b.summary.md", "paths/target/site/d.summary.md");
    }

    @ParameterizedTest
    @CsvSource({
        "bad-path, No file matches absent.",
        "bad-config, .mdsumrc.json",
        "bad-skip, skip must be true or false",
        "bad-report, reportFile must be a file",
        "bad-format, yaml",
        "bad-fail-on, 'failOn must be error, warning or never'",
        "bad-source, a.summary.md is a summary",
        "bad-jar, hollow-1.jar",
        "bad-second-jar, Provider Missing not found"
    })
    void aBadSettingIsAnExecutionError(String module, String message) {
        assertThat(build.outcomeOf(module))
                .startsWith("MojoExecutionException: ")
                .contains(message);
    }

    @Test
    void aBadValueStopsAFixBeforeItWrites() {
        assertThat(file("bad-format/a.summary.md")).content().contains("Gide");
        assertThat(file("bad-fail-on/a.summary.md")).content().contains("Gide");
    }

    @Test
    void fixWritesAndReportsWhatIsLeft() {
        assertThat(file("fix/a.summary.md")).hasContent(TestModule.SUMMARY);
        assertThat(build.logOf("fix")).contains("Fixed 1 problem in fix/a.summary.md", "[ERROR] fix/b.summary.md:1:1");
        assertThat(build.outcomeOf("fix")).isEqualTo(ONE_ERROR);
    }

    @Test
    void updateKeepsProseAndGoesOnAfterABadSource() {
        assertThat(file("update/b.summary.md")).content().contains("It reads.", "## Use");
        assertThat(build.logOf("update"))
                .containsPattern("\\[ERROR] .*a\\.md")
                .containsPattern("\\[WARNING] update/b.summary.md: .*Use");
        assertThat(build.outcomeOf("update")).isEqualTo("MojoFailureException: mdsum could not update 1 summary.");
    }

    @Test
    void updateStartsASummaryOnlyForANamedSource() {
        assertThat(build.outcomeOf("start")).isEqualTo("SUCCESS");
        assertThat(file("start/a.summary.md")).content().contains("## Use");
        assertThat(file("start/b.summary.md")).doesNotExist();
        assertThat(file("update/c.summary.md")).doesNotExist();
        assertThat(build.logOf("nothing")).contains("There is no summary to update.");
    }

    @Test
    void aRuleInADependencyRunsWithItsLibraryAndItsTextIsEscaped() {
        assertThat(build.logOf("rule")).contains("[ERROR] rule/a.md:1:1: Finish TODO\\u001b[2J [no-todo]");
        assertThat(build.outcomeOf("rule")).isEqualTo(ONE_ERROR);
    }

    @Test
    void theConfigTurnsARuleOffAndALibraryIsNoRuleJar() {
        assertThat(build.outcomeOf("rule-off")).isEqualTo("SUCCESS");
    }

    private static TestModule module(String name, String goal, String configuration) throws IOException {
        MODULES.add(name);
        return root.child(name).pom(TestModule.running(goal, configuration));
    }

    private static TestModule withRules(String name, String... artifacts) throws IOException {
        MODULES.add(name);
        String pom = TestModule.running("check", "")
                .replace("</plugin>", RuleArtifacts.dependencies(artifacts) + "</plugin>");
        return root.child(name).pom(pom).write("a.md", "TODO\u001b[2J\n");
    }

    private static TestModule misspelled(TestModule module) throws IOException {
        return module.passing("a").write("a.summary.md", TestModule.SUMMARY.replace("Guide", "Gide"));
    }

    private static Path file(String name) {
        return root.folder().resolve(name);
    }
}
