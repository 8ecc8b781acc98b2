package org.trendsweep.sweep.internal.walk;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.kernel.internal.select.CoarseReturns;
import org.trendsweep.kernel.internal.select.Selection;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.bench.WarmUp;
import org.trendsweep.sweep.internal.bits.GridMeter;
import org.trendsweep.sweep.internal.bits.PathMeter;
import org.trendsweep.sweep.internal.bits.PayoffTables;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Buffers;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.plan.Plan;

/** One study on one asset: signals, sums, choices and statistics, split across rules and runs of bars. */
public final class AssetSweep {
    private static final int NO_TAIL = -1;

    private final Study study;
    private final Plan plan;
    private final Series series;
    private final Workers workers;
    private final Sample sample;
    private final Payoffs payoffs;
    private final GridMeter grid;
    private final List<Walk> walks = new ArrayList<>();

    /** One for each length of window. */
    private final PathMeter[] meters;

    /** Prepares the sweep; with no windows it scores the grid alone. */
    AssetSweep(Study study, Plan plan, Series series, List<Window> windows, Workers workers) {
        this.study = study;
        this.plan = plan;
        this.series = series;
        this.workers = workers;
        int longest = 0;
        for (Window window : inBars(windows, series.frequency())) {
            longest = Math.max(longest, (int) window.length());
        }
        sample = longest == 0
                ? new Sample(study, series, 2, "a Sharpe ratio", workers)
                : new Sample(
                        study,
                        series,
                        longest + study.delay() + 2,
                        "the longest of " + mention("windows") + (study.delay() == 0 ? "" : ", " + mention("delay"))
                                + " and 2 bars out of sample",
                        workers);
        payoffs = PayoffTables.of(sample, workers);
        grid = new GridMeter(study, plan, sample, payoffs, workers);
        int[] lengths = windows.stream()
                .mapToInt(window -> window.bars(series.frequency()))
                .distinct()
                .toArray();
        Payoffs[] leaving = new Payoffs[windows.size()];
        meters = new PathMeter[lengths.length];
        workers.forEachIfLong(sample.words(), meters.length + leaving.length, task -> {
            int window = task - meters.length;
            if (window < 0) {
                meters[task] = new PathMeter(sample, payoffs, lengths[task] + study.delay(), workers);
            } else if (windows.get(window).rolling()) {
                leaving[window] =
                        PayoffTables.leaving(windows.get(window).bars(series.frequency()), payoffs, sample, workers);
            }
        });
        for (int at = 0; at < leaving.length; at++) {
            Window window = windows.get(at).inBars(series.frequency());
            int bars = (int) window.length();
            for (PathMeter meter : meters) {
                if (meter.first == bars + study.delay()) {
                    walks.add(new Walk(window, bars, leaving[at], coarse(bars, leaving[at]), meter));
                }
            }
        }
    }

    /** Scores every strategy and walks forward, on an asset that is studied alone. */
    public static SweepResult walk(Study study, Series series, Engine engine) {
        WarmUp.giveWay();
        if (study.select() == Select.AVERAGE) {
            return GivenSweep.average(study, Plan.of(study), series, Workers.of(engine));
        }
        Study fitted = study.fittedTo(Sample.scoredBars(study, series), series.frequency());
        return new AssetSweep(fitted, Plan.of(study), series, fitted.windows(), Workers.of(engine)).run();
    }

    /** Scores every strategy, and makes no paths. */
    public static SweepResult grid(Study study, Series series, Engine engine) {
        WarmUp.giveWay();
        return GridSweep.run(study, Plan.of(study), series, Workers.of(engine));
    }

    /** Refuses two windows that come to the same. */
    static List<Window> inBars(List<Window> windows, Frequency frequency) {
        Set<Window> distinct = new LinkedHashSet<>();
        for (Window window : windows) {
            if (!distinct.add(window.inBars(frequency))) {
                throw new BadInputException(mention("windows") + " names "
                        + window.inBars(frequency).text() + " twice, in bars and in years");
            }
        }
        return List.copyOf(distinct);
    }

    private CoarseReturns coarse(int window, @Nullable Payoffs leaving) {
        CoarseReturns coarse = workers.buffers().coarse.take();
        coarse.reset(sample.bars());
        if (!Selection.isShort(window, leaving != null)) {
            workers.forEachRun(
                    sample.words(),
                    (from, to) -> coarse.fill(
                            workers.kernel().select(), payoffs, leaving, window, from, to, workers.buffers().leaders));
        }
        return coarse;
    }

    SweepResult run() {
        List<Candidates> choices = plan.choices();

        AssetPath[] paths = new AssetPath[choices.size() * walks.size()];
        Plan.Task task = (index, signals) -> sweep(index, signals, paths);
        if (walks.isEmpty()) {
            plan.forEachRule(sample, workers, task);
        } else {
            plan.forEachChoice(sample, workers, task);
        }
        Buffers buffers = workers.buffers();
        buffers.payoffs.give(payoffs);
        for (PathMeter meter : meters) {
            meter.release(buffers);
        }
        for (Walk walk : walks) {
            buffers.coarse.give(walk.coarse);
            if (walk.leaving != null) {
                buffers.payoffs.give(walk.leaving);
            }
        }
        return new SweepResult(series, grid.finish(), List.of(paths));
    }

    private void sweep(int choice, Signals signals, AssetPath[] paths) {
        Candidates candidates = plan.choices().get(choice);
        Buffers buffers = workers.buffers();

        WordSums whole = buffers.sums.take();
        WordSums tails = buffers.sums.take();

        whole.reset(signals);
        Score score = Score.valueOf(study.objective().name());
        // One pass serves the grid, the expanding windows and the first rolling one.
        int tailRows = NO_TAIL;
        for (Walk walk : walks) {
            tailRows = tailRows == NO_TAIL ? walk.tailRows() : tailRows;
        }
        sum(signals, Score.SHARPE, whole, tailRows, tails);
        if (choice < plan.rules().size()) {
            grid.score(candidates.places(), signals, whole);
        }
        if (score != Score.SHARPE && !walks.isEmpty()) {
            sum(signals, score, whole, tailRows, tails);
        }
        for (int index = 0; index < walks.size(); index++) {
            Walk walk = walks.get(index);
            if (walk.tailRows() != NO_TAIL && walk.tailRows() != tailRows) {
                tailRows = walk.tailRows();
                sum(signals, score, whole, tailRows, tails);
            }
            paths[choice * walks.size() + index] = walk(candidates, signals, score, whole, tails, walk);
        }
        buffers.sums.give(tails);
        buffers.sums.give(whole);
    }

    private void sum(Signals signals, Score score, WordSums whole, int tailRows, WordSums tails) {
        if (tailRows != NO_TAIL) {
            tails.reset(signals);
        }
        workers.forEachRun(
                sample.words(),
                (from, to) -> whole.compute(
                        workers.kernel().returns(),
                        signals,
                        payoffs,
                        score,
                        from,
                        to,
                        Math.max(tailRows, 0),
                        tailRows == NO_TAIL ? null : tails));
    }

    private AssetPath walk(
            Candidates candidates, Signals signals, Score score, WordSums whole, WordSums tails, Walk walk) {
        Buffers buffers = workers.buffers();
        WordSums base = buffers.sums.take();
        base.reset(signals);
        workers.forEachIfLong(sample.words(), signals.strategies(), row -> {
            if (walk.window.rolling()) {
                base.rolling(whole, tails, walk.bars, row);
            } else {
                base.expanding(whole, row);
            }
        });
        Choices choices = buffers.choices.take();
        choices.reset(sample.words(), workers.kernel().lanes());
        Selection selection =
                new Selection(signals, payoffs, walk.leaving, score, walk.bars, whole, tails, base, walk.coarse);
        workers.forEachRun(
                sample.words(),
                (from, to) ->
                        selection.choose(workers.kernel().select(), from, to, choices, workers.buffers().leaders));
        AssetPath path = AssetPath.following(
                new ChosenStrategies(
                        candidates,
                        Runs.of(choices, walk.bars, sample.bars(), study.refit())
                                .delayed(study.delay()),
                        study.refit()),
                walk.window,
                signals,
                walk.meter);
        buffers.choices.give(choices);
        buffers.sums.give(base);
        return path;
    }

    private record Walk(Window window, int bars, @Nullable Payoffs leaving, CoarseReturns coarse, PathMeter meter) {
        int tailRows() {
            return window.rolling() ? WordSums.tailRows(bars) : NO_TAIL;
        }
    }
}
