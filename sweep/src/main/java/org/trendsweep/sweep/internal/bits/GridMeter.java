package org.trendsweep.sweep.internal.bits;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.FirstHalf;
import org.trendsweep.kernel.internal.returns.GridTotals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.stats.Grid;
import org.trendsweep.sweep.internal.stats.Moments;

/** Fills one asset's {@link Grid}. Different strategies may be scored at the same time. */
public final class GridMeter {
    /** Beyond this many words a bundle's signals would take too much memory, and threads do better to share out the bars. */
    public static final int MOST_WORDS = 512;

    private final Grid grid;
    private final Sample sample;
    private final Payoffs payoffs;
    private final Workers workers;

    /** Null unless the study asks for every statistic. */
    private final @Nullable GridStatistics statistics;

    public GridMeter(Study study, Plan plan, Sample sample, Payoffs payoffs, Workers workers) {
        this.sample = sample;
        this.payoffs = payoffs;
        this.workers = workers;
        grid = new Grid(plan.strategies(), sample.bars(), sample.periodsPerYear(), study.stats());

        statistics = study.stats() ? new GridStatistics(grid, sample, payoffs, workers) : null;
    }

    /** Scores some strategies, given each one's place in the grid. It uses word sums that a selection has already made. */
    public void score(int[] places, SignalSums sums) {
        sums.sumIfFew();
        if (sums.areFor(Score.SHARPE) || sample.words() > MOST_WORDS) {
            sums.sum(Score.SHARPE, false, 0);
            scoreFromWords(places, sums.signals, sums.whole);
        } else {
            scoreFromTotals(places, sums.signals);
        }
    }

    /** Sums only the words in which a strategy differs from the one before. */
    private void scoreFromTotals(int[] places, Signals signals) {
        GridTotals totals = workers.buffers().totals;
        totals.compute(
                workers.kernel().returns(),
                signals,
                payoffs,
                sample.bars(),
                statistics == null ? null : statistics.following(totals, places, signals));
        FirstHalf rest = new FirstHalf(payoffs, sample.bars());
        for (int row = 0; row < places.length; row++) {
            double sum = totals.sum(row);
            double squares = totals.sumOfSquares(row);
            put(places[row], signals, row, sum, squares, totals.trades(row));
            rest.moveTo(signals, row);
            grid.putHalves(
                    places[row],
                    sum,
                    squares,
                    totals.earlySum(row) + rest.sum(),
                    totals.earlySquares(row) + rest.squares());
        }
    }

    /** Gives the same scores, to the bit, from every word's sums. */
    private void scoreFromWords(int[] places, Signals signals, WordSums sums) {
        int bars = sample.bars();
        FirstHalf rest = new FirstHalf(payoffs, bars);
        for (int row = 0; row < places.length; row++) {
            double sum = sums.sum(row);
            double squares = sums.sumOfSquares(row);
            put(places[row], signals, row, sum, squares, signals.trades(row, bars));
            rest.moveTo(signals, row);
            grid.putHalves(
                    places[row],
                    sum,
                    squares,
                    sums.earlySum(row, bars) + rest.sum(),
                    sums.earlySquares(row, bars) + rest.squares());
        }
        if (statistics != null) {
            workers.forEachIfLong(sample.words(), places.length, row -> statistics.measure(places[row], signals, row));
        }
    }

    private void put(int place, Signals signals, int row, double sum, double squares, int trades) {
        int bars = sample.bars();
        Moments moments = Moments.ofSums(sum, squares, bars);
        if (moments == null) {
            double[] returns = new double[bars];
            sample.model().excessReturns(sample.forecast(signals, row), 0, returns);
            moments = Moments.of(returns, 0, bars);
        }
        grid.put(place, moments, trades);
    }

    /** Call it once every strategy has been scored. */
    public Grid finish() {
        if (statistics != null) {
            statistics.release();
        }
        return grid;
    }
}
