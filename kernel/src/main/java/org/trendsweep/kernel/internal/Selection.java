package org.trendsweep.kernel.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The best strategy before every bar. */
public final class Selection {
    private Selection() {}

    /**
     * Writes into {@code choices}, for each bar of a run of whole tiles, the first strategy with the best score over the
     * window that ends just before that bar. Bars before the first full window get a meaningless value.
     *
     * @param leaving the payoffs shifted by a rolling window's length, or null for an expanding window
     */
    public static void choose(
            Kernel kernel,
            Signals signals,
            Payoffs payoffs,
            @Nullable Payoffs leaving,
            Score score,
            WordSums base,
            int window,
            int fromWord,
            int toWord,
            int[] choices,
            Scratch scratch) {
        int lanes = kernel.lanes();
        int firstWord = window / Tiles.ROWS / lanes * lanes;
        // A window shorter than a word is handled in runs of its own length; the last overlaps the one before.
        int span = leaving == null ? Tiles.ROWS : Math.min(window, Tiles.ROWS);
        for (int word = Math.max(fromWord, firstWord); word < toWord; word += lanes) {
            for (int row = 0; row < Tiles.ROWS; row += span) {
                int from = Math.min(row, Tiles.ROWS - span);
                clear(scratch.leader, from, from + span, lanes);
                kernel.select(signals, payoffs, leaving, score, base, word, from, from + span, scratch);
            }
            unpack(scratch.leader, lanes, choices, word * Tiles.ROWS);
        }
    }

    private static void clear(double[] leader, int from, int to, int lanes) {
        // A score of -1/0 loses to any strategy.
        for (int row = from; row < to; row++) {
            int at = Tiles.ORIGIN + 3 * lanes * row;
            Arrays.fill(leader, at, at + lanes, -1);
            Arrays.fill(leader, at + lanes, at + 3 * lanes, 0);
        }
    }

    private static void unpack(double[] leader, int lanes, int[] choices, int firstBar) {
        for (int lane = 0; lane < lanes; lane++) {
            int bar = firstBar + lane * Tiles.ROWS;
            for (int row = 0, at = Tiles.ORIGIN + 2 * lanes + lane; row < Tiles.ROWS; row++, at += 3 * lanes) {
                choices[bar + row] = (int) leader[at];
            }
        }
    }
}
