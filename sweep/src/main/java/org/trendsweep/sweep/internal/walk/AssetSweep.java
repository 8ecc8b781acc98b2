package org.trendsweep.sweep.internal.walk;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.WarmUp;
import org.trendsweep.sweep.internal.bits.GridMeter;
import org.trendsweep.sweep.internal.bits.PayoffTables;
import org.trendsweep.sweep.internal.bits.SignalSums;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Bundle;
import org.trendsweep.sweep.internal.plan.Plan;

/** One study on one asset: every strategy's signals, their scores in the grid, and the paths that a selector makes of them. */
public final class AssetSweep {
    private final Series series;
    private final Plan plan;
    private final Workers workers;
    private final Sample sample;
    private final Payoffs payoffs;
    private final GridMeter grid;

    /** Takes the fewest scored bars that will do, and what needs them, for the error. */
    private AssetSweep(Study study, Series series, int needed, String purpose, Engine engine) {
        WarmUp.giveWay();
        this.series = series;
        plan = Plan.of(study);
        workers = Workers.of(engine);
        sample = new Sample(study, series, needed, purpose, workers);
        payoffs = PayoffTables.of(sample, workers);
        grid = new GridMeter(study, plan, sample, payoffs, workers);
    }

    private AssetSweep(Study study, Series series, Engine engine) {
        this(study, series, 2, "a Sharpe ratio", engine);
    }

    /** Scores every strategy, and makes no paths. */
    public static SweepResult grid(Study study, Series series, Engine engine) {
        return new AssetSweep(study, series, engine).scoreOnly();
    }

    /** Scores every strategy and walks forward, on an asset that is studied alone. Such an asset is its own portfolio. */
    public static SweepResult walk(Study study, Series series, Engine engine) {
        if (study.select() == Select.AVERAGE) {
            return new AssetSweep(study, series, engine).run(BitSelector::average);
        }
        Study fitted = study.fittedTo(Sample.scoredBars(study, series), series.frequency());
        List<Schedule> schedules = Schedule.of(fitted, series.frequency());
        int needed = Schedule.barsNeeded(fitted, series.frequency());
        String purpose = "the longest of " + mention("windows") + (study.delay() == 0 ? "" : ", " + mention("delay"))
                + " and 2 bars out of sample";
        return new AssetSweep(study, series, needed, purpose, engine).run(selector -> selector.chooseOwn(schedules));
    }

    /**
     * Scores every strategy and follows the portfolio's choices. The result has no path for a window whose first choice comes
     * less than 2 bars before the asset ends.
     *
     * @param slots for each of the series' bars, the index of its date in the panel's calendar
     */
    public static SweepResult follow(Study study, Series series, int[] slots, PortfolioChoices choices, Engine engine) {
        AssetSweep sweep = new AssetSweep(study, series, engine);
        int[] barOfDate = choices.firstBarsToKnow(slots, sweep.sample.bars(), study.delay());
        return sweep.run(selector -> selector.followPortfolio(choices, barOfDate));
    }

    private SweepResult scoreOnly() {
        List<Bundle> bundles = sample.words() > GridMeter.MOST_WORDS ? plan.families() : plan.bundles();
        workers.forEach(
                bundles.size(),
                index -> bundles.get(index).forEach(sample, workers, (variant, signals) -> {
                    try (SignalSums sums = new SignalSums(signals, payoffs, workers)) {
                        score(variant.places(), sums);
                    }
                }));
        return finish(List.of());
    }

    private SweepResult run(Consumer<BitSelector> addWindows) {
        BitSelector selector = new BitSelector(plan, sample, payoffs, workers);
        addWindows.accept(selector);
        AssetPath[][] paths = new AssetPath[plan.choices().size()][];
        plan.forEachChoice(sample, workers, (choice, signals) -> {
            try (SignalSums sums = new SignalSums(signals, payoffs, workers)) {
                paths[choice] = selector.paths(choice, sums);
                // The choice across all rules has no strategies of its own to score.
                if (choice < plan.rules().size()) {
                    score(plan.choices().get(choice).places(), sums);
                }
            }
        });
        selector.release();
        return finish(Arrays.stream(paths).flatMap(Arrays::stream).toList());
    }

    private void score(int[] places, SignalSums sums) {
        sums.sumIfFew();
        grid.score(places, sums);
    }

    private SweepResult finish(List<AssetPath> paths) {
        workers.buffers().payoffs.give(payoffs);
        return new SweepResult(series, grid.finish(), paths);
    }
}
