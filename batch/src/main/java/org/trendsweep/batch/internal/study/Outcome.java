package org.trendsweep.batch.internal.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.Words;

/**
 * What a job found, for the terminal and the report.
 *
 * @param tasks with the windows settled
 * @param single the asset's results if the input had only one
 * @param timelines that asset's paths or the panel's portfolios, by rule and then by window
 * @param readings how the input was read
 * @param assumptions what the results rest on, a phrase each
 */
public record Outcome(
        Tasks tasks,
        Tally tally,
        @Nullable Studied single,
        List<Timeline> timelines,
        List<String> readings,
        List<String> assumptions,
        List<String> warnings,
        String commandLine) {
    /** The asset's name, or how many there are. */
    public String subject() {
        return single != null
                ? Words.printable(single.asset().name())
                : Words.count(tally.studied().size(), "asset");
    }

    public int windows() {
        return tasks.study().windows().size();
    }
}
