package org.trendsweep.kernel.internal.returns;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.tile.Tiles;

/** What each scored bar pays, in tiles: a row of premiums, then a row of what a change of signal costs, negated. */
public final class Payoffs {
    /** Raw bits, since the kernels select among them with logic. */
    public long[] rows = {};

    /**
     * With sizes, two more rows for each bar, at the same places: bits that are flipped in the cost unless the signal is for
     * cash, and bits that are flipped where it is Buy both now and before.
     */
    public long[] resizes = {};

    /** Each bar's size; null if positions have none. */
    private double @Nullable [] sizes;

    /** The rows of {@link #positions}: the position on Sell, the bits in which that on Buy differs, and all bits if Sell is short. */
    public static final int SELL = 0;

    public static final int FLIP = Tiles.MAX_LANES;
    public static final int SHORT = 2 * Tiles.MAX_LANES;

    /** Rows of equal lanes, for the kernels to load. C2 would repeat a broadcast for every bar. */
    public final long[] positions = new long[3 * Tiles.MAX_LANES];

    /** The position on Sell. */
    private double sell;

    /** How many bars later than its own bar each value is stored. */
    public int shift;

    /** Makes room for a job. Earlier content is left in place, and must not be read. */
    public void reset(int words, int shift, boolean shortSelling, double @Nullable [] sizes) {
        this.sizes = sizes;
        this.shift = shift;
        this.sell = shortSelling ? -1 : 0;
        long sellBits = Double.doubleToRawLongBits(sell);
        Arrays.fill(positions, SELL, FLIP, sellBits);
        Arrays.fill(positions, FLIP, SHORT, sellBits ^ Double.doubleToRawLongBits(1));
        Arrays.fill(positions, SHORT, positions.length, shortSelling ? -1 : 0);
        int length = Tiles.length(Tiles.ORIGIN + 2L * Tiles.ROWS * words);
        if (rows.length < length) {
            rows = new long[length];
        }
        if (sizes != null && resizes.length < length) {
            resizes = new long[length];
        }
    }

    public boolean sized() {
        return sizes != null;
    }

    /** Where the tile that starts at this word is. */
    public static int index(int word) {
        return Tiles.ORIGIN + 2 * Tiles.ROWS * word;
    }

    /** Becomes a single tile that has one word of the source in every lane. */
    void repeat(ReturnKernel kernel, Payoffs source, int word) {
        reset(Tiles.MAX_LANES, 0, source.sell != 0, source.sizes);
        kernel.repeat(source.rows, cell(word, kernel.lanes()), rows);
        if (sized()) {
            kernel.repeat(source.resizes, cell(word, kernel.lanes()), resizes);
        }
    }

    /** Where a word's first premium is. */
    static int cell(int word, int lanes) {
        return index(word - word % lanes) + word % lanes;
    }

    /** The excess return of the cell at {@code at}, given the signals now and before as 0 or -1. */
    double excess(long buy, long before, int at, int lanes) {
        long cost = (buy ^ before) & rows[at + lanes];
        if (sized()) {
            cost ^= ((buy | positions[SHORT]) & resizes[at]) ^ (buy & before & resizes[at + lanes]);
        }
        return Double.longBitsToDouble((buy & positions[FLIP]) ^ positions[SELL]) * Double.longBitsToDouble(rows[at])
                + Double.longBitsToDouble(cost);
    }

    /**
     * Packs a run of whole tiles, taking the premium at {@code first} for bar 0. Bars outside pay and cost nothing. With sizes,
     * the premiums must have been multiplied by them.
     */
    public void pack(double[] premium, int first, double cost, int lanes, int fromWord, int toWord) {
        if (sizes != null) {
            for (int word = fromWord; word < toWord; word++) {
                packSized(premium, sizes, first, cost, lanes, word);
            }
            return;
        }
        long turn = Double.doubleToRawLongBits(-cost * (1 - sell));
        for (int word = fromWord; word < toWord; word++) {
            int at = cell(word, lanes);
            int start = first + word * Tiles.ROWS - shift;
            if (start > first && start + Tiles.ROWS <= premium.length) {
                for (int row = 0; row < Tiles.ROWS; row++, at += 2 * lanes) {
                    rows[at] = Double.doubleToRawLongBits(premium[start + row]);
                    rows[at + lanes] = turn;
                }
                continue;
            }
            for (int bar = start; bar < start + Tiles.ROWS; bar++, at += 2 * lanes) {
                boolean scored = bar >= first && bar < premium.length;
                rows[at] = scored ? Double.doubleToRawLongBits(premium[bar]) : 0;
                rows[at + lanes] = bar == first ? Double.doubleToRawLongBits(-cost) : scored ? turn : 0;
            }
        }
    }

    private void packSized(double[] premium, double[] size, int first, double cost, int lanes, int word) {
        int at = cell(word, lanes);
        int start = first + word * Tiles.ROWS - shift;
        for (int bar = start; bar < start + Tiles.ROWS; bar++, at += 2 * lanes) {
            boolean scored = bar >= first && bar < premium.length;
            double now = scored ? size[bar] : 0;
            double earlier = scored && bar > first ? size[bar - 1] : 0;
            long keep = Double.doubleToRawLongBits(-SizedCosts.of(cost, 1, now, 1, earlier));
            long buy = Double.doubleToRawLongBits(-SizedCosts.of(cost, 1, now, sell, earlier));
            // A turn to short costs what a turn to long does, and staying short what staying long does.
            long turn = sell == 0 ? Double.doubleToRawLongBits(-cost * earlier) : buy ^ keep;
            rows[at] = scored ? Double.doubleToRawLongBits(premium[bar]) : 0;
            rows[at + lanes] = turn;
            resizes[at] = buy ^ turn;
            resizes[at + lanes] = buy ^ turn ^ keep;
        }
    }
}
