package org.trendsweep.kernel.internal.tile;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape. It must be a constant: otherwise C2 boxes every vector. */
public final class Species {
    // Tiles are padded for eight lanes, so wider vectors are used at 512 bits.
    public static final VectorSpecies<Double> D = DoubleVector.SPECIES_PREFERRED.length() > Tiles.MAX_LANES
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    public static final VectorSpecies<Long> L = D.withLanes(long.class);
    public static final VectorSpecies<Short> S = D.withLanes(short.class);
    public static final int LANES = D.length();

    /**
     * C2 keeps a vector in a register only if it knows its exact class. Where it does not, JDK 17 guesses from type
     * profiles, which may be missing or filled by other code, and a failed guess boxes the vector for good. A cast to these
     * classes costs nothing and needs no guess. So cast a vector that was loaded, broadcast, reinterpreted or carried by a
     * loop before calling a method on it, and cast the result of any operation before storing or reinterpreting it.
     *
     * <p>Keep reinterpretations out of the end of a long method. After some fifty vector operations C2 puts off further
     * inlining, and JDK 17 boxes a reinterpretation that straddles that point.
     */
    public static final Class<? extends DoubleVector> DOUBLES =
            DoubleVector.zero(D).getClass();

    public static final Class<? extends LongVector> LONGS = LongVector.zero(L).getClass();

    public static final Class<? extends ShortVector> SHORTS =
            ShortVector.zero(S).getClass();

    private Species() {}
}
