package org.trendsweep.kernel.internal.select;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The bit engine's search for the best strategy before every bar, in one window. The window's sums have up to three parts: the
 * base, which stays in the window all through the bar's word; the rows of that word so far; and, if the window rolls, the old
 * rows that will leave it before the word ends.
 *
 * @param leaving the payoffs shifted by a rolling window's length, or null for an expanding window
 * @param whole each word's sums
 * @param tails the sums of each word's last {@link Criterion#tailRows}
 * @param coarse the returns for the bounds, which a short window does not have
 */
public record Selection(
        Signals signals,
        Payoffs payoffs,
        @Nullable Payoffs leaving,
        Criterion criterion,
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
        int span = criterion.span();
        for (int word = Math.max(fromWord, window() / Tiles.ROWS / lanes * lanes); word < toWord; word += lanes) {
            for (int row = 0; row < Tiles.ROWS; row += span) {
                int from = Math.min(row, Tiles.ROWS - span);
                leaders.vacate(from, from + span, lanes);
                kernel.select(this, word, from, from + span, leaders);
            }
            kernel.collect(leaders, choices, word);
        }
    }

    Score score() {
        return criterion.score();
    }

    int window() {
        return criterion.window();
    }
}
