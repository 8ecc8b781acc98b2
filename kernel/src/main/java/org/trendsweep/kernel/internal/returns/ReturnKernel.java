package org.trendsweep.kernel.internal.returns;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;

/** The loops that sum what signals earn, given a table of {@link Payoffs}. */
public interface ReturnKernel {
    /** Words of 64 bars in one tile. */
    int lanes();

    /** Sums one tile of every strategy from its last row down, leaving in {@code tails} the sums as far as row {@code cut}. */
    void accumulate(
            Signals signals, Payoffs payoffs, Score score, int word, int cut, @Nullable WordSums tails, WordSums sums);

    /**
     * A bit for each of up to 64 words from {@code word} on, set where the strategy differs from the one before it in that word
     * or on the bar before it. The bits beyond {@code length} mean nothing.
     */
    long differences(Signals signals, int strategy, int word, int length, long[] spare);

    /** Sums a stretch of the totals' signals over the bars of one word. It may run on to the end of a vector. */
    void sumWords(GridTotals totals, int from, int to, Payoffs payoffs, int word);

    /**
     * Sums a word of signals in each lane, against the tile of payoffs that starts at {@code word}.
     *
     * @param before at {@code beforeAt}, words whose top bits are the signals before those
     * @param slot the first of the sums' words that it fills
     */
    void sumPath(
            long[] bits,
            int at,
            long[] before,
            int beforeAt,
            Payoffs payoffs,
            MarketReturns market,
            int word,
            PathSums sums,
            int slot);

    /** Writes {@code count} vectors, each with one number of the source in every lane. Those numbers are a vector apart. */
    void repeat(long[] source, int from, long[] target, int at, int count);

    /** Writes {@code count} vectors, each with its first {@code split} lanes from one array and its other lanes from another. */
    void splice(long[] first, int firstAt, long[] second, int secondAt, int split, long[] target, int at, int count);
}
