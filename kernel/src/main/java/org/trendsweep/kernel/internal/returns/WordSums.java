package org.trendsweep.kernel.internal.returns;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * For every strategy and word, S1, the sum of its returns, and S2, the sum of their squares; see {@link Score}. Window sums
 * are built from these by addition alone, in an order fixed by the bar's position. So equal returns give equal sums, and a
 * return that has left the window leaves no rounding behind.
 */
public final class WordSums {
    /** Padding. The bounds of an early rolling window read up to a tile before their row, and their result is ignored. */
    private static final int GUARD = 2 * Tiles.MAX_LANES - 2;

    /** Sums of nothing, for new sums to start from. Nothing writes to it. */
    static final WordSums ZERO = new WordSums();

    public double[] s1 = new double[Tiles.MAX_LANES];
    public double[] s2 = new double[Tiles.MAX_LANES];

    private int words;

    /** Makes room for a job. Earlier content is left in place, and must not be read. */
    public void reset(int strategies, int wordCount) {
        words = wordCount;
        int length = index(strategies, 0);
        if (s1.length < length) {
            s1 = new double[length];
            s2 = new double[length];
        }
        for (int strategy = 0; strategy < strategies; strategy++) {
            s1[index(strategy, -1)] = 0;
            s2[index(strategy, -1)] = 0;
        }
    }

    /** Each row has a word of zeros before its first, which the bounds of a rolling window's first choices read. */
    public int index(int strategy, int word) {
        return GUARD + strategy * (words + Tiles.MAX_LANES) + word;
    }

    /** Sums a run of whole tiles, and on the way leaves the sums of each word's last {@code tailRows} in {@code tails}. */
    public void compute(
            ReturnKernel kernel,
            Signals signals,
            Payoffs payoffs,
            Score score,
            int fromWord,
            int toWord,
            int tailRows,
            @Nullable WordSums tails) {
        for (int word = fromWord; word < toWord; word += kernel.lanes()) {
            kernel.accumulate(signals, payoffs, score, word, Tiles.ROWS - tailRows, tails, this);
        }
    }

    /** Sums one word's returns from the last to the first, as the vector kernel does. The tails get the rows from {@code cut} on. */
    public void put(int strategy, int word, double[] returns, Score score, int cut, @Nullable WordSums tails) {
        int at = index(strategy, word);
        double sum = 0;
        double squares = 0;
        for (int row = Tiles.ROWS - 1; row >= 0; row--) {
            if (tails != null && row == cut - 1) {
                tails.s1[at] = sum;
                tails.s2[at] = squares;
            }
            sum += returns[row];
            squares += score.square(returns[row]);
        }
        s1[at] = sum;
        s2[at] = squares;
    }

    /** A strategy's sum of returns over all bars. */
    public double sum(int strategy) {
        return total(s1, index(strategy, 0), words);
    }

    /** A strategy's sum of squares over all bars. */
    public double sumOfSquares(int strategy) {
        return total(s2, index(strategy, 0), words);
    }

    /** A strategy's sum over the whole words of the first half of {@code bars} bars; see {@link FirstHalf}. */
    public double earlySum(int strategy, int bars) {
        return total(s1, index(strategy, 0), FirstHalf.wholeWords(bars));
    }

    public double earlySquares(int strategy, int bars) {
        return total(s2, index(strategy, 0), FirstHalf.wholeWords(bars));
    }

    static double total(double[] sums, int first, int words) {
        // Several sums, so that the processor can overlap the additions.
        double t0 = 0, t1 = 0, t2 = 0, t3 = 0;
        int at = first;
        for (; at + 3 < first + words; at += 4) {
            t0 += sums[at];
            t1 += sums[at + 1];
            t2 += sums[at + 2];
            t3 += sums[at + 3];
        }
        for (; at < first + words; at++) {
            t0 += sums[at];
        }
        return t0 + t1 + t2 + t3;
    }

    /** Makes each word of one strategy the base of an expanding window: the sum of all words before it. */
    public void expanding(WordSums whole, int strategy) {
        double sum1 = 0;
        double sum2 = Score.FLOOR;
        for (int at = index(strategy, 0); at < index(strategy, words); at++) {
            s1[at] = sum1;
            s2[at] = sum2;
            sum1 += whole.s1[at];
            sum2 += whole.s2[at];
        }
    }

    /** A rolling window seldom covers whole words only. This is how many rows it also takes from the end of an older word. */
    public static int tailRows(int window) {
        return window < Tiles.ROWS ? 0 : window % Tiles.ROWS;
    }

    /** Makes each word of one strategy the base of a rolling window: the sum of the {@code window - 64} bars before it. */
    public void rolling(WordSums whole, WordSums tails, int window, int strategy) {
        int span = Math.max(0, window / Tiles.ROWS - 1);
        int first = index(strategy, 0);
        int end = index(strategy, words);
        int filled = span == 0 ? end : Math.min(end, first + span);
        Arrays.fill(s1, first, filled, 0);
        Arrays.fill(s2, first, filled, Score.FLOOR);
        // Van Herk's method: cut the words into blocks of the span; a span is one block's suffix and the next's prefix.
        for (int block = filled; block < end; block += span) {
            suffixes(whole, block, span, end);
            prefixes(whole, block, Math.min(block + span, end));
        }
        if (tailRows(window) > 0) {
            addShifted(tails, first + span + 1, end, span + 1);
        }
    }

    private void suffixes(WordSums whole, int block, int span, int end) {
        double sum1 = 0;
        double sum2 = Score.FLOOR;
        for (int at = block + span - 1; at >= block; at--) {
            sum1 += whole.s1[at - span];
            sum2 += whole.s2[at - span];
            if (at < end) {
                s1[at] = sum1;
                s2[at] = sum2;
            }
        }
    }

    private void prefixes(WordSums whole, int from, int to) {
        double sum1 = 0;
        double sum2 = 0;
        for (int at = from; at < to; at++) {
            s1[at] += sum1;
            s2[at] += sum2;
            sum1 += whole.s1[at];
            sum2 += whole.s2[at];
        }
    }

    private void addShifted(WordSums tails, int from, int to, int shift) {
        for (int at = from; at < to; at++) {
            s1[at] += tails.s1[at - shift];
            s2[at] += tails.s2[at - shift];
        }
    }
}
