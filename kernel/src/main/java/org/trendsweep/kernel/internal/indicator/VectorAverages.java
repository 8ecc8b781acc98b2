package org.trendsweep.kernel.internal.indicator;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.trendsweep.kernel.internal.filter.FilterState;

/** Recursive averages over one word of bars, with a strategy in each lane. */
final class VectorAverages {
    private VectorAverages() {}

    /** Two vectors of strategies, so that one's multiply-add overlaps the other's. */
    static void once(RecursiveAverages averages, int at, int bar, FilterState state, long[] words) {
        double[] changes = state.inputs[0];
        double[] bands = state.band;
        double[] shared = state.shared;
        int past = state.past;
        boolean bare = averages.bare;
        LongVector sign = LongVector.broadcast(L, Long.MIN_VALUE);
        DoubleVector decay0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.decays, at));
        DoubleVector decay1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.decays, at + LANES));
        DoubleVector norm0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.norms, at));
        DoubleVector norm1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.norms, at + LANES));
        DoubleVector weight0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[0], at));
        DoubleVector weight1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[0], at + LANES));
        DoubleVector value0 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at));
        DoubleVector value1 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at + LANES));
        LongVector word0 = LongVector.zero(L);
        LongVector word1 = word0;
        for (int row = bar; row < bar + ROWS; row++) {
            DoubleVector change = DoubleVector.broadcast(D, changes[past + row]);
            value0 = decay0.fma(value0, change);
            value1 = decay1.fma(value1, change);
            DoubleVector sum0 = value0;
            DoubleVector sum1 = value1;
            if (!bare) {
                DoubleVector rest = DoubleVector.broadcast(D, shared[row]);
                sum0 = weight0.fma(value0, rest);
                sum1 = weight1.fma(value1, rest);
            }
            DoubleVector band = DoubleVector.broadcast(D, bands[row]);
            word0 = LONGS.cast(word0)
                    .lanewise(LSHR, 1)
                    .or(LONGS.cast(DOUBLES.cast(norm0.fma(band, sum0)).reinterpretAsLongs())
                            .and(sign));
            word1 = LONGS.cast(word1)
                    .lanewise(LSHR, 1)
                    .or(LONGS.cast(DOUBLES.cast(norm1.fma(band, sum1)).reinterpretAsLongs())
                            .and(sign));
        }
        DOUBLES.cast(value0).intoArray(state.averages, at);
        LONGS.cast(word0).intoArray(words, at);
        DOUBLES.cast(value1).intoArray(state.averages, at + LANES);
        LONGS.cast(word1).intoArray(words, at + LANES);
    }

    /** One vector of strategies, whose three recursions overlap. */
    static void thrice(RecursiveAverages averages, int at, int bar, FilterState state, long[] words) {
        double[] changes = state.inputs[0];
        double[] bands = state.band;
        double[] shared = state.shared;
        int past = state.past;
        int count = averages.decays.length;
        LongVector sign = LongVector.broadcast(L, Long.MIN_VALUE);
        DoubleVector decay = DOUBLES.cast(DoubleVector.fromArray(D, averages.decays, at));
        DoubleVector norm = DOUBLES.cast(DoubleVector.fromArray(D, averages.norms, at));
        DoubleVector weight0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[0], at));
        DoubleVector weight1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[1], at));
        DoubleVector weight2 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[2], at));
        DoubleVector value0 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at));
        DoubleVector value1 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at + count));
        DoubleVector value2 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at + 2 * count));
        LongVector word = LongVector.zero(L);
        for (int row = bar; row < bar + ROWS; row++) {
            value0 = decay.fma(value0, DoubleVector.broadcast(D, changes[past + row]));
            value1 = decay.fma(value1, value0);
            value2 = decay.fma(value2, value1);
            DoubleVector sum = weight0.fma(value0, DoubleVector.broadcast(D, shared[row]));
            sum = weight2.fma(value2, weight1.fma(value1, sum));
            word = LONGS.cast(word)
                    .lanewise(LSHR, 1)
                    .or(LONGS.cast(DOUBLES.cast(norm.fma(DoubleVector.broadcast(D, bands[row]), sum))
                                    .reinterpretAsLongs())
                            .and(sign));
        }
        DOUBLES.cast(value0).intoArray(state.averages, at);
        DOUBLES.cast(value1).intoArray(state.averages, at + count);
        DOUBLES.cast(value2).intoArray(state.averages, at + 2 * count);
        LONGS.cast(word).intoArray(words, at);
    }
}
