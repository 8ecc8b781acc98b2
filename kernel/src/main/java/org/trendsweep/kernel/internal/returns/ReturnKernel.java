package org.trendsweep.kernel.internal.returns;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;

/** The loops that sum what signals earn, given a table of {@link Payoffs}. */
public interface ReturnKernel {
    /** Words of 64 bars in one tile. */
    int lanes();

    /**
     * Sums each strategy's returns, and their squares, over each word of one tile. It adds from the last row to the first, so on
     * the way it can leave the sums of the rows from {@code cut} on in {@code tails}.
     */
    void accumulate(
            Signals signals, Payoffs payoffs, Score score, int word, int cut, @Nullable WordSums tails, WordSums sums);

    /**
     * A bit for each of up to 64 words from {@code word} on, set where the strategy differs from the one before it in that word
     * or on the bar before it. The bits beyond {@code length} mean nothing.
     */
    long differences(Signals signals, int strategy, int word, int length, long[] spare);

    /**
     * Sums the returns of the words of signals that the totals list from {@code from} to {@code to}. All are for the same 64 bars,
     * those of {@code word}. It may go past {@code to}, to the end of a pair of vectors.
     */
    void sumWords(GridTotals totals, int from, int to, Payoffs payoffs, int word);

    /**
     * Gives the {@link PathSums} of one word of signals in each lane, on the tile of bars that starts at {@code word}.
     *
     * @param before from {@code beforeAt} on, a word for each lane whose top bit is the signal on the bar before
     * @param slot the word of the sums at which the first lane's go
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
