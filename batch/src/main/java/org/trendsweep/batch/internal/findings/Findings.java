package org.trendsweep.batch.internal.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.InSample;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.support.Mentions;

/**
 * What a job found, for the terminal and the report.
 *
 * @param sole the asset's results if the input had only one
 * @param paths that asset's paths or the panel's portfolios, by rule and then by window
 * @param groups each group's portfolios, in the same order
 * @param commandLine the command that ran the job, or the empty text
 */
public record Findings(
        SettledJob job,
        Overview overview,
        PanelTotals totals,
        @Nullable AssetOutcome sole,
        List<ReturnPath> paths,
        Map<String, List<ReturnPath>> groups,

        String commandLine) {
    public JobSpec spec() {
        return overview.spec();
    }

    /** The asset's results, if the job has one asset and no portfolio. */
    public @Nullable AssetOutcome single() {
        return job.isPanel() ? null : sole;
    }

    /** Every strategy's portfolio, if the study asked for those. */
    public @Nullable PortfolioGrid portfolioGrid() {
        return job.portfolioGrid();
    }

    /** The asset's name, or how many there are. */
    public String subject() {
        return totals.summaries().size() == 1
                ? Words.printable(
                        sole != null
                                ? sole.asset().name()
                                : totals.summaries().get(0).name())
                : Words.count(overview.studied(), "asset");
    }

    public InSample inSample() {
        PortfolioGrid grid = portfolioGrid();
        return grid != null ? grid.inSample() : totals.inSample();
    }

    /** Buy-and-hold's Sharpe ratio, to set beside {@link #inSample}. In a walk it may cover only the out-of-sample bars. */
    public double holdSharpe() {
        PortfolioGrid grid = portfolioGrid();
        return grid != null
                ? grid.holdSharpe()
                : Distribution.of(totals.studied().stream()
                                .mapToDouble(AssetSummary::holdSharpe)
                                .toArray())
                        .mean();
    }

    /** The snooping tests of the portfolio or of the only asset. */
    public Optional<SnoopResult> snoop() {
        PortfolioGrid grid = portfolioGrid();
        return grid != null ? grid.snoop() : Optional.ofNullable(single()).map(AssetOutcome::snoop);
    }

    /** The strategy followed over each bar of a path; empty if it is a portfolio's and that does not choose. */
    public Optional<IntFunction<Strategy>> choices(int path) {
        AssetOutcome single = single();
        if (single != null) {
            return Optional.of(single.paths().get(path)::strategy);
        }
        return job.followed(path, paths.get(path));
    }

    public int windows() {
        return spec().study().windows().size();
    }

    /**
     * The warnings in few lines. The advice to use monthly bars gets a command that follows it.
     *
     * @param place where the user finds them all
     */
    public List<String> warningLines(String place) {
        List<String> lines = new ArrayList<>(overview.warnings().grouped(place));
        String frequency = Mentions.spell(Mentions.mention(InputOption.FREQUENCY), spec().names());
        String factor = Mentions.spell(Mentions.mention(InputOption.PERIODS_PER_YEAR), spec().names());
        // That advice is always the first line, if it is there. The flag cannot be appended to a command
        // that already sets the frequency or the periods per year.
        if (!commandLine.isEmpty()
                && !lines.isEmpty()
                && lines.get(0).endsWith(StudyChecks.MONTHLY_ADVICE)
                && !commandLine.contains(frequency)
                && !commandLine.contains(factor)) {
            lines.set(0, lines.get(0) + ": " + commandLine + " " + frequency + " monthly");
        }
        return lines;
    }
}
