package org.trendsweep.batch.internal.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.Words;

/**
 * What a job found, for the terminal and the report.
 *
 * @param spec with the windows settled
 * @param single the asset's results if the input had only one
 * @param paths that asset's paths or the panel's portfolios, by rule and then by window
 * @param readings how the input was read
 * @param assumptions what the results rest on, a phrase each
 */
public record Findings(
        JobSpec spec,
        PanelTotals totals,
        @Nullable AssetOutcome single,
        List<ReturnPath> paths,
        List<String> readings,
        List<String> assumptions,
        List<String> warnings,
        String commandLine) {
    /** The asset's name, or how many there are. */
    public String subject() {
        return single != null
                ? Words.printable(single.asset().name())
                : Words.count(totals.studied().size(), "asset");
    }

    public int windows() {
        return spec.study().windows().size();
    }
}
