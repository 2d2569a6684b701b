package org.mdsum.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;

/** The lines that docs/architecture.md draws. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.mdsum");
    private static final String[] PLUG_INS = {"org.mdsum.rules..", "org.mdsum.formats.."};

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
                .resideInAnyPackage(
                        "org.mdsum.rule", "org.mdsum.ast", "org.mdsum.internal", "java..", "org.jspecify..", "")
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
                .resideOutsideOfPackage("org.mdsum.cli..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void flexmarkStaysInsideMarkdown() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.mdsum.markdown..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.vladsch..")
                .check(CLASSES);
    }

    @Test
    void builtInPlugInsUseOnlyWhatAStrangersJarCan() {
        noClasses()
                .that()
                .resideInAnyPackage(PLUG_INS)
                .should()
                .dependOnClassesThat(resideInAPackage("org.mdsum..internal..").and(resideOutsideOfPackages(PLUG_INS)))
                .check(CLASSES);
    }
}
