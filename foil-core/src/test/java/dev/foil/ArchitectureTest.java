package dev.foil;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules that docs/architecture.md describes. */
class ArchitectureTest {
    private static final List<String> PIPELINE = List.of("source", "parse", "place", "generate", "compile", "engine");

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.foil");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void eachStageDependsOnlyOnEarlierOnes() {
        for (int i = 0; i < PIPELINE.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(internal(PIPELINE.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(internal(PIPELINE.subList(i + 1, PIPELINE.size())))
                    .check(CORE);
        }
    }

    @Test
    void renderingNeverImportsTheCompiler() {
        noClasses()
                .that()
                .resideOutsideOfPackages(internal(PIPELINE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(internal(PIPELINE.subList(1, PIPELINE.size())))
                .check(CORE);
    }

    @Test
    void oneClassKnowsTheEclipseCompiler() {
        noClasses()
                .that()
                .haveNameNotMatching("dev\\.foil\\.internal\\.compile\\.Ecj(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..")
                .check(CORE);
    }

    @Test
    void coreNeverImportsSpringOrServlets() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "javax..")
                .check(CORE);
    }

    @Test
    void apiReachesTheEngineOnlyThroughTheSeam() {
        classes()
                .that()
                .resideInAPackage("dev.foil")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.foil", "dev.foil.internal.seam", "java..", "org.jspecify..")
                .check(CORE);
    }

    @Test
    void shippedExtensionsUseOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("dev.foil.ext")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.foil.internal..")
                .check(CORE);
    }

    private static String[] internal(List<String> names) {
        return names.stream().map(name -> "dev.foil.internal." + name).toArray(String[]::new);
    }
}
