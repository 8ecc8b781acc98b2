package org.trendsweep.sweep.internal;

import java.util.Arrays;
import java.util.List;
import org.trendsweep.kernel.internal.Payoffs;
import org.trendsweep.kernel.internal.Score;
import org.trendsweep.kernel.internal.Signals;
import org.trendsweep.kernel.internal.Tiles;
import org.trendsweep.kernel.internal.Totals;
import org.trendsweep.kernel.internal.WordSums;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.GridScore;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/** Every strategy of a study over the whole of one asset, with no choice among them. */
public final class GridSweep {
    /** Beyond this many words a bundle's signals would take too much memory, and threads do better to share out the bars. */
    private static final int MOST_WORDS = 512;

    private GridSweep() {}

    public static AssetResult run(Study study, Plan plan, Series series, Workers workers) {
        if (Tiles.words(Sample.scoredBars(study, series) + 1) > MOST_WORDS) {
            return new AssetSweep(study, plan, series, List.of(), workers).run();
        }
        Sample sample = new Sample(study, series, 2, "a Sharpe ratio", workers);
        Payoffs payoffs = sample.payoffs(0, 0, sample.words(), workers);
        List<Bundle> bundles = plan.bundles();
        GridScore[] grid = new GridScore[plan.strategies().size()];
        workers.forEach(
                bundles.size(),
                index -> bundles.get(index).forEach(sample, workers, (variant, signals) -> {
                    int[] places = variant.places();
                    GridScore[] scores = scores(
                            Arrays.stream(places)
                                    .mapToObj(plan.strategies()::get)
                                    .toList(),
                            sample,
                            signals,
                            payoffs,
                            workers);
                    for (int row = 0; row < places.length; row++) {
                        grid[places[row]] = scores[row];
                    }
                }));
        workers.buffers().payoffs.give(payoffs);
        return new AssetResult(series, List.of(grid), List.of());
    }

    /** The scores of the strategies whose signals these are. */
    static GridScore[] scores(
            List<Strategy> strategies, Sample sample, Signals signals, Payoffs payoffs, Workers workers) {
        GridScore[] grid = new GridScore[signals.strategies()];
        if (sample.words() > MOST_WORDS) {
            WordSums sums = workers.buffers().sums.take();
            sums.reset(signals);
            workers.forEachRun(
                    sample.words(),
                    (from, to) -> sums.compute(workers.kernel(), signals, payoffs, Score.SHARPE, from, to, 0, null));
            Arrays.setAll(
                    grid,
                    row -> score(
                            strategies.get(row),
                            sample,
                            signals,
                            row,
                            sums.sum(row),
                            sums.sumOfSquares(row),
                            signals.trades(row, sample.bars())));
            workers.buffers().sums.give(sums);
            return grid;
        }
        Totals totals = workers.buffers().totals;
        totals.compute(workers.kernel(), signals, payoffs, sample.bars());
        for (int row = 0; row < grid.length; row++) {
            grid[row] = score(
                    strategies.get(row),
                    sample,
                    signals,
                    row,
                    totals.sum(row),
                    totals.sumOfSquares(row),
                    totals.trades(row));
        }
        return grid;
    }

    /** The score of the strategy in a row of the signals, from its sums. */
    static GridScore score(
            Strategy strategy, Sample sample, Signals signals, int row, double sum, double squares, int trades) {
        int bars = sample.bars();
        Moments moments = Moments.ofSums(sum, squares, bars);
        if (moments == null) {
            double[] returns = new double[bars];
            sample.excessReturns(sample.words(signals, row), 0, returns);
            moments = Moments.of(returns, 0, bars);
        }
        return new GridScore(strategy, bars, moments.sharpe() * Math.sqrt(sample.periodsPerYear(0)), trades);
    }
}
