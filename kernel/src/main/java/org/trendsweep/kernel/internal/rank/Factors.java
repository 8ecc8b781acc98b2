package org.trendsweep.kernel.internal.rank;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;

/**
 * A row of scores before its last step, which is {@code weight × (first - second) × scales}. The loops that use the scores take that step themselves, which saves a pass over the row.
 */
public final class Factors {
    /** A row. It is NaN for an asset that is not ranked. */
    final double[] scales;

    /** The padded length of the row. */
    final int count;

    double weight;
    double[] first = {};
    int firstAt;
    double[] second = {};
    int secondAt;

    Factors(int places) {
        count = Row.padded(places);
        scales = Row.of(count);
    }

    double score(int place) {
        return weight * (first[firstAt + place] - second[secondAt + place]) * scales[ORIGIN + place];
    }
}
