package org.trendsweep.kernel.internal.returns;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;

/** Copies between {@link BarTable}s. */
final class VectorTables {
    /** A vector loaded from here has all bits set in as many of its first lanes as it starts before the middle. */
    private static final long[] MASKS = new long[2 * LANES];

    static {
        Arrays.fill(MASKS, 0, LANES, -1);
    }

    private VectorTables() {}

    static void repeat(long[] source, int from, long[] target, int at, int count) {
        for (int cell = 0; cell < count * LANES; cell += LANES) {
            LONGS.cast(LongVector.broadcast(L, source[from + cell])).intoArray(target, at + cell);
        }
    }

    static void splice(
            long[] first, int firstAt, long[] second, int secondAt, int split, long[] target, int at, int count) {
        LongVector fromFirst = LONGS.cast(LongVector.fromArray(L, MASKS, LANES - split));
        for (int cell = 0; cell < count * LANES; cell += LANES) {
            LongVector rest = LONGS.cast(LongVector.fromArray(L, second, secondAt + cell));
            LONGS.cast(rest.lanewise(XOR, LongVector.fromArray(L, first, firstAt + cell))
                            .and(fromFirst)
                            .lanewise(XOR, rest))
                    .intoArray(target, at + cell);
        }
    }
}
