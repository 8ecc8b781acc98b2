package org.trendsweep.kernel.internal;

import java.util.function.IntToDoubleFunction;

/**
 * The widths of some bands, as shares of the price. Each indicator is computed once and compared with both edges of every band.
 */
public final class Bands {
    /** Where an indicator is above the band, and where it is above the band's lower edge. */
    public static final int UPPER = 0;

    public static final int LOWER = 1;

    final double[] widths;

    public Bands(double[] widths) {
        this.widths = widths.clone();
    }

    /** The rows of signals that each strategy takes: two edges for each band. */
    public int edges() {
        return 2 * widths.length;
    }

    /** The row of one strategy's comparison with one edge, among this many strategies. */
    public static int row(int band, int edge, int strategy, int strategies) {
        return (2 * band + edge) * strategies + strategy;
    }

    /**
     * Indicators whose signals are those comparisons, in the order of {@link #row}.
     *
     * @param size for each strategy, the absolute sum of its weights. A band is on the scale of those weights.
     */
    public Indicators around(Indicators plain, IntToDoubleFunction size) {
        if (plain instanceof RecursiveAverages averages) {
            return new BandedAverages(averages, this);
        } else if (plain instanceof Recurrence recurrence) {
            return new BandedTiles(recurrence, recurrence.values(size), this);
        } else if (plain instanceof LineIndicators lines) {
            return new BandedTiles(lines, lines::values, this);
        }
        WeightMatrix matrix = (WeightMatrix) plain;
        return new BandedTiles(matrix, matrix::values, this);
    }
}
