package org.trendsweep.kernel.internal.returns;

import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;

/** The twin of {@link VectorReturns}, one lane wide. */
public final class ScalarReturns implements ReturnKernel {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void accumulate(
            Signals signals, Payoffs payoffs, Score score, int word, int cut, @Nullable WordSums tails, WordSums sums) {
        double[] returns = new double[ROWS];
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            payoffs.returns(signals, strategy, word, 0, 0, ROWS, returns);
            sums.put(strategy, word, returns, score, cut, tails);
        }
    }

    @Override
    public long differences(Signals signals, int strategy, int word, int length, long[] spare) {
        long marks = 0;
        for (int at = word + length - 1; at >= word; at--) {
            long now = signals.word(strategy, at) ^ signals.word(strategy - 1, at);
            long before = signals.word(strategy, at - 1) ^ signals.word(strategy - 1, at - 1);
            marks = marks << 1 | ((now | before >>> 63) == 0 ? 0 : 1);
        }
        return marks;
    }

    @Override
    public void sumWords(GridTotals totals, int from, int to, Payoffs payoffs, int word) {
        for (int at = from; at < to; at++) {
            double s1 = 0;
            double s2 = 0;
            for (int row = ROWS - 1; row >= 0; row--) {
                double x = payoffs.pays(
                        payoffs.index(word) + Payoffs.COLUMNS * row,
                        -(totals.earlier[at] >>> row & 1),
                        -(totals.words[at] >>> row & 1));
                s1 += x;
                s2 += x * x;
            }
            totals.s1[at] = s1;
            totals.s2[at] = s2;
        }
    }

    @Override
    public void sumPath(
            long[] bits,
            int at,
            long[] before,
            int beforeAt,
            Payoffs payoffs,
            MarketReturns market,
            int word,
            PathSums sums,
            int slot) {
        ScalarPaths.sum(bits[at], before[beforeAt], payoffs, market, word, ROWS, sums, slot);
    }

    @Override
    public void repeat(long[] source, int from, long[] target, int at, int count) {
        System.arraycopy(source, from, target, at, count);
    }

    /** With one lane, {@code split} is always 1. */
    @Override
    public void splice(
            long[] first, int firstAt, long[] second, int secondAt, int split, long[] target, int at, int count) {
        System.arraycopy(first, firstAt, target, at, count);
    }
}
