package org.trendsweep.kernel.internal.returns;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * Each strategy's S1, S2 and trades over all bars, for a job that needs no windows. Neighbouring lookbacks have the same signals
 * in most words, so only the words that differ from the row before are summed, with a strategy in each lane. Every addition is
 * one that {@link WordSums} makes, in the same order, so the totals are equal to the bit. An instance is reused from job to job.
 */
public final class GridTotals {
    /** Strategies that are taken together: enough to fill the lanes, and few enough to stay in the cache. */
    private static final int BLOCK = 256;

    /** From one word's list to the next, with room for a last vector. */
    private static final int STRIDE = BLOCK + Tiles.MAX_LANES;

    /**
     * For each word of bars, a list of the distinct signals that the block's strategies have there. The next three arrays have,
     * at the same places, the signals one bar earlier, and the sums.
     */
    long[] words = {};

    long[] earlier = {};
    double[] s1 = {};
    double[] s2 = {};

    /** Where each word's list ends. */
    private int[] listEnds = {};

    /** The places in those lists, in the order of the strategies; {@link #slotEnds} says where each strategy's places end. */
    private int[] slots = {};

    private final int[] slotEnds = new int[BLOCK];

    /** For each word, the trades and the sums of the strategy in hand. */
    private int[] wordTrades = {};

    private double[] wordS1 = {};
    private double[] wordS2 = {};

    private final long[] spare = new long[Tiles.MAX_LANES];

    private int[] trades = {};
    private double[] sums = {};
    private double[] squares = {};
    private double[] earlySums = {};
    private double[] earlySquares = {};

    /** Sums the first {@code bars} bars of every strategy, and passes them on to any paths. */
    public void compute(ReturnKernel kernel, Signals signals, Payoffs payoffs, int bars, @Nullable GridPaths paths) {
        int count = signals.strategies();
        int scoredWords = (bars + Tiles.ROWS - 1) / Tiles.ROWS;
        int earlyWords = FirstHalf.wholeWords(bars);
        reset(count, signals.words());
        if (paths != null) {
            paths.start(payoffs, signals.words(), scoredWords * STRIDE, bars);
        }
        for (int first = 0; first < count; first += BLOCK) {
            int end = Math.min(count, first + BLOCK);
            for (int word = 0; word < scoredWords; word++) {
                listEnds[word] = listStart(word);
            }
            for (int strategy = first, slot = 0; strategy < end; strategy++) {
                slot = list(kernel, signals, strategy, bars, slot);
                slotEnds[strategy - first] = slot;
            }
            for (int word = 0; word < scoredWords; word++) {
                kernel.sumWords(this, listStart(word), listEnds[word], payoffs, word);
                if (paths != null) {
                    paths.sum(kernel, this, listStart(word), listEnds[word], payoffs, word, bars - word * Tiles.ROWS);
                }
            }
            for (int strategy = first, slot = 0; strategy < end; slot = slotEnds[strategy++ - first]) {
                take(slot, slotEnds[strategy - first]);
                sums[strategy] = WordSums.total(wordS1, 0, signals.words());
                squares[strategy] = WordSums.total(wordS2, 0, signals.words());
                earlySums[strategy] = WordSums.total(wordS1, 0, earlyWords);
                earlySquares[strategy] = WordSums.total(wordS2, 0, earlyWords);
                if (paths != null) {
                    passOn(paths, strategy, slot, slotEnds[strategy - first]);
                }
            }
        }
    }

    private void reset(int count, int wordCount) {
        if (trades.length < count) {
            trades = new int[count];
            sums = new double[count];
            squares = new double[count];
            earlySums = new double[count];
            earlySquares = new double[count];
        }
        if (listEnds.length < wordCount) {
            words = new long[listStart(wordCount)];
            earlier = new long[words.length];
            s1 = new double[words.length];
            s2 = new double[words.length];
            listEnds = new int[wordCount];
            slots = new int[BLOCK * wordCount];
            wordTrades = new int[wordCount];
            wordS1 = new double[wordCount];
            wordS2 = new double[wordCount];
        }
        Arrays.fill(wordTrades, 0);
        Arrays.fill(wordS1, 0);
        Arrays.fill(wordS2, 0);
    }

    private static int listStart(int word) {
        return Tiles.ORIGIN + word * STRIDE;
    }

    /** Lists the words in which a strategy differs from the one before, counts its trades, and returns the next slot. */
    private int list(ReturnKernel kernel, Signals signals, int strategy, int bars, int slot) {
        long[] bits = signals.bits;
        int row = signals.index(strategy, 0);
        int lastWord = (bars - 1) / Tiles.ROWS;
        long lastBars = -1L >>> -bars;
        int total = strategy == 0 ? 0 : trades[strategy - 1];
        for (int first = 0; first <= lastWord; first += Long.SIZE) {
            int length = Math.min(Long.SIZE, lastWord + 1 - first);
            long differing = strategy == 0 ? -1 : kernel.differences(signals, strategy, first, length, spare);
            for (differing &= -1L >>> -length; differing != 0; differing &= differing - 1) {
                int word = first + Long.numberOfTrailingZeros(differing);
                long now = bits[row + word];
                long before = now << 1 | bits[row + word - 1] >>> 63;
                int at = listEnds[word]++;
                words[at] = now;
                earlier[at] = before;
                slots[slot++] = at;
                int changes = Long.bitCount((now ^ before) & (word == lastWord ? lastBars : -1));
                total += changes - wordTrades[word];
                wordTrades[word] = changes;
            }
        }
        trades[strategy] = total;
        return slot;
    }

    /** Replaces the sums of the words in which the next strategy differs, so that the word sums become that strategy's. */
    private void take(int fromSlot, int toSlot) {
        for (int slot = fromSlot; slot < toSlot; slot++) {
            int at = slots[slot];
            int word = at / STRIDE;
            wordS1[word] = s1[at];
            wordS2[word] = s2[at];
        }
    }

    private void passOn(GridPaths paths, int strategy, int fromSlot, int toSlot) {
        for (int slot = fromSlot; slot < toSlot; slot++) {
            paths.take(slots[slot], slots[slot] / STRIDE);
        }
        paths.end(strategy, fromSlot == toSlot);
    }

    /** The sum over the whole words of the first half; see {@link FirstHalf}. */
    public double earlySum(int strategy) {
        return earlySums[strategy];
    }

    public double earlySquares(int strategy) {
        return earlySquares[strategy];
    }

    public double sum(int strategy) {
        return sums[strategy];
    }

    public double sumOfSquares(int strategy) {
        return squares[strategy];
    }

    /** Changes of position. */
    public int trades(int strategy) {
        return trades[strategy];
    }
}
