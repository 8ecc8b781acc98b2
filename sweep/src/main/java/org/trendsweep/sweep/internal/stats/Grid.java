package org.trendsweep.sweep.internal.stats;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import org.trendsweep.kernel.internal.returns.FirstHalf;
import org.trendsweep.sweep.GridScore;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Strategy;

/** Every strategy's score on one asset, in the plan's order, with what reports and wider tables need beyond a {@link GridScore}. */
public final class Grid extends AbstractList<GridScore> implements RandomAccess {
    /**
     * The second half's sums are the whole's less the first half's. If less than this share of the squares is left, it is only
     * rounding, and the strategy was in cash.
     */
    private static final double ROUNDING = 1e-13;

    private final List<Strategy> strategies;
    private final double annualiser;
    private final int bars;
    private final double[] sharpe;
    private final int[] trades;

    /** Rounded, so that strategies with the same returns in a half tie there. */
    private final float[] firstHalf;

    private final float[] secondHalf;

    /** Empty unless the study asks for every statistic. */
    private final Performance[] statistics;

    private final double[] turnover;

    /** An empty grid. Different strategies may be put in it at the same time. */
    public Grid(List<Strategy> strategies, int bars, double periodsPerYear, boolean everyStatistic) {
        annualiser = Math.sqrt(periodsPerYear);
        this.strategies = strategies;
        this.bars = bars;
        int count = strategies.size();
        sharpe = new double[count];
        trades = new int[count];
        firstHalf = new float[count];
        secondHalf = new float[count];
        statistics = new Performance[everyStatistic ? count : 0];
        turnover = new double[statistics.length];
    }

    public void put(int place, Moments moments, int tradeCount) {
        sharpe[place] = moments.sharpe() * annualiser;
        trades[place] = tradeCount;
    }

    /** Takes the sum of a strategy's returns and that of their squares: over all bars, and then over the first half. */
    public void putHalves(int place, double sum, double squares, double firstSum, double firstSquares) {
        int first = FirstHalf.bars(bars);
        firstHalf[place] = half(firstSum, firstSquares, first);
        secondHalf[place] = squares - firstSquares <= ROUNDING * squares
                ? 0
                : half(sum - firstSum, squares - firstSquares, bars - first);
    }

    private float half(double sum, double squares, int count) {
        Moments moments = count < 2 ? null : Moments.ofSums(sum, squares, count);
        return moments == null ? Float.NaN : (float) (moments.sharpe() * annualiser);
    }

    public void putStatistics(int place, Performance performance, double yearlyTurnover) {
        statistics[place] = performance;
        turnover[place] = yearlyTurnover;
    }

    /** Gives a strategy the statistics of another that has the same signals. */
    public void copyStatistics(int from, int place) {
        putStatistics(place, statistics[from], turnover[from]);
    }

    @Override
    public GridScore get(int strategy) {
        return new GridScore(strategies.get(strategy), bars, sharpe[strategy], trades[strategy]);
    }

    @Override
    public int size() {
        return sharpe.length;
    }

    public double sharpe(int strategy) {
        return sharpe[strategy];
    }

    /** The Sharpe ratio over the first half of the scored bars; NaN if it has none. */
    public double firstHalf(int strategy) {
        return firstHalf[strategy];
    }

    public double secondHalf(int strategy) {
        return secondHalf[strategy];
    }

    public List<Performance> statistics() {
        return Collections.unmodifiableList(Arrays.asList(statistics));
    }

    public double turnover(int strategy) {
        return turnover[strategy];
    }
}
