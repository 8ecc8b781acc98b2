package org.trendsweep.batch.internal.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.Words;

/**
 * What a job found, for the terminal and the report.
 *
 * @param single the asset's results if the input had only one
 * @param paths that asset's paths or the panel's portfolios, by rule and then by window
 * @param commandLine what repeats the job, or the empty text
 */
public record Findings(
        Overview overview,
        PanelTotals totals,
        @Nullable AssetOutcome single,
        List<ReturnPath> paths,
        String commandLine) {
    public JobSpec spec() {
        return overview.spec();
    }

    /** The asset's name, or how many there are. */
    public String subject() {
        return single != null ? Words.printable(single.asset().name()) : Words.count(overview.studied(), "asset");
    }

    public int windows() {
        return spec().study().windows().size();
    }
}
