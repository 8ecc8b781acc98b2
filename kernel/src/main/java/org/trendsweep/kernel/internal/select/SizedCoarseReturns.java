package org.trendsweep.kernel.internal.select;

import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * Packs {@link CoarseReturns} for positions with sizes. Resizing is part of what Buy and Sell pay. What a change of signal costs
 * beyond that varies with the size, so each quarter of a word gets one figure, and the distance from it goes into the word's error.
 */
final class SizedCoarseReturns {
    private static final int ROWS = CoarseReturns.ROWS;

    private final CoarseReturns target;
    private final double[] premium;
    private final double[] sizes;
    private final Word entering = new Word();
    private final Word leaving = new Word();

    /** One word's bars, unrounded. */
    private static final class Word {
        /** What Sell pays, and what Buy pays beyond that. */
        final double[] sold = new double[Tiles.ROWS];

        final double[] bought = new double[Tiles.ROWS];

        /** For each quarter, the cost of a change of signal. */
        final double[] turns = new double[Tiles.ROWS / ROWS];

        /** The most that a sum can travel, and the most by which those costs can mislead. */
        double travel;

        double error;
    }

    SizedCoarseReturns(CoarseReturns target, double[] premium, double[] sizes) {
        this.target = target;
        this.premium = premium;
        this.sizes = sizes;
    }

    void pack(int lanes, int fromWord, int toWord) {
        for (int word = fromWord; word < toWord; word++) {
            take(word * Tiles.ROWS, entering);
            if (target.rolling) {
                take(word * Tiles.ROWS - target.window, leaving);
            }
            double unit = Math.max((entering.travel + leaving.travel) / CoarseReturns.RANGE, Double.MIN_NORMAL);
            target.units[word] = unit;
            target.errors[word] = CoarseReturns.ROUNDING * unit + entering.error + leaving.error;
            round(1 / unit, CoarseReturns.index(word - word % lanes) + 4 * (word % lanes), 4 * lanes);
        }
    }

    private void take(int first, Word word) {
        double sell = target.sell;
        double cost = target.cost;
        double travel = 0;
        double error = 0;
        for (int quarter = 0; quarter < word.turns.length; quarter++) {
            int start = first + quarter * ROWS;
            // Any size will do as the reference, and the middle one is nearest to the rest.
            double middle = sizes[Math.max(0, Math.min(premium.length - 1, start + ROWS / 2))];
            for (int bar = start, row = quarter * ROWS; bar < start + ROWS; bar++, row++) {
                boolean scored = bar >= 0 && bar < premium.length;
                double now = scored ? sizes[bar] : 0;
                double earlier = scored && bar > 0 ? sizes[bar - 1] : 0;
                double pays = scored ? premium[bar] : 0;
                double resized = Math.abs(now - earlier);
                word.sold[row] = sell * (pays + cost * resized);
                word.bought[row] = pays - cost * resized - word.sold[row];
                travel += Math.abs(pays) + cost * resized;
                // Beyond resizing, a change of signal trades the earlier size, or up to twice the resizing less.
                error += Math.abs(earlier - middle) + 2 * resized;
            }
            word.turns[quarter] = cost * (1 - sell) * middle;
            travel += ROWS * cost * middle;
        }
        word.travel = (1 - sell) * travel;
        word.error = (1 - sell) * cost * error;
    }

    private void round(double scale, int first, int width) {
        short[] rows = target.rows;
        for (int quarter = 0; quarter < entering.turns.length; quarter++) {
            short cost = CoarseReturns.nearest(entering.turns[quarter] * scale);
            rows[first + quarter + CoarseReturns.COST * width] = cost;
            rows[first + quarter + CoarseReturns.COST_GAP * width] =
                    (short) (cost - CoarseReturns.nearest(leaving.turns[quarter] * scale));
            double lost = 0;
            for (int bar = quarter * ROWS, at = first + quarter; bar < (quarter + 1) * ROWS; bar++, at += width) {
                lost += leaving.sold[bar] - entering.sold[bar];
                rows[at + CoarseReturns.ENTERING * width] = CoarseReturns.nearest(entering.bought[bar] * scale);
                rows[at + CoarseReturns.LEAVING * width] = CoarseReturns.nearest(leaving.bought[bar] * scale);
                rows[at + CoarseReturns.SOLD * width] = CoarseReturns.nearest(lost * scale);
            }
        }
    }
}
