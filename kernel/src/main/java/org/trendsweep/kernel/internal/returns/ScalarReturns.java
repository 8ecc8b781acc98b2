package org.trendsweep.kernel.internal.returns;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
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
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            int sumAt = sums.index(strategy, word);
            double s1 = 0;
            double s2 = 0;
            for (int row = ROWS - 1; row >= 0; row--) {
                if (tails != null && row == cut - 1) {
                    tails.s1[sumAt] = s1;
                    tails.s2[sumAt] = s2;
                }
                double x = excess(signals.bits, at, payoffs, Payoffs.index(word), row);
                s1 += x;
                s2 += square(x, score);
            }
            sums.s1[sumAt] = s1;
            sums.s2[sumAt] = s2;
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
                double x = payoffs.excess(
                        -(totals.words[at] >>> row & 1),
                        -(totals.earlier[at] >>> row & 1),
                        Payoffs.index(word) + 2 * row,
                        1);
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
            Payoffs riskFree,
            int word,
            PathSums sums,
            int slot) {
        ScalarPaths.sum(bits[at], before[beforeAt], payoffs, riskFree, word, 1, ROWS, sums, slot);
    }

    @Override
    public void repeat(long[] source, int at, long[] target) {
        System.arraycopy(source, at, target, ORIGIN, 2 * ROWS);
    }

    /** The excess return at a row of the tile, for the strategy whose word for that tile is at {@code at}. */
    public static double excess(long[] bits, int at, Payoffs payoffs, int tile, int row) {
        int bar = row - payoffs.shift;
        long buy = -((bits[at + (bar >> 6)] >>> bar) & 1);
        long before = -((bits[at + ((bar - 1) >> 6)] >>> (bar - 1)) & 1);
        return payoffs.excess(buy, before, tile + 2 * row, 1);
    }

    public static double square(double excess, Score score) {
        return excess > score.cap ? 0 : excess * excess;
    }
}
