package org.trendsweep.batch;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trendsweep.batch.internal.folder.CanonicalOptions;
import org.trendsweep.batch.internal.option.OptionValues;
import org.trendsweep.io.InputOption;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;

/** The table of options is complete, and the record tells any two of its settings apart. */
class JobOptionsTest {
    private static final List<JobOption> OPTIONS = JobOption.all(OptionNames.JAVA);

    /** Other values than the defaults, where the option's type does not suggest one. */
    private static final Map<String, Object> OTHER_VALUES = Map.ofEntries(
            Map.entry("rules", "mom"),
            Map.entry("lookbacks", "2-9"),
            Map.entry("strategy", "sma9"),
            Map.entry("weights", "3,1"),
            Map.entry("windows", "rolling:30"),
            Map.entry("from", "2001"),
            Map.entry("to", "2002"),
            Map.entry("frequency", "weekly"),
            Map.entry("risk-free-units", "yield"),
            Map.entry("values", "returns"),
            Map.entry("units", "log"),
            Map.entry("date-order", "dmy"),
            Map.entry("decimal", "comma"),
            Map.entry("separator", ";"),
            Map.entry("encoding", "utf-8"),
            Map.entry("block-length", 3.0));

    @TempDir
    Path folder;

    private Object otherValue(JobOption option) throws IOException {
        if (OTHER_VALUES.containsKey(option.name())) {
            return OTHER_VALUES.get(option.name());
        } else if (option.type().isEnum()) {
            return Arrays.stream(option.type().getEnumConstants())
                    .filter(value -> !value.equals(option.defaultValue()))
                    .findFirst()
                    .orElseThrow();
        } else if (option.type() == Path.class) {
            return Files.writeString(
                    folder.resolve("table.csv"),
                    option.name().equals("versus")
                            ? "date,close\n2001-01-31,1\n2001-02-28,2\n"
                            : "asset,cost\nA,1bp\n");
        }
        return requireNonNull(Map.<Class<?>, Object>of(
                        Boolean.class, true, Integer.class, 25, Long.class, 25L, Double.class, 0.25, String.class, "25")
                .get(option.type()));
    }

    private static OptionValues values(Map<String, Object> given) {
        OptionValues values = new OptionValues(warning -> {});
        given.forEach(values::set);
        return values;
    }

    private static Map<String, String> record(JobKind kind, OptionValues values) {
        return CanonicalOptions.of(values.spec(kind, OptionNames.JAVA), values.input(), TableFormat.CSV);
    }

    private static String hyphenated(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])|_", "-").toLowerCase(Locale.ROOT);
    }

    @Test
    void everySettingOfTheTypedBuildersHasAnEntry() {
        Map<String, String> renamed =
                Map.of("shortSelling", "short", "equalRisk", "compare", "portfolioPaths", "no-portfolio-paths");
        Set<String> settings = new TreeSet<>();
        for (Method method : Study.Builder.class.getMethods()) {
            if (method.getReturnType() == Study.Builder.class) {
                settings.add(method.getName());
            }
        }
        // A job's other settings say what it is, where its results go, or who asks.
        Set<String> notOptions =
                Set.of("kind", "study", "out", "format", "report", "resume", "replace", "optionNames", "command");
        for (Method method : Job.Builder.class.getMethods()) {
            if (method.getReturnType() == Job.Builder.class && !notOptions.contains(method.getName())) {
                settings.add(method.getName());
            }
        }
        Arrays.stream(SnoopOptions.class.getRecordComponents())
                .map(RecordComponent::getName)
                .forEach(settings::add);
        Arrays.stream(InputOption.values()).map(InputOption::name).forEach(settings::add);
        assertThat(OPTIONS.stream().map(JobOption::name))
                .doesNotHaveDuplicates()
                .hasSameElementsAs(settings.stream()
                        .map(name -> renamed.getOrDefault(name, hyphenated(name)))
                        .toList());
    }

    @Test
    void anotherValueOfAnyOptionChangesTheRecord() throws IOException {
        for (JobOption option : OPTIONS) {
            // Some options need these.
            Map<String, Object> others =
                    new HashMap<>(Map.of("snoop", true, "target-vol", 0.4, "short", true, "position", Position.SCALED));
            if (option.name().equals("relative")) {
                others.put("hold-top", "3");
            } else if (Set.of("weights", "name").contains(option.name())) {
                others.put("strategy", "mom@3,mom@5");
            } else if (option.name().equals("weighting")) {
                others.put("asset-info", Files.writeString(folder.resolve("groups.csv"), "asset,group\nA,metals\n"));
            }
            others.remove(option.name());
            for (JobKind kind : option.kinds()) {
                OptionValues changed = values(others);
                changed.set(option.name(), otherValue(option));
                assertThat(record(kind, changed))
                        .as(option.name() + " in " + kind)
                        .isNotEqualTo(record(kind, values(others)));
            }
        }
    }

    @Test
    void theTablesDefaultsAreTheLibrarys() {
        for (JobKind kind : JobKind.values()) {
            OptionValues spelledOut = values(Map.of());
            for (JobOption option : OPTIONS) {
                if (option.defaultValue() != null) {
                    spelledOut.set(option.name(), option.defaultValue());
                }
            }
            assertThat(record(kind, spelledOut)).isEqualTo(record(kind, values(Map.of())));
        }
    }

    /** A new option must add nothing here, or no checkpoint of a release could be resumed. */
    @Test
    void theRecordOfTheDefaultsIsThatOfTheReleases() {
        String shared = "rules=mom, lookbacks=1-24, cost=0.0025, delay=0, short=false, ";
        assertThat(record(JobKind.RUN, values(Map.of("rules", "mom"))))
                .hasToString("{command=run, " + shared
                        + "objective=sharpe, refit=1, across-rules=false, paths=false, format=csv}");
        assertThat(record(JobKind.GRID, values(Map.of("rules", "mom"))))
                .hasToString("{command=grid, " + shared + "format=csv}");
        assertThat(record(JobKind.SNOOP, values(Map.of("rules", "mom"))))
                .hasToString("{command=snoop, " + shared
                        + "snoop=true, resamples=1000, seed=1, block-length=0, compare=risk, level=0.05, format=csv}");
    }

    @Test
    void everyOptionHasHelpWithOtherOptionsSpelledAsAsked() {
        assertThat(JobOption.all(name -> "<" + name + ">"))
                .extracting(JobOption::help)
                .doesNotContain("")
                .anyMatch(help -> help.contains("On with <select>"));
    }

    @Test
    void anUnknownNameIsRefused() {
        assertThatThrownBy(() -> new JobOptions(warning -> {}).set("lookback", "3"))
                .isInstanceOf(BadInputException.class)
                .hasMessage("there is no option called lookback");
    }
}
