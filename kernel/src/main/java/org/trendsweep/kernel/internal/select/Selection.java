package org.trendsweep.kernel.internal.select;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The search for the best strategy before every bar, in one kind of window. A window is its {@code base}, the rows of the
 * bar's word so far and, if it rolls, the rows that have yet to leave it.
 *
 * @param leaving the payoffs shifted by a rolling window's length, or null for an expanding window
 * @param whole each word's sums
 * @param tails the sums of the rows at each word's end that a rolling window's base takes
 * @param coarse the returns for the bounds, which a short window does not have
 */
public record Selection(
        Signals signals,
        Payoffs payoffs,
        @Nullable Payoffs leaving,
        Score score,
        int window,
        WordSums whole,
        WordSums tails,
        WordSums base,
        CoarseReturns coarse) {
    /**
     * Finds for each bar of a run of whole tiles the first strategy with the best score over the window that ends just
     * before it. Bars before the first full window get a meaningless value.
     */
    public void choose(SelectKernel kernel, int fromWord, int toWord, Choices choices, Leaders leaders) {
        int lanes = kernel.lanes();
        // A window shorter than a word is handled in runs of its own length; the last overlaps the one before.
        int span = isShort() ? window : Tiles.ROWS;
        for (int word = Math.max(fromWord, window / Tiles.ROWS / lanes * lanes); word < toWord; word += lanes) {
            for (int row = 0; row < Tiles.ROWS; row += span) {
                int from = Math.min(row, Tiles.ROWS - span);
                leaders.vacate(from, from + span, lanes);
                kernel.select(this, word, from, from + span, leaders);
            }
            kernel.collect(leaders, choices, word);
        }
    }

    boolean isShort() {
        return isShort(window, leaving != null);
    }

    /** Whether a single word can replace the whole window. */
    public static boolean isShort(int window, boolean rolling) {
        return rolling && window < Tiles.ROWS;
    }

    double constantLoss() {
        return constantLoss(score, window, leaving != null);
    }

    /**
     * In a short window, one repeated loss, as from trading in and out of a flat price, has no Sharpe ratio and scores 0. Its
     * {@code S1 |S1| / S2} is below the result. That is zero for a longer window, in which such a loss is no accident and ranks last.
     */
    public static double constantLoss(Score score, int window, boolean rolling) {
        return isShort(window, rolling) && score == Score.SHARPE ? -window * (1 - 1e-14) : 0;
    }
}
