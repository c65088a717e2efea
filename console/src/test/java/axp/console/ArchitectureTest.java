package axp.console;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("axp");

    @Test
    void modulesDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("console")
                .definedBy("axp.console..", "axp.api..")
                .layer("executive")
                .definedBy("axp.executive..")
                .layer("cpu")
                .definedBy("axp.cpu..")
                .layer("images")
                .definedBy("axp.images..")
                .whereLayer("console")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cpu")
                .mayNotAccessAnyLayer()
                .whereLayer("images")
                .mayNotAccessAnyLayer()
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("axp.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** So that machines can run side by side. */
    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
