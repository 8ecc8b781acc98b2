package org.trendsweep.kernel.internal.indicator;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;
import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Indicators to signals. Both kernels compute {@code band - indicator} and shift its sign bit into the word, which
 * needs no mask: masks are slow to turn into bits on JDK 17. The code is written out because a helper that C2 does not
 * inline would box its vectors.
 */
final class VectorSignals {
    private static final int LINE = Scratch.LINE_ROWS * LANES;

    private VectorSignals() {}

    /** Three rows of the matrix times one tile, four bars at a time. */
    static void product(
            double[] weights, int first, int lags, double[] buffer, int halo, double[] band, double[] values) {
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
                DoubleVector change = DOUBLES.cast(DoubleVector.fromArray(D, buffer, at));
                a0 = change.fma(a, a0);
                b0 = change.fma(b, b0);
                c0 = change.fma(c, c0);
                change = DOUBLES.cast(DoubleVector.fromArray(D, buffer, at + LANES));
                a1 = change.fma(a, a1);
                b1 = change.fma(b, b1);
                c1 = change.fma(c, c1);
                change = DOUBLES.cast(DoubleVector.fromArray(D, buffer, at + 2 * LANES));
                a2 = change.fma(a, a2);
                b2 = change.fma(b, b2);
                c2 = change.fma(c, c2);
                change = DOUBLES.cast(DoubleVector.fromArray(D, buffer, at + 3 * LANES));
                a3 = change.fma(a, a3);
                b3 = change.fma(b, b3);
                c3 = change.fma(c, c3);
            }
            DOUBLES.cast(a0).intoArray(values, bandAt);
            DOUBLES.cast(a1).intoArray(values, bandAt + LANES);
            DOUBLES.cast(a2).intoArray(values, bandAt + 2 * LANES);
            DOUBLES.cast(a3).intoArray(values, bandAt + 3 * LANES);
            DOUBLES.cast(b0).intoArray(values, bandAt + LINE);
            DOUBLES.cast(b1).intoArray(values, bandAt + LINE + LANES);
            DOUBLES.cast(b2).intoArray(values, bandAt + LINE + 2 * LANES);
            DOUBLES.cast(b3).intoArray(values, bandAt + LINE + 3 * LANES);
            DOUBLES.cast(c0).intoArray(values, bandAt + 2 * LINE);
            DOUBLES.cast(c1).intoArray(values, bandAt + 2 * LINE + LANES);
            DOUBLES.cast(c2).intoArray(values, bandAt + 2 * LINE + 2 * LANES);
            DOUBLES.cast(c3).intoArray(values, bandAt + 2 * LINE + 3 * LANES);
        }
    }

    /** Packs the signs of the product's three rows into their words. */
    static void pack(double[] values, long[] words, int output) {
        LongVector a = LongVector.zero(L);
        LongVector b = a, c = a;
        for (int at = ORIGIN + (ROWS - 1) * LANES; at >= ORIGIN; at -= LANES) {
            a = LONGS.cast(a)
                    .add(a)
                    .or(LONGS.cast(DOUBLES.cast(DoubleVector.fromArray(D, values, at))
                                    .reinterpretAsLongs())
                            .lanewise(LSHR, 63));
            b = LONGS.cast(b)
                    .add(b)
                    .or(LONGS.cast(DOUBLES.cast(DoubleVector.fromArray(D, values, at + LINE))
                                    .reinterpretAsLongs())
                            .lanewise(LSHR, 63));
            c = LONGS.cast(c)
                    .add(c)
                    .or(LONGS.cast(DOUBLES.cast(DoubleVector.fromArray(D, values, at + 2 * LINE))
                                    .reinterpretAsLongs())
                            .lanewise(LSHR, 63));
        }
        int out = ORIGIN + output * LANES;
        LONGS.cast(a).intoArray(words, out);
        LONGS.cast(b).intoArray(words, out + LANES);
        LONGS.cast(c).intoArray(words, out + 2 * LANES);
    }

    static void copy(long[] source, int from, long[] target, int to) {
        LONGS.cast(LongVector.fromArray(L, source, from)).intoArray(target, to);
    }
}
