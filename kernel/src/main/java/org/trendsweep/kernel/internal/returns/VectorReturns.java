package org.trendsweep.kernel.internal.returns;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Species;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Passes each step to its vector loop. */
public final class VectorReturns implements ReturnKernel {
    @Override
    public int lanes() {
        return Species.LANES;
    }

    @Override
    public void accumulate(
            Signals signals, Payoffs payoffs, Score score, int word, int cut, @Nullable WordSums tails, WordSums sums) {
        for (int first = 0; first < signals.strategies(); first += 2) {
            int second = Math.min(first + 1, signals.strategies() - 1);
            if (tails != null) {
                VectorSums.accumulate(signals, first, second, word, payoffs, score, cut, Tiles.ROWS, null, tails);
            }
            VectorSums.accumulate(
                    signals, first, second, word, payoffs, score, 0, tails == null ? Tiles.ROWS : cut, tails, sums);
        }
    }

    @Override
    public long differences(Signals signals, int strategy, int word, int length, long[] spare) {
        VectorSums.differences(
                signals.bits, signals.index(strategy, word), signals.index(strategy - 1, word), length, spare);
        long marks = 0;
        for (int lane = 0; lane < Species.LANES; lane++) {
            marks |= spare[lane] << lane;
        }
        return marks;
    }

    @Override
    public void sumWords(GridTotals totals, int from, int to, Payoffs payoffs, int word) {
        int first = payoffs.index(word);
        for (int at = from; at < to; at += 2 * Species.LANES) {
            VectorSums.sumWords(totals, at, payoffs, first);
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
        VectorPaths.sum(
                bits,
                at,
                before,
                beforeAt,
                payoffs,
                market,
                word,
                sums.values,
                PathSums.index(PathSums.Kind.EXCESS, slot));
    }

    @Override
    public void repeat(long[] source, int from, long[] target, int at, int count) {
        VectorTables.repeat(source, from, target, at, count);
    }

    @Override
    public void splice(
            long[] first, int firstAt, long[] second, int secondAt, int split, long[] target, int at, int count) {
        VectorTables.splice(first, firstAt, second, secondAt, split, target, at, count);
    }
}
