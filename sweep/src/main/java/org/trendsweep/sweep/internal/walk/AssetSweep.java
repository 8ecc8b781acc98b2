package org.trendsweep.sweep.internal.walk;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.WarmUp;
import org.trendsweep.sweep.internal.dense.DenseRules;
import org.trendsweep.sweep.internal.model.Ranks;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;

/** One study on one asset: every strategy's score in the grid, and the paths that a selector makes of them. The asset's ranks are null unless the study has a ranking. */
public final class AssetSweep {
    private final Sample sample;
    private final Selector selector;

    /** Takes the fewest scored bars that will do, and what needs them, for the error. */
    private AssetSweep(Study study, Series series, @Nullable Ranks ranks, int needed, String purpose, Engine engine) {
        WarmUp.giveWay();
        Workers workers = Workers.of(engine);
        sample = new Sample(study, series, ranks, needed, purpose, workers);
        selector = DenseRules.serve(study)
                ? new DenseSelector(study, sample, workers)
                : new BitSelector(study, sample, workers);
    }

    private AssetSweep(Study study, Series series, @Nullable Ranks ranks, Engine engine) {
        this(study, series, ranks, 2, "a Sharpe ratio", engine);
    }

    /** Scores every strategy, and makes no paths. */
    public static SweepResult grid(Study study, Series series, @Nullable Ranks ranks, Engine engine) {
        return new AssetSweep(study, series, ranks, engine).selector.scoreOnly(series);
    }

    /** Scores every strategy and walks forward, on an asset that is studied alone. Such an asset is its own portfolio. */
    public static SweepResult walk(Study study, Series series, @Nullable Ranks ranks, Engine engine) {
        if (!study.blend().isEmpty()) {
            WarmUp.giveWay();
            Workers workers = Workers.of(engine);
            return BlendSweep.of(
                    study, series, new Sample(study, series, ranks, 2, "a Sharpe ratio", workers), workers);
        } else if (study.select() == Select.AVERAGE) {
            Selector selector = new AssetSweep(study, series, ranks, engine).selector;
            selector.average();
            return selector.sweep(series);
        }
        Study fitted = study.fittedTo(Sample.scoredBars(study, series), series.frequency());
        List<Schedule> schedules = Schedule.of(fitted, series.frequency());
        int needed = Schedule.barsNeeded(fitted, series.frequency());
        String purpose = "the longest of " + mention("windows") + (study.delay() == 0 ? "" : ", " + mention("delay"))
                + " and 2 bars out of sample";
        Selector selector = new AssetSweep(study, series, ranks, needed, purpose, engine).selector;
        selector.chooseOwn(schedules);
        return selector.sweep(series);
    }

    /**
     * Scores every strategy and follows the portfolio's choices. The result has no path for a window whose first choice comes less
     * than 2 bars before the asset ends.
     *
     * @param slots for each of the series' bars, the index of its date in the panel's calendar
     */
    public static SweepResult follow(
            Study study, Series series, @Nullable Ranks ranks, int[] slots, PortfolioChoices choices, Engine engine) {
        AssetSweep sweep = new AssetSweep(study, series, ranks, engine);
        int bars = sweep.sample.bars();
        int[] barOfDate = choices.firstBarsToKnow(slots, bars, study.delay());
        for (int index = 0; index < choices.windows().size(); index++) {
            int window = index;
            int first = barOfDate[choices.runs(0, window).starts()[0]];
            if (bars - first >= 2) {
                sweep.selector.follow(
                        choices.windows().get(window),
                        first,
                        choice -> choices.runs(choice, window).moved(barOfDate, bars));
            }
        }
        return sweep.selector.sweep(series);
    }
}
