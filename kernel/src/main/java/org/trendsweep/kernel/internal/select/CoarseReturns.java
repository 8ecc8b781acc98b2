package org.trendsweep.kernel.internal.select;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The returns that enter and leave one kind of window during each word, rounded to 16 bits, of which a vector takes four times
 * as many as of doubles. A lane is a quarter of a word, so a vector of signals needs no shuffling. They serve only for bounds.
 * An instance is reused from job to job.
 */
public final class CoarseReturns {
    /** Bars in a quarter of a word. */
    static final int ROWS = Tiles.ROWS / 4;

    /**
     * The rows of a tile: what Buy pays beyond Sell on the bars that enter, and on those that leave; what Sell has lost the
     * window since the quarter began; one row with the cost of a trade; and, with sizes,
     * one with how much less a trade costs among the bars that leave.
     */
    static final int ENTERING = 0;

    static final int LEAVING = ROWS;
    static final int SOLD = 2 * ROWS;
    static final int COST = 3 * ROWS;
    static final int COST_GAP = COST + 1;

    /** At most what rounding adds to a sum over a word: half a unit for each return and each cost that enters or leaves. */
    static final int ROUNDING = 2 * Tiles.ROWS + 8;

    /** The units that a word's returns and costs are given in all. It leaves room for rounding below 2^15. */
    static final double RANGE = 32_000;

    short[] rows = {};

    /** For each word, the size of a unit, and how far a sum of units may be from the true sum. */
    double[] units = {};

    double[] errors = {};

    /** The scored bars. */
    int bars;

    int window;
    boolean rolling;
    double cost;
    double sell;
    private double turn;

    /** Each bar's size; null if positions have none. */
    double @Nullable [] sizes;

    /** Makes room for a job. */
    public void reset(
            int bars, int window, boolean rolling, double cost, boolean shortSelling, double @Nullable [] sizes) {
        this.sizes = sizes;
        this.cost = cost;
        this.bars = bars;
        this.window = window;
        this.rolling = rolling;
        sell = shortSelling ? -1 : 0;
        turn = cost * (1 - sell);
        int words = Tiles.words(bars + 1);
        if (units.length < words) {
            rows = new short[Tiles.length(4L * Tiles.ORIGIN + 4L * (COST_GAP + 1) * words)];
            units = new double[words];
            errors = new double[words];
        }
    }

    /** Where the tile that starts at this word is. */
    static int index(int word) {
        return 4 * Tiles.ORIGIN + 4 * (COST_GAP + 1) * word;
    }

    /** Packs those of some words that need a choice. */
    public void pack(double[] premium, int lanes, int fromWord, int toWord) {
        int first = Math.max(fromWord, window / Tiles.ROWS);
        int end = Math.min(toWord, bars / Tiles.ROWS + 1);
        if (sizes != null) {
            new SizedCoarseReturns(this, premium, sizes).pack(lanes, first, end);
            return;
        }
        double[] in = new double[Tiles.ROWS];
        double[] out = new double[Tiles.ROWS];
        for (int word = first; word < end; word++) {
            double travel = take(premium, word * Tiles.ROWS, in);
            if (rolling) {
                travel += take(premium, word * Tiles.ROWS - window, out);
            }
            units[word] = Math.max(travel / RANGE, Double.MIN_NORMAL);
            // Bounds charge the same for every change of signal, but a path's first bar and the one before it are
            // special.
            errors[word] = ROUNDING * units[word] + (word * Tiles.ROWS <= window + 1 ? 4 * turn : 0);
            round(in, out, 1 / units[word], index(word - word % lanes) + 4 * (word % lanes), 4 * lanes);
        }
    }

    /** Copies a word's premiums, with zeros outside the series, and returns the most that a path's sum can travel over them. */
    private double take(double[] premium, int first, double[] target) {
        int from = Math.max(0, -first);
        int to = Math.min(Tiles.ROWS, bars - first);
        Arrays.fill(target, 0);
        System.arraycopy(premium, first + from, target, from, to - from);
        double even = 0;
        double odd = 0;
        for (int row = 0; row < Tiles.ROWS; row += 2) {
            even += Math.abs(target[row]);
            odd += Math.abs(target[row + 1]);
        }
        return (1 - sell) * (even + odd) + Tiles.ROWS * turn;
    }

    private void round(double[] in, double[] out, double scale, int first, int width) {
        short[] rows = this.rows;
        double flip = (1 - sell) * scale;
        for (int quarter = 0; quarter < 4; quarter++) {
            rows[first + quarter + COST * width] = nearest(turn * scale);
            double sold = 0;
            for (int bar = quarter * ROWS, at = first + quarter; bar < (quarter + 1) * ROWS; bar++, at += width) {
                sold += out[bar] - in[bar];
                rows[at + ENTERING * width] = nearest(in[bar] * flip);
                rows[at + LEAVING * width] = nearest(out[bar] * flip);
                rows[at + SOLD * width] = nearest(sold * (sell * scale));
            }
        }
    }

    /** Adding 1.5 × 2^52 leaves the nearest whole number in a double's last bits, and is quicker than a cast. */
    static short nearest(double value) {
        return (short) Double.doubleToRawLongBits(value + 0x1.8p52);
    }
}
