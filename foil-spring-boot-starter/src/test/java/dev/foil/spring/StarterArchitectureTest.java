package dev.foil.spring;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class StarterArchitectureTest {
    private static final JavaClasses STARTER = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.foil.(**)").should().beFreeOfCycles().check(STARTER);
    }

    @Test
    void usesOnlyTheCoresPublicApiAndWhatItExportsToTheStarter() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("dev.foil.internal..")
                        .and(not(resideInAPackage("dev.foil.internal.spring..")))
                        .and(not(resideInAnyPackage(
                                "dev.foil.internal.engine", "dev.foil.internal.lint..", "dev.foil.internal.support"))))
                .check(STARTER);
    }

    @Test
    void linksToNothingThatAnApplicationMayLack() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(Jackson2|Jackson3|Gsons)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework.security..",
                        "org.springframework.boot.devtools..",
                        "org.springframework.boot.webmvc..",
                        "tools.jackson..",
                        "com.fasterxml..",
                        "com.google.gson..",
                        "io.micrometer.core..",
                        "org.apache.catalina..")
                .check(STARTER);
    }
}
