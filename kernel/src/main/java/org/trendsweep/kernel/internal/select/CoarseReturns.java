package org.trendsweep.kernel.internal.select;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The payoffs that enter and leave one window during each word, rounded to 16 bits. A vector takes four times as many of those
 * as of doubles, and they serve only for the bounds of {@link Contenders}. A lane is a quarter of a word, so a vector of signals
 * needs no shuffling. An instance is reused from job to job.
 *
 * <p>A bar's four payoffs are approximated by three numbers: what staying on Sell pays, what Buy gains over that, and a penalty
 * for a change of signal that is the same throughout a quarter. What this misses is added to the word's error.
 *
 * <p>A trade at the open starts late: a purchase misses the night's return, and a sale still earns it. This late start is far
 * too large to leave to the error. So it is moved from the gain of its bar to that of the bar before, whose signal earns it.
 */
public final class CoarseReturns {
    /** Bars in a quarter of a word. */
    static final int ROWS = Tiles.ROWS / 4;

    /** The rows of a tile that hold what Buy gains on the bars that enter the window, and on those that leave it. */
    static final int ENTERING = 0;

    static final int LEAVING = ROWS;

    /** The rows with the running fall in the window's sum for a strategy that stays on Sell, restarted in each quarter. */
    static final int SOLD = 2 * ROWS;

    /** The row with the penalty on the bars that enter, and the row with how much smaller it is on those that leave. */
    static final int PENALTY = 3 * ROWS;

    static final int PENALTY_GAP = PENALTY + 1;

    /** At most what rounding adds to a sum over a word: half a unit for each gain and each penalty that enters or leaves. */
    static final int ROUNDING = 2 * Tiles.ROWS + 8;

    /** The units that a word's payoffs are given in all. It leaves room for rounding below 2^15. */
    static final double RANGE = 32_000;

    short[] rows = {};

    /** For each word, the return that one unit stands for, and how far a sum of units may be from the true sum. */
    double[] units = {};

    double[] errors = {};

    /** For each tile, by its first word, whether its row {@link #PENALTY_GAP} holds anything but zeros. */
    boolean[] hasGap = {};

    /** The scored bars. */
    int bars;

    /** Makes room for a job. */
    public void reset(int barCount) {
        bars = barCount;
        int words = Tiles.words(bars + 1);
        if (units.length < words) {
            rows = new short[Tiles.length(4L * Tiles.ORIGIN + 4L * (PENALTY_GAP + 1) * words)];
            units = new double[words];
            errors = new double[words];
            hasGap = new boolean[words];
        }
    }

    /** Where the tile that starts at this word is. */
    static int index(int word) {
        return 4 * Tiles.ORIGIN + 4 * (PENALTY_GAP + 1) * word;
    }

    /** Fills those of a run of whole tiles in which a window of this many bars is full. {@code leaving} is null unless it rolls. */
    public void fill(
            SelectKernel kernel,
            Payoffs entering,
            @Nullable Payoffs leaving,
            int window,
            int fromWord,
            int toWord,
            Leaders leaders) {
        int lanes = kernel.lanes();
        for (int word = Math.max(fromWord, window / Tiles.ROWS / lanes * lanes); word < toWord; word += lanes) {
            kernel.round(entering, leaving, word, this, leaders);
        }
    }
}
