package org.trendsweep.kernel.internal.rank;

import org.trendsweep.kernel.internal.tile.Tiles;

/** The layout of a row: its values start at {@link Tiles#ORIGIN}, and are padded to a multiple of {@link #STEP}. */
final class Row {
    /** Four vectors of the widest kind. */
    static final int STEP = 4 * Tiles.MAX_LANES;

    private Row() {}

    static int padded(int count) {
        return (count + STEP - 1) / STEP * STEP;
    }

    /** A row of zeros. */
    static double[] of(int count) {
        return new double[Tiles.ORIGIN + padded(count)];
    }
}
