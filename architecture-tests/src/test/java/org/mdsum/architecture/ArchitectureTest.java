package org.mdsum.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The lines that docs/architecture.md draws. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.mdsum");
    private static final Path ROOT = Path.of("..");
    private static final List<String> OWN_HOSTS =
            List.of("cli", "model-commands", "review-page", "server-lsp", "server-mcp", "site-checker");

    private static final List<Allowed> ALLOWED = List.of(
            new Allowed(
                    List.of("linter-engine"),
                    "org.mdsum.",
                    "It drives linter-core, the one module that it compiles against."),
            new Allowed(
                    OWN_HOSTS,
                    "org.mdsum.engine.internal.",
                    "Caching, unsaved text and terminal output are not worth publishing for good."),
            new Allowed(OWN_HOSTS, "org.mdsum.internal.io.", "Files are decoded and written by one set of rules."),
            new Allowed(
                    List.of("model-commands", "server-mcp", "site-checker", "benchmarks"),
                    "org.mdsum.internal.Json",
                    "An ObjectMapper is slow to start."),
            new Allowed(
                    List.of("model-commands"),
                    "org.mdsum.summary.internal.review.",
                    "It reads and gives verdicts, which the engine's service takes and returns."),
            new Allowed(
                    List.of("model-commands"),
                    "org.mdsum.summary.internal.update.ChangedText",
                    "A prompt quotes what a revisit comment points at, and the form of its key may change."),
            new Allowed(
                    List.of("site-checker"),
                    "org.mdsum.rules.links.internal.",
                    "A site's links are checked as no-dead-link checks them."),
            new Allowed(
                    List.of("review-page"),
                    "org.mdsum.summary.internal.",
                    "It shows a pair that the rules could not check, with the sections that they would see."),
            new Allowed(
                    List.of("review-page"), "org.mdsum.internal.Sha256", "The page's policy names its script by hash."),
            new Allowed(List.of("cli"), "org.mdsum.review.internal.ReviewService", "The entry point of mdsum review."),
            new Allowed(List.of("cli"), "org.mdsum.model.internal.", "The entry points of mdsum write and judge."),
            new Allowed(List.of("cli"), "org.mdsum.site.internal.Site", "The entry point of mdsum links."),
            new Allowed(List.of("cli"), "org.mdsum.lsp.internal.LspServer", "The entry point of mdsum lsp."),
            new Allowed(List.of("cli"), "org.mdsum.mcp.internal.ToolServer", "The entry point of mdsum mcp."),
            new Allowed(List.of("cli"), "org.mdsum.kernel.internal.RunListener", "It prints timings and stack traces."),
            new Allowed(
                    List.of("cli"),
                    "org.mdsum.rule.internal.UnknownName",
                    "A misspelt flag value reads like a misspelt key."));

    /** Lets some modules use the internal classes whose names start with a prefix. */
    private record Allowed(List<String> modules, String prefix, String reason) {
        boolean covers(String module, JavaClass target) {
            return modules.contains(module) && target.getName().startsWith(prefix);
        }
    }

    @Test
    void theTreeAndTheRuleApiStandOnLittle() {
        classes()
                .that()
                .resideInAPackage("org.mdsum.ast")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.mdsum.ast", "java..", "org.jspecify..", "")
                .check(CLASSES);
        classes()
                .that()
                .resideInAPackage("org.mdsum.rule")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.mdsum.rule..", "org.mdsum.ast", "java..", "org.jspecify..", "")
                .check(CLASSES);
    }

    @Test
    void modulesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("support")
                .definedBy(inModules("linter-support"))
                .layer("core")
                .definedBy(inModules("linter-core"))
                .layer("rules and formats")
                .definedBy(inModules("rules-.*|plugin-.*"))
                .layer("engine")
                .definedBy(inModules("linter-engine"))
                .layer("hosts")
                .definedBy(inModules("maven-plugin|" + String.join("|", OWN_HOSTS)))
                .whereLayer("support")
                .mayNotAccessAnyLayer()
                .whereLayer("core")
                .mayOnlyAccessLayers("support")
                .whereLayer("rules and formats")
                .mayOnlyAccessLayers("core", "support")
                .whereLayer("engine")
                .mayOnlyAccessLayers("core", "support")
                .check(CLASSES);
    }

    /** A rule works on a tree. But a web page's tree has only its content, and links are checked in the whole page. */
    @Test
    void rulesKnowNoFormat() {
        noClasses()
                .that(inModules("rules-.*|review-page"))
                .and()
                .haveNameNotMatching(".*\\.links\\.internal\\.Html(Page|Roles)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.mdsum.formats..", "org.jsoup..")
                .check(CLASSES);
    }

    /** Disk asks the boundary. The exceptions open what it has passed already, or files of their own. */
    @Test
    void filesAreOpenedOnlyThroughTheDisk() {
        Pattern opens = Pattern.compile(
                "java\\.nio\\.file\\.Files\\.(read(AllBytes|AllLines|String)|lines|new|write|copy|move|delete|create|list|walk|find|mismatch).*"
                        + "|java\\.io\\.(File(InputStream|OutputStream|Reader|Writer)|RandomAccessFile|Print(Stream|Writer))\\.<init>\\(java\\.(io\\.File|lang\\.String)[,)].*"
                        + "|java\\.io\\.File\\.(list|delete|mkdir|rename|create).*"
                        + "|java\\.nio\\.channels\\.\\w*FileChannel\\.open.*|java\\.util\\.(jar\\.Jar|zip\\.Zip)File\\.<init>.*");
        noClasses()
                .that(not(inModules("benchmarks")))
                .and()
                .resideOutsideOfPackage("org.mdsum.internal.io")
                .and()
                .haveNameNotMatching(
                        ".*\\.(BuiltInPlugins|CdsTrainingRun|PluginJar|RuleJars|site\\.internal\\.SiteFiles)")
                .should()
                .accessTargetWhere(describe(
                        "opens a file",
                        access ->
                                opens.matcher(access.getTarget().getFullName()).matches()))
                .check(CLASSES);
    }

    @Test
    void theReviewPageRunsNoCheckOfItsOwn() {
        noClasses()
                .that(inModules("review-page"))
                .should()
                .dependOnClassesThat(inModules("rules-.*"))
                .check(CLASSES);
    }

    /** The command line creates a command only when it is asked for, so a lint loads none of these classes. */
    @Test
    void onlyTheCommandsThatAskAModelKnowOfModels() {
        noClasses()
                .that(not(inModules("model-commands")))
                .and()
                .haveNameNotMatching("org\\.mdsum\\.cli\\..*\\.(ModelFlags|JudgeCommand|WriteCommand)(\\$.*)?")
                .should()
                .dependOnClassesThat(inModules("model-commands"))
                .check(CLASSES);
    }

    @Test
    void aModelIsReachedOnlyThroughACommand() {
        classes()
                .that(inModules("model-commands"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.mdsum..", "java..", "com.fasterxml.jackson..", "org.jspecify..", "")
                .check(CLASSES);
        noClasses()
                .that(inModules("model-commands"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "org.mdsum.rules.links..")
                .check(CLASSES);
    }

    /** A copy of a shared class usually keeps the name. */
    @Test
    void noModuleHasItsOwnCopyOfASupportClass() {
        noClasses()
                .that(not(inModules("linter-support")))
                .should()
                .haveNameMatching(".*\\.(Chars|Unicode|\\w*Stem(s|mer)|(Html|Tag)Scanner|Git(Ignore|Pattern))")
                .check(CLASSES);
    }

    @Test
    void theKernelKnowsNoRuleSummaryOrFormat() {
        noClasses()
                .that()
                .resideInAPackage("org.mdsum.kernel..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.mdsum.summary..", "org.mdsum.sentence..", "org.mdsum.markdown..", "..filter..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineKnowsTheConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.mdsum.cli..", "org.mdsum.benchmarks..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    /** The terminal only creates files that do not exist. */
    @Test
    void everyWriteGoesThroughOneClass() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(Disk|OutputFiles|Terminal)")
                .should()
                .callMethodWhere(describe(
                        "writes a file",
                        call -> call.getTargetOwner().getSimpleName().equals("Disk")
                                && call.getName().equals("write")))
                .check(CLASSES);
    }

    @Test
    void flexmarkStaysInsideMarkdown() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.mdsum.markdown..")
                .and()
                // It borrows the table of names, and shows no flexmark type.
                .doNotHaveFullyQualifiedName("org.mdsum.support.internal.html.Entities")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.vladsch..")
                .check(CLASSES);
    }

    @Test
    void coversEveryModule() throws IOException {
        List<String> modules = Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(ROOT.resolve("pom.xml")))
                .results()
                .map(module -> module.group(1))
                .filter(module -> !module.equals("architecture-tests"))
                .toList();

        assertThat(CLASSES.stream().map(ArchitectureTest::moduleOf).distinct())
                .containsExactlyInAnyOrderElementsOf(modules);
    }

    @Test
    void featuresFormNoCycle() {
        slices().matching("org.mdsum.(*)..")
                .that(describe("are features", slice -> !slice.getNamePart(1).equals("internal")))
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    /** A feature's public package and its internals may use each other, but its internal packages form layers. */
    @Test
    void theInternalPackagesOfAFeatureFormNoCycle() {
        slices().matching("org.mdsum.(**).internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        slices().matching("org.mdsum.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    /** Rules, formats and the Maven plug-in have no entry, so they use only the public API and linter-support. */
    @Test
    void aModuleUsesAnothersInternalsOnlyAsListed() {
        Set<Allowed> used = new HashSet<>();
        List<String> violations = new ArrayList<>();
        for (JavaClass origin : CLASSES) {
            for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                boolean isInternal = target.getName().startsWith("org.mdsum.")
                        && target.getName().contains(".internal.")
                        && !target.getName().startsWith("org.mdsum.support.");
                if (isInternal && !moduleOf(target).equals(moduleOf(origin))) {
                    ALLOWED.stream()
                            .filter(entry -> entry.covers(moduleOf(origin), target))
                            .findFirst()
                            .ifPresentOrElse(used::add, () -> violations.add(dependency.getDescription()));
                }
            }
        }

        assertThat(violations).isEmpty();
        assertThat(used).as("the entries that are still needed").containsAll(ALLOWED);
    }

    private static DescribedPredicate<JavaClass> inModules(String names) {
        return describe(
                "are in " + names,
                type -> type.getName().startsWith("org.mdsum.")
                        && moduleOf(type).matches(names));
    }

    private static String moduleOf(JavaClass type) {
        String location = type.getSource().orElseThrow().getUri().toString();
        String module = location.substring(0, location.lastIndexOf("/target/"));
        return module.substring(module.lastIndexOf('/') + 1);
    }
}
