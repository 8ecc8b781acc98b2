package org.trendsweep.batch.internal.option;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.JobOption;
import org.trendsweep.batch.JobOption.Syntax;
import org.trendsweep.batch.JobOption.Topic;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.internal.support.Mentions;

/**
 * One option of {@link OptionTable}.
 *
 * @param option its description, whose help still has the marks of {@link Mentions}
 * @param recorders by their keys in the run record
 */
public record OptionEntry(JobOption option, BiConsumer<OptionValues, Object> setter, Map<String, Recorder> recorders) {
    /** Reads an option back from a job, for the run record. Null leaves it out. */
    public interface Recorder {
        @Nullable
        Object of(JobSpec job);
    }

    public JobOption describe(OptionNames names) {
        return new JobOption(
                option.name(),
                option.type(),
                option.syntax(),
                option.label(),
                option.defaultValue(),
                Mentions.spell(option.help(), names),
                option.topic(),
                option.kinds());
    }

    /** An option with no record yet. The table cannot hold one, so no option can be left out of the record by mistake. */
    record Unrecorded(JobOption option, BiConsumer<OptionValues, Object> setter) {
        OptionEntry records(Recorder recorder) {
            return records(Map.of(option.name(), recorder));
        }

        /** For other keys than the option's name. One that ends in {@code -sha256} is recorded beside what the user typed, too. */
        OptionEntry records(Map<String, Recorder> byKey) {
            return new OptionEntry(option, setter, new TreeMap<>(byKey));
        }
    }

    /** An option that is being described. */
    static final class Draft<T> {
        private final Topic topic;
        private final String name;
        private final Class<T> type;
        private final String label;
        private String help = "";
        private Syntax syntax = Syntax.PLAIN;
        private @Nullable Object defaultValue;
        /** By default, those that trade. */
        private Set<JobKind> kinds = Set.of(JobKind.RUN, JobKind.GRID, JobKind.SNOOP, JobKind.BACKTEST);

        Draft(Topic topic, String name, Class<T> type, String label) {
            this.topic = topic;
            this.name = name;
            this.type = type;
            this.label = label;
        }

        Draft<T> help(String text) {
            help = text;
            return this;
        }

        Draft<T> written(Syntax value) {
            syntax = value;
            return this;
        }

        Draft<T> byDefault(Object value) {
            defaultValue = value;
            return this;
        }

        Draft<T> forAll() {
            return onlyFor(JobKind.values());
        }

        Draft<T> onlyFor(JobKind... values) {
            kinds = Set.of(values);
            return this;
        }

        Unrecorded sets(BiConsumer<OptionValues, T> setter) {
            return setsFromAny((to, value) -> setter.accept(to, type.cast(value)));
        }

        /** For an option whose value may have more than one class. */
        Unrecorded setsFromAny(BiConsumer<OptionValues, Object> setter) {
            return new Unrecorded(new JobOption(name, type, syntax, label, defaultValue, help, topic, kinds), setter);
        }
    }
}
