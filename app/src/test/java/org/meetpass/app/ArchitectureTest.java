package org.meetpass.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.meetpass");

    @ParameterizedTest
    @CsvSource({
        "plan, ''",
        "check, plan",
        "track, plan",
        "dispatch.internal, plan track",
        "dispatch.internal.deadlock, track",
        "day.internal, plan track dispatch.internal",
        "explain, plan track dispatch day.internal",
        "stress, plan explain",
    })
    void theCoreDependsOnlyOnWhatIsNamed(String part, String others) {
        List<String> allowed = new ArrayList<>(List.of("java..", "org.jspecify..", "org.meetpass.internal"));
        Stream.of((part + " " + others).strip().split(" ", -1))
                .forEach(name -> allowed.add("org.meetpass." + name + ".."));
        classes()
                .that()
                .resideInAPackage("org.meetpass." + part + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(CODE);
    }

    @Test
    void theOptimiserKnowsNeitherTheCheckerNorAnyFile() {
        classes()
                .that()
                .resideInAPackage("org.meetpass.optimize..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..",
                        "org.jspecify..",
                        "org.meetpass.internal..",
                        "org.meetpass.optimize..",
                        "org.meetpass.plan",
                        "org.meetpass.track..",
                        "org.meetpass.day..",
                        "org.meetpass.dispatch..")
                .check(CODE);
    }

    @Test
    void onlyTheJobsImportInternalsAndFewOfThem() throws IOException {
        List<String> imports = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.matches(".*org\\.meetpass\\.(\\w+\\.)*internal\\..*"))
                        .forEach(line -> imports.add(file.getParent().getFileName() + ": " + line));
            }
        }
        assertThat(imports).hasSizeBetween(1, 40).allMatch(line -> line.startsWith("jobs: "));
        noClasses()
                .that()
                .resideInAnyPackage("..app.cli..", "..app.web..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.meetpass..internal..")
                .check(CODE);
    }

    @Test
    void formatsKnowNothingOfReports() {
        noClasses()
                .that()
                .resideInAPackage("org.meetpass.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.meetpass.reports..", "org.apache.pdfbox..", "java.awt..")
                .check(CODE);
    }

    /** A plan is built by its internal packages, which read its rows; so that one step back is allowed. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("org.meetpass.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        resideInAPackage("org.meetpass.plan"), resideInAPackage("org.meetpass.plan.internal.."))
                .check(CODE);
    }

    @Test
    void theDispatcherUsesNoFloatingPoint() {
        assertThat(CODE.stream()
                        .filter(type -> type.getPackageName().startsWith("org.meetpass.dispatch"))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency
                                .getTargetClass()
                                .getBaseComponentType()
                                .getName()))
                .isNotEmpty()
                .doesNotContain("java.lang.Double", "java.lang.Float");
        assertThat(CODE.stream()
                        .filter(type -> type.getPackageName().startsWith("org.meetpass.dispatch"))
                        .flatMap(type -> type.getFields().stream())
                        .map(field -> field.getRawType().getBaseComponentType().getName()))
                .contains("long")
                .doesNotContain("double", "float");
    }

    @Test
    void onlyTheAppTouchesTheStandardStreams() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.meetpass.app..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CODE);
    }

    /** Whatever is public is promised, so a class joins this list only on purpose. */
    @Test
    void theApiIsWhatTheDocsList() throws IOException {
        String docs = Files.readString(Run.ROOT.resolve("docs/programming/java.md"));
        assertThat(CODE.stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && type.isTopLevelClass())
                        .filter(type -> !type.getPackageName().matches(".*\\.(internal|app)\\b.*")))
                .isNotEmpty()
                .allSatisfy(type -> assertThat(docs).contains("`" + type.getSimpleName() + "`"));
    }
}
