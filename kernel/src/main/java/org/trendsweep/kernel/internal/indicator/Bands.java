package org.trendsweep.kernel.internal.indicator;

import java.util.function.IntToDoubleFunction;

/**
 * The widths of some bands, as shares of the price. Each indicator is computed once. It then gives its plain signals, and for each
 * band the bars on which it is outside that band, on either side.
 */
public final class Bands {
    final double[] widths;

    /** Takes at least one width, and only widths above zero. */
    public Bands(double[] widths) {
        this.widths = widths.clone();
    }

    /** The rows of signals for each strategy. All strategies' plain signals come first, then those of one band after another. */
    public int layers() {
        return 1 + widths.length;
    }

    /**
     * Indicators whose signals are those layers.
     *
     * @param norm for each strategy, the absolute sum of its weights. A band is on the scale of those weights.
     */
    public Indicators around(Indicators plain, IntToDoubleFunction norm) {
        if (plain instanceof RecursiveAverages averages) {
            return new BandedAverages(averages, this);
        } else if (plain instanceof Recurrence recurrence) {
            return recurrence.banded(this, norm);
        } else if (plain instanceof LineIndicators lines) {
            return new BandedTiles(lines, lines::values, lines.outputRows(), this);
        }
        WeightMatrix matrix = (WeightMatrix) plain;
        return new BandedTiles(matrix, matrix::values, matrix.outputRows(), this);
    }
}
