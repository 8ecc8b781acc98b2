package org.trendsweep.kernel.internal.pool;

import java.util.Arrays;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.ReturnKernel;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * One asset's signals, as a list for each word of the strategies that differ there from the strategy before. The first strategy is
 * always listed. An instance is reused from asset to asset.
 */
public final class SignalChanges {
    /** For each entry, its word of signals. */
    long[] signals = {};

    /** For each entry, twice its strategy, plus its signal on the bar before the word. */
    private int[] strategies = {};

    /** Where each word's list ends. */
    int[] ends = {};

    /** From one word's list to the next. */
    int stride;

    private final long[] spare = new long[Tiles.MAX_LANES];

    /** Lists the words that hold the first {@code bars} bars. */
    public void list(ReturnKernel kernel, Signals all, int bars) {
        int words = (bars + Tiles.ROWS - 1) / Tiles.ROWS;
        stride = all.strategies();
        if (signals.length < (long) words * stride || ends.length < words) {
            signals = new long[Tiles.length((long) words * stride)];
            strategies = new int[signals.length];
            ends = new int[words];
        }
        for (int word = 0; word < words; word++) {
            ends[word] = word * stride;
        }
        for (int strategy = 0; strategy < stride; strategy++) {
            for (int first = 0; first < words; first += Long.SIZE) {
                int length = Math.min(Long.SIZE, words - first);
                long differing = strategy == 0 ? -1 : kernel.differences(all, strategy, first, length, spare);
                add(all, strategy, first, differing & (-1L >>> -length));
            }
        }
    }

    private void add(Signals all, int strategy, int first, long differing) {
        long[] bits = all.bits;
        int row = all.index(strategy, 0);
        for (long left = differing; left != 0; left &= left - 1) {
            int word = first + Long.numberOfTrailingZeros(left);
            int entry = ends[word]++;
            signals[entry] = bits[row + word];
            strategies[entry] = 2 * strategy + (int) (bits[row + word - 1] >>> 63);
        }
    }

    /** Writes each strategy's signals on a bar: 1 for Buy on the bar before, plus 2 for Buy on the bar itself. */
    public void pairsAt(int bar, int[] pairs) {
        int word = bar / Tiles.ROWS;
        for (int entry = word * stride; entry < ends[word]; entry++) {
            int to = entry + 1 < ends[word] ? strategy(entry + 1) : stride;
            Arrays.fill(pairs, strategy(entry), to, pair(signals[entry], late(entry), bar % Tiles.ROWS));
        }
    }

    int strategy(int entry) {
        return strategies[entry] >>> 1;
    }

    /** An entry's signals, each one bar later. */
    long late(int entry) {
        return signals[entry] << 1 | (strategies[entry] & 1);
    }

    static int pair(long signals, long late, int row) {
        return 2 * ((int) (signals >>> row) & 1) + ((int) (late >>> row) & 1);
    }
}
