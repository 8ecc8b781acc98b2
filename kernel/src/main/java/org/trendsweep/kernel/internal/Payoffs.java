package org.trendsweep.kernel.internal;

/** What each scored bar pays, in tiles: a row of premiums, then a row of what a change of signal costs, negated. */
public final class Payoffs {
    /** Raw bits, since the kernels select among them with logic. */
    long[] rows = {};

    /** The position on Sell. */
    double sell;

    /** How many bars later than its own bar each value is stored. */
    int shift;

    /** Makes room for a job. What was held before is void. */
    public void reset(int words, int shift, boolean shortSelling) {
        this.shift = shift;
        this.sell = shortSelling ? -1 : 0;
        int length = Tiles.length(Tiles.ORIGIN + 2L * Tiles.ROWS * words);
        if (rows.length < length) {
            rows = new long[length];
        }
    }

    /** Where the tile that starts at this word is. */
    static int index(int word) {
        return Tiles.ORIGIN + 2 * Tiles.ROWS * word;
    }

    /** Packs a run of whole tiles. Bars outside the premiums pay and cost nothing. */
    public void pack(double[] premium, double cost, int lanes, int fromWord, int toWord) {
        long turn = Double.doubleToRawLongBits(-cost * (1 - sell));
        for (int word = fromWord; word < toWord; word++) {
            int at = index(word - word % lanes) + word % lanes;
            for (int row = 0, bar = word * Tiles.ROWS - shift; row < Tiles.ROWS; row++, bar++, at += 2 * lanes) {
                boolean scored = bar >= 0 && bar < premium.length;
                rows[at] = scored ? Double.doubleToRawLongBits(premium[bar]) : 0;
                rows[at + lanes] = bar == 0 ? Double.doubleToRawLongBits(-cost) : scored ? turn : 0;
            }
        }
    }
}
