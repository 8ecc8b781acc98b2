package org.trendsweep.sweep.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.Payoffs;
import org.trendsweep.kernel.internal.Score;
import org.trendsweep.kernel.internal.Selection;
import org.trendsweep.kernel.internal.Signals;
import org.trendsweep.kernel.internal.Tiles;
import org.trendsweep.kernel.internal.WordSums;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.GridScore;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;

/** One study on one asset: signals, sums, choices and statistics, split across rules and runs of bars. */
public final class AssetSweep {
    private final Study study;
    private final Plan plan;
    private final Series series;
    private final Workers workers;
    private final Sample sample;
    private final Payoffs payoffs;
    private final List<Walk> walks = new ArrayList<>();

    /** Prepares the sweep; with no windows it scores the grid alone. */
    public AssetSweep(Study study, Plan plan, Series series, List<Window> windows, Workers workers) {
        this.study = study;
        this.plan = plan;
        this.series = series;
        this.workers = workers;
        int longest = 0;
        Set<Window> distinct = new HashSet<>();
        for (Window window : windows) {
            longest = Math.max(longest, window.bars(series.frequency()));
            if (!distinct.add(window.inBars(series.frequency()))) {
                throw new BadInputException(
                        "--windows names " + window.inBars(series.frequency()).text() + " twice, in bars and in years");
            }
        }
        sample = new Sample(
                study,
                series,
                longest + 2,
                longest == 0 ? "a Sharpe ratio" : "the longest of --windows and 2 bars out of sample");
        payoffs = pack(0);
        Map<Integer, Benchmark> holds = new HashMap<>();
        for (Window window : windows) {
            int bars = window.bars(series.frequency());
            Benchmark hold = holds.computeIfAbsent(
                    bars, from -> new Benchmark(sample.premium(), sample.riskFree(), from, sample.periodsPerYear()));
            walks.add(new Walk(window.inBars(series.frequency()), bars, window.rolling() ? pack(bars) : null, hold));
        }
    }

    private Payoffs pack(int shift) {
        Payoffs packed = workers.buffers().payoffs.take();
        packed.reset(sample.words(), shift, study.shortSelling());
        workers.forEachRun(
                sample.words(),
                (from, to) -> packed.pack(
                        sample.premium(), study.cost(), workers.kernel().lanes(), from, to));
        return packed;
    }

    public AssetResult run() {
        List<Candidates> choices = walks.isEmpty() ? plan.byRule() : plan.choices();
        GridScore[][] grids = new GridScore[choices.size()][];
        OutOfSample[] paths = new OutOfSample[choices.size() * walks.size()];
        workers.forEach(choices.size(), index -> grids[index] = sweep(choices.get(index), paths, index * walks.size()));
        Buffers buffers = workers.buffers();
        buffers.payoffs.give(payoffs);
        for (Walk walk : walks) {
            if (walk.leaving != null) {
                buffers.payoffs.give(walk.leaving);
            }
        }
        List<GridScore> grid = new ArrayList<>(plan.strategies().size());
        for (int rule = 0; rule < plan.rules().size(); rule++) {
            Collections.addAll(grid, grids[rule]);
        }
        return new AssetResult(series, Collections.unmodifiableList(grid), List.of(paths));
    }

    private GridScore[] sweep(Candidates candidates, OutOfSample[] paths, int firstPath) {
        Buffers buffers = workers.buffers();
        Signals signals = buffers.signals.take();
        WordSums whole = buffers.sums.take();
        WordSums tails = buffers.sums.take();
        candidates.signals(sample, signals, workers);
        whole.reset(signals);
        Score score = Score.valueOf(study.objective().name());
        // One pass serves the grid, the expanding windows and the first rolling one.
        int tailRows = 0;
        for (Walk walk : walks) {
            tailRows = tailRows == 0 ? walk.tailRows() : tailRows;
        }
        sum(signals, Score.SHARPE, whole, score == Score.SHARPE ? tailRows : 0, tails);
        GridScore[] grid = grid(candidates, signals, whole);
        if (score != Score.SHARPE && !walks.isEmpty()) {
            sum(signals, score, whole, tailRows, tails);
        }
        for (int index = 0; index < walks.size(); index++) {
            Walk walk = walks.get(index);
            if (walk.tailRows() != 0 && walk.tailRows() != tailRows) {
                tailRows = walk.tailRows();
                sum(signals, score, whole, tailRows, tails);
            }
            paths[firstPath + index] = walk(candidates, signals, score, whole, tails, walk);
        }
        buffers.sums.give(tails);
        buffers.sums.give(whole);
        buffers.signals.give(signals);
        return grid;
    }

    private void sum(Signals signals, Score score, WordSums whole, int tailRows, WordSums tails) {
        if (tailRows > 0) {
            tails.reset(signals);
        }
        WordSums partial = tailRows > 0 ? tails : whole;
        workers.forEachRun(
                sample.words(),
                (from, to) -> whole.compute(workers.kernel(), signals, payoffs, score, from, to, tailRows, partial));
    }

    private GridScore[] grid(Candidates candidates, Signals signals, WordSums whole) {
        int bars = sample.bars();
        GridScore[] grid = new GridScore[signals.strategies()];
        workers.forEachIfLong(sample.words(), grid.length, row -> {
            double sum = whole.sum(row);
            double squares = whole.sumOfSquares(row);
            double spread = squares - sum * sum / bars;
            double sharpe;
            if (spread >= 1e-3 * squares) {
                sharpe = Moments.ratio(sum / bars, Math.sqrt(spread / (bars - 1)));
            } else {
                // Nearly constant returns: the difference above has lost its digits.
                double[] returns = workers.buffers().returns(bars);
                sample.excessReturns(sample.words(signals, row), 0, returns);
                sharpe = Moments.of(returns, 0, bars).sharpe();
            }
            grid[row] = new GridScore(
                    candidates.strategies().get(row),
                    bars,
                    sharpe * Math.sqrt(sample.periodsPerYear()),
                    signals.trades(row, bars));
        });
        return grid;
    }

    private OutOfSample walk(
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
        int[] choices = buffers.takeChoices(sample.words() * Tiles.ROWS);
        workers.forEachRun(
                sample.words(),
                (from, to) -> Selection.choose(
                        workers.kernel(),
                        signals,
                        payoffs,
                        walk.leaving,
                        score,
                        base,
                        walk.bars,
                        from,
                        to,
                        choices,
                        workers.buffers().scratch));
        OutOfSample path = new ChosenPath(
                candidates,
                walk.window,
                sample,
                study.refit(),
                signals,
                choices,
                walk.hold,
                buffers.returns(sample.bars()));
        buffers.giveChoices(choices);
        buffers.sums.give(base);
        return path;
    }

    private record Walk(Window window, int bars, @Nullable Payoffs leaving, Benchmark hold) {
        int tailRows() {
            return window.rolling() ? WordSums.tailRows(bars) : 0;
        }
    }
}
