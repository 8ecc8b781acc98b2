package org.trendsweep.sweep.internal.snoop;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.trendsweep.sweep.internal.parallel.Workers;

/**
 * The probability of backtest overfitting, by combinatorially symmetric cross-validation (Bailey, Borwein, López de
 * Prado and Zhu): how often the best Sharpe ratio in half of the blocks is no better than the median in the other half.
 */
public final class Overfitting {
    static final int BLOCKS = 16;

    /** Each way to place this many blocks after the first is a task. They are too few to fill a side. */
    private static final int TASK_BLOCKS = 5;

    /** By block: every strategy's sum of returns, then every strategy's sum of squares. */
    private final double[][] blocks;

    /** For each side of the split, the same sums over its first 0, 1, 2, ... blocks. */
    private final double[][][] sides;

    private final double[][] scores;
    private final int strategies;
    private int overfit;
    private int splits;

    private Overfitting(double[][] blocks) {
        this.blocks = blocks;
        strategies = blocks[0].length / 2;
        sides = new double[2][BLOCKS / 2 + 1][2 * strategies];
        scores = new double[2][strategies];
    }

    private static double[][] byBlock(List<double[]> sums) {
        int strategies = sums.size();
        double[][] blocks = new double[BLOCKS][2 * strategies];
        for (int strategy = 0; strategy < strategies; strategy++) {
            for (int block = 0; block < BLOCKS; block++) {
                blocks[block][strategy] = sums.get(strategy)[2 * block];
                blocks[block][strategies + strategy] = sums.get(strategy)[2 * block + 1];
            }
        }
        return blocks;
    }

    /** The sum and the sum of squares in each of equal blocks. The oldest bars that do not fill one are left out. */
    public static double[] blockSums(double[] returns) {
        int length = returns.length / BLOCKS;
        double[] sums = new double[2 * BLOCKS];
        for (int block = 0, bar = returns.length % BLOCKS; block < BLOCKS; block++) {
            double sum = 0;
            double squares = 0;
            for (int end = bar + length; bar < end; bar++) {
                sum += returns[bar];
                squares += returns[bar] * returns[bar];
            }
            sums[2 * block] = sum;
            sums[2 * block + 1] = squares;
        }
        return sums;
    }

    /** Takes each strategy's {@link #blockSums}. */
    public static double probability(List<double[]> sums, Workers workers) {
        if (sums.size() < 2) {
            return Double.NaN;
        }
        double[][] blocks = byBlock(sums);
        AtomicInteger overfit = new AtomicInteger();
        AtomicInteger splits = new AtomicInteger();
        workers.forEach(1 << TASK_BLOCKS, task -> {
            Overfitting search = new Overfitting(blocks);
            int[] held = new int[2];
            // Block 0 stays on one side; each split is then judged in both directions.
            for (int block = 0; block <= TASK_BLOCKS; block++) {
                int side = (task << 1 >> block) & 1;
                search.add(side, held[side]++, block);
            }
            search.split(held[0], held[1]);
            overfit.addAndGet(search.overfit);
            splits.addAndGet(search.splits);
        });
        return (double) overfit.get() / splits.get();
    }

    private void split(int left, int right) {
        if (left + right == BLOCKS) {
            score(0);
            score(1);
            judge(scores[0], scores[1]);
            judge(scores[1], scores[0]);
            return;
        }
        if (left < BLOCKS / 2) {
            add(0, left, left + right);
            split(left + 1, right);
        }
        if (right < BLOCKS / 2) {
            add(1, right, left + right);
            split(left, right + 1);
        }
    }

    private void add(int side, int held, int block) {
        double[] before = sides[side][held];
        double[] after = sides[side][held + 1];
        double[] added = blocks[block];
        for (int at = 0; at < after.length; at++) {
            after[at] = before[at] + added[at];
        }
    }

    /** Over equally many bars, {@code S1 |S1| / S2} orders as the Sharpe ratio does. */
    private void score(int side) {
        double[] sums = sides[side][BLOCKS / 2];
        double[] own = scores[side];
        for (int strategy = 0; strategy < strategies; strategy++) {
            own[strategy] =
                    sums[strategy] * Math.abs(sums[strategy]) / (sums[strategies + strategy] + Double.MIN_NORMAL);
        }
    }

    private void judge(double[] train, double[] test) {
        int best = 0;
        for (int strategy = 1; strategy < strategies; strategy++) {
            best = train[strategy] > train[best] ? strategy : best;
        }
        // At or under the median, with ties at their middle rank: no more are worse than are better.
        double balance = 0;
        for (double score : test) {
            balance += Math.signum(score - test[best]);
        }
        overfit += balance >= 0 ? 1 : 0;
        splits++;
    }
}
