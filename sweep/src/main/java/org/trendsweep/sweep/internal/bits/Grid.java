package org.trendsweep.sweep.internal.bits;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import org.trendsweep.sweep.GridScore;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Strategy;

/** Every strategy's score on one asset, in the plan's order, with what reports and wider tables need beyond a {@link GridScore}. */
public final class Grid extends AbstractList<GridScore> implements RandomAccess {
    private final List<Strategy> strategies;
    private final int bars;
    final double[] sharpe;
    final int[] trades;

    /** Rounded, so that strategies with the same returns in a half tie there. */
    final float[] firstHalf;

    final float[] secondHalf;

    /** Empty unless the study asks for every statistic. */
    final Performance[] statistics;

    final double[] turnover;

    Grid(List<Strategy> strategies, int bars, boolean everyStatistic) {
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
