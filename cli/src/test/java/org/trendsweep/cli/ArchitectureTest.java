package org.trendsweep.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The boundaries between modules and packages. Maven already keeps the modules in their order. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.trendsweep");

    private static List<Path> sources(String module) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("..", module, "src/main/java"))) {
            List<Path> files = all.filter(Files::isRegularFile).toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }

    /** Goes by the source, since a constant from another class leaves no trace in the compiled one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kernel|",
                "sweep|kernel.internal kernel.internal.bits kernel.internal.dense kernel.internal.filter kernel.internal.indicator kernel.internal.matrix kernel.internal.pool kernel.internal.rank kernel.internal.returns kernel.internal.select kernel.internal.tile",
                "io|sweep.internal.rule sweep.internal.stats sweep.internal.support",
                "batch|kernel.internal.rank io.internal io.internal.bars io.internal.rows io.internal.series io.internal.source io.internal.table io.internal.text"
                        + " sweep.internal.dense sweep.internal.model sweep.internal.plan sweep.internal.portfolio sweep.internal.rank sweep.internal.rule sweep.internal.snoop sweep.internal.stats sweep.internal.support sweep.internal.walk",
                "cli|",
                "spark|batch.internal.findings batch.internal.folder batch.internal.holdings batch.internal.option batch.internal.pass batch.internal.portfolio batch.internal.study batch.internal.table"
                        + " io.internal io.internal.bars io.internal.cell io.internal.layout io.internal.rows io.internal.series io.internal.shape io.internal.source io.internal.table io.internal.text"
                        + " kernel.internal.rank sweep.internal.rank sweep.internal.support sweep.internal.walk"
            })
    void aModuleUsesOnlyTheInternalsThatAreListedForIt(String module, String listed) throws IOException {
        Pattern internal = Pattern.compile("org\\.trendsweep\\.(\\w+\\.internal(?:\\.[a-z]+)*)");
        List<String> allowed = listed == null ? List.of() : List.of(listed.split(" ", -1));
        for (Path source : sources(module)) {
            assertThat(internal.matcher(Files.readString(source)).results().map(match -> match.group(1)))
                    .as(source.toString())
                    .allMatch(used -> used.startsWith(module + ".") || allowed.contains(used), "its own, or listed");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kernel", "sweep", "io", "batch"})
    void noInternalPackageHasOver25Files(String module) throws IOException {
        Map<Path, Long> files = sources(module).stream()
                .filter(source -> source.toString().contains("internal"))
                .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
        assertThat(files)
                .isNotEmpty()
                .allSatisfy((folder, count) ->
                        assertThat(count).as(folder.toString()).isLessThanOrEqualTo(25));
    }

    @Test
    void noInternalTypeReachesTheCommands() {
        noClasses()
                .that()
                .resideInAPackage("org.trendsweep.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.trendsweep..internal..")
                .check(CLASSES);
    }

    /** A public package is the door to its module's internals, and those use its types; that alone is allowed. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("org.trendsweep.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideOutsideOfPackage("..internal.."), resideInAPackage("..internal.."))
                .check(CLASSES);
    }

    @Test
    void onlyTheKernelUsesTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.trendsweep.kernel..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(CLASSES);
    }

    @Test
    void theMathematicsTouchesNoFileAndNoLibraryPrints() {
        noClasses()
                .that()
                .resideInAnyPackage("org.trendsweep.kernel..", "org.trendsweep.sweep..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(CLASSES);
        // The top package of bench holds programs, which its jar leaves out but a build that stops before packaging
        // does not.
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(
                CLASSES.that(resideOutsideOfPackages("org.trendsweep.cli..", "org.trendsweep.bench")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kernel", "sweep", "io", "batch"})
    void noLibraryMessageNamesAFlag(String module) throws IOException {
        for (Path source : sources(module)) {
            // The one exception is a flag of Java's own.
            assertThat(Files.readAllLines(source))
                    .as(source.toString())
                    .noneMatch(line -> line.matches(".*\".*--(?!add-modules)[a-z].*"));
        }
    }

    @Test
    void everyOptionThatALibraryMentionsIsAFlag() throws IOException {
        Set<String> flags = new HashSet<>();
        Main.commands()
                .getSubcommands()
                .values()
                .forEach(command ->
                        flags.addAll(command.getCommandSpec().optionsMap().keySet()));
        Pattern mention = Pattern.compile("(?:mention|spell)\\((?:\"|InputOption\\.)(\\w+)\"?\\)");
        List<String> mentioned = new ArrayList<>();
        for (String module : List.of("sweep", "io", "batch")) {
            for (Path source : sources(module)) {
                mention.matcher(Files.readString(source))
                        .results()
                        .forEach(match -> mentioned.add(Flags.NAMES.spell(match.group(1))));
            }
        }
        assertThat(mentioned).contains("--date-order", "--block-length").isSubsetOf(flags);
    }
}
