package org.scanwedge.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The imports of every module that has been built. */
class ArchitectureTest {
    private static final String ENGINE = "org.scanwedge.engine";
    private static JavaClasses classes;

    @BeforeAll
    static void importModules() throws IOException {
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            classes = new ClassFileImporter()
                    .importPaths(modules.map(module -> module.resolve("target/classes"))
                            .filter(Files::isDirectory)
                            .toList());
        }
    }

    /** The engine's public package holds the words that every stage uses, and also the classes that use the stages. */
    private static final class ByPackage implements SliceAssignment {
        private static final List<String> APART = List.of("Decoder", "DecodeListener", "Settings");

        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            boolean apart = type.getPackageName().equals(ENGINE) && APART.contains(type.getSimpleName());
            return SliceIdentifier.of(apart ? type.getName() : type.getPackageName());
        }

        @Override
        public String getDescription() {
            return "packages";
        }
    }

    @Test
    void packagesImportOneWay() {
        slices().assignedFrom(new ByPackage()).should().beFreeOfCycles().check(classes);
    }

    @Test
    void theStagesBehindTheSeamKnowNoLayoutAndNoSymbology() {
        noClasses()
                .that()
                .resideInAnyPackage(ENGINE + ".stitching", ENGINE + ".confirming", ENGINE + ".presence")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(ENGINE + "\\.(catalogue\\..*|symbology\\.(Layout.*|Alphabet|[a-z].*))")
                .check(classes);
    }

    @Test
    void inspectKnowsTheEngineByItsEventsAndNotByItsStages() {
        noClasses()
                .that()
                .resideInAPackage("org.scanwedge.labels..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        ENGINE + ".finding", ENGINE + ".weighing", ENGINE + ".deblur", ENGINE + ".stitching")
                .check(classes);
    }
}
