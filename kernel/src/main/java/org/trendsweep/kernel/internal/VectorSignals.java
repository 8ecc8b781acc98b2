package org.trendsweep.kernel.internal;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.trendsweep.kernel.internal.Species.D;
import static org.trendsweep.kernel.internal.Species.DOUBLES;
import static org.trendsweep.kernel.internal.Species.L;
import static org.trendsweep.kernel.internal.Species.LANES;
import static org.trendsweep.kernel.internal.Species.LONGS;
import static org.trendsweep.kernel.internal.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.Tiles.ROWS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Indicators to signals. Both kernels compute {@code band - indicator} and shift its sign bit into the word, which
 * needs no mask: masks are slow to turn into bits on JDK 17. The code is written out because a helper that C2 does not
 * inline would box its vectors.
 */
final class VectorSignals {
    private VectorSignals() {}

    /** Three rows of the matrix times one tile, four bars at a time. */
    static void product(
            double[] weights, int first, int lags, double[] panel, int halo, double[] band, long[] words, int output) {
        LongVector sign = LONGS.cast(LongVector.broadcast(L, Long.MIN_VALUE));
        int out = ORIGIN + output * LANES;
        for (int row = 0; row < ROWS; row += 4) {
            int bandAt = ORIGIN + row * LANES;
            DoubleVector a0 = DoubleVector.fromArray(D, band, bandAt);
            DoubleVector a1 = DoubleVector.fromArray(D, band, bandAt + LANES);
            DoubleVector a2 = DoubleVector.fromArray(D, band, bandAt + 2 * LANES);
            DoubleVector a3 = DoubleVector.fromArray(D, band, bandAt + 3 * LANES);
            DoubleVector b0 = a0, b1 = a1, b2 = a2, b3 = a3;
            DoubleVector c0 = a0, c1 = a1, c2 = a2, c3 = a3;
            int latest = ORIGIN + (halo + row - 1) * LANES;
            for (int lag = 0; lag < lags; lag++) {
                int at = latest - lag * LANES;
                DoubleVector a = DoubleVector.broadcast(D, weights[first + 3 * lag]);
                DoubleVector b = DoubleVector.broadcast(D, weights[first + 3 * lag + 1]);
                DoubleVector c = DoubleVector.broadcast(D, weights[first + 3 * lag + 2]);
                DoubleVector change = DOUBLES.cast(DoubleVector.fromArray(D, panel, at));
                a0 = change.fma(a, a0);
                b0 = change.fma(b, b0);
                c0 = change.fma(c, c0);
                change = DOUBLES.cast(DoubleVector.fromArray(D, panel, at + LANES));
                a1 = change.fma(a, a1);
                b1 = change.fma(b, b1);
                c1 = change.fma(c, c1);
                change = DOUBLES.cast(DoubleVector.fromArray(D, panel, at + 2 * LANES));
                a2 = change.fma(a, a2);
                b2 = change.fma(b, b2);
                c2 = change.fma(c, c2);
                change = DOUBLES.cast(DoubleVector.fromArray(D, panel, at + 3 * LANES));
                a3 = change.fma(a, a3);
                b3 = change.fma(b, b3);
                c3 = change.fma(c, c3);
            }
            LONGS.cast(LONGS.cast(LongVector.fromArray(L, words, out))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(a0).reinterpretAsLongs())
                                    .and(sign))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(a1).reinterpretAsLongs())
                                    .and(sign))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(a2).reinterpretAsLongs())
                                    .and(sign))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(a3).reinterpretAsLongs())
                                    .and(sign)))
                    .intoArray(words, out);
            LONGS.cast(LONGS.cast(LongVector.fromArray(L, words, out + LANES))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(b0).reinterpretAsLongs())
                                    .and(sign))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(b1).reinterpretAsLongs())
                                    .and(sign))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(b2).reinterpretAsLongs())
                                    .and(sign))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(b3).reinterpretAsLongs())
                                    .and(sign)))
                    .intoArray(words, out + LANES);
            LONGS.cast(LONGS.cast(LongVector.fromArray(L, words, out + 2 * LANES))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(c0).reinterpretAsLongs())
                                    .and(sign))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(c1).reinterpretAsLongs())
                                    .and(sign))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(c2).reinterpretAsLongs())
                                    .and(sign))
                            .lanewise(LSHR, 1)
                            .or(LONGS.cast(DOUBLES.cast(c3).reinterpretAsLongs())
                                    .and(sign)))
                    .intoArray(words, out + 2 * LANES);
        }
    }

    static void copy(long[] source, int from, long[] target, int to) {
        LONGS.cast(LongVector.fromArray(L, source, from)).intoArray(target, to);
    }
}
