package org.trendsweep.kernel.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape. It must be a constant: otherwise C2 boxes every vector. */
final class Species {
    // Tiles are padded for eight lanes, so wider vectors are used at 512 bits.
    static final VectorSpecies<Double> D = DoubleVector.SPECIES_PREFERRED.length() > Tiles.MAX_LANES
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    static final VectorSpecies<Long> L = D.withLanes(long.class);
    static final int LANES = D.length();

    private Species() {}
}
