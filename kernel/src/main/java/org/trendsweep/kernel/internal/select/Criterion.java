package org.trendsweep.kernel.internal.select;

import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * What strategies are ranked by, and over which bars.
 *
 * @param window the bars in a rolling window, or the fewest in an expanding one
 */
public record Criterion(Score score, int window, boolean rolling) {
    /** Whether the window can be replaced altogether within one word. */
    public boolean isShort() {
        return rolling && window < Tiles.ROWS;
    }

    /** The rows of a word that are searched together. A short window takes runs of its own length; the last may overlap the one before. */
    int span() {
        return isShort() ? window : Tiles.ROWS;
    }

    /** The rows at the end of each word whose sums a rolling window needs beside those of whole words. */
    public int tailRows() {
        return rolling ? WordSums.tailRows(window) : 0;
    }

    /** Sums, for each word of one strategy, the bars that are in the window all through that word. */
    public void sumBases(WordSums whole, WordSums tails, int strategy, WordSums base) {
        if (rolling) {
            base.rolling(whole, tails, window, strategy);
        } else {
            base.expanding(whole, strategy);
        }
    }

    /**
     * A short window may hold one loss repeated, as from trading in and out of a flat price. That has no Sharpe ratio, so it scores
     * 0. It is recognised by an {@code S1 |S1| / S2} below the value returned here. In a longer window such a loss is no accident
     * and ranks last, so the value is 0, which turns the test off.
     */
    double constantLoss() {
        return isShort() && score == Score.SHARPE ? -window * (1 - 1e-14) : 0;
    }

    /**
     * The rule for choosing and for ties: a strategy takes the lead only with a strictly better score, so of equal ones the first
     * to challenge keeps it. {@link VectorWindows#challenge} is its vector twin.
     *
     * @param sum the window's S1
     * @param risk its S2
     * @param leader from {@code at} on, the leader's {@code S1 |S1|}, its S2 and its index
     */
    void challenge(int strategy, double sum, double risk, double[] leader, int at) {
        double gain = gain(sum, risk);
        // Cross-multiplying saves a division.
        if (gain * leader[at + 1] > leader[at] * risk) {
            leader[at] = gain;
            leader[at + 1] = risk;
            leader[at + 2] = strategy;
        }
    }

    /** A window's score is this over its S2. */
    double gain(double sum, double risk) {
        double gain = sum * Math.abs(sum);
        if (score == Score.SORTINO && risk == Score.FLOOR && gain > 0) {
            // Gains with no loss all rank first, and tie.
            return 1;
        }
        return constantLoss() != 0 && risk * constantLoss() > gain ? 0 : gain;
    }
}
