package org.trendsweep.batch.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.internal.Mentions;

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

    /** The warnings in few lines, with the command that heeds the one about lookbacks. Takes the place that lists them all. */
    public List<String> warningLines(String place) {
        List<String> lines = new ArrayList<>(overview.warnings().grouped(place));
        if (!commandLine.isEmpty() && !overview.warnings().of(Concern.LOOKBACKS).isEmpty()) {
            // That kind comes first, and there is only one of it.
            lines.set(
                    0,
                    lines.get(0) + ": " + commandLine + " "
                            + Mentions.spell(Mentions.mention(InputOption.FREQUENCY), spec().names()) + " monthly");
        }
        return lines;
    }
}
