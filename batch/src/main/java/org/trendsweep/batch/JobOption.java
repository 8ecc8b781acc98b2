package org.trendsweep.batch;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.option.OptionTable;
import org.trendsweep.sweep.OptionNames;

/**
 * For a front end: an option that says what a job reads or computes. {@link JobOptions} takes its value.
 *
 * @param name as in {@code run.json}, such as {@code target-vol}
 * @param type the class of its value: a boxed primitive, an enum, {@code String} or {@code Path}
 * @param label stands for the value in the help, such as {@code BARS}
 * @param defaultValue as a user would give it; null if the option is off, or its default depends on the data
 * @param kinds the kinds of job for which a front end offers it
 */
public record JobOption(
        String name,
        Class<?> type,
        Syntax syntax,
        String label,
        @Nullable Object defaultValue,
        String help,
        Topic topic,
        Set<JobKind> kinds) {
    /** How a value is written, where its type does not say. */
    public enum Syntax {
        /** As its type suggests. */
        PLAIN,
        /** Several items with commas between. */
        LIST,
        /** A year, month or day. */
        DAY,
        /** A {@code Double}, or a text such as {@code 0.25%} or {@code 25bp}. */
        RATE
    }

    /** What an option is about, in the order of the help. */
    public enum Topic {
        STRATEGIES,
        TRADING,
        SELECTION,
        PORTFOLIOS,
        SNOOPING,
        PERIOD,
        READING,
        RESULTS
    }

    /** Every option. Where one's help mentions another, that is spelled with these names. */
    public static List<JobOption> all(OptionNames names) {
        return OptionTable.OPTIONS.stream().map(entry -> entry.describe(names)).toList();
    }
}
