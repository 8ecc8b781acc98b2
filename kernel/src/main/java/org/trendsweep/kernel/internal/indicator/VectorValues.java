package org.trendsweep.kernel.internal.indicator;

import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import jdk.incubator.vector.DoubleVector;
import org.trendsweep.kernel.internal.filter.FilterState;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The recursions of {@link VectorLines} and {@link VectorAverages} for bands and scaled forecasts, which need the indicators'
 * values and not their signs. They are loops of their own so that a study without bands pays nothing for them.
 */
final class VectorValues {
    private VectorValues() {}

    static void recur(
            Recurrence recurrence,
            double[] buffer,
            int terms,
            boolean anchored,
            int top,
            int u,
            int v,
            double[] scales,
            int scalesAt,
            double[] factors,
            int step,
            double[] gains,
            int[] targets) {
        boolean carried = recurrence.carried;
        boolean decays = recurrence.decay != 1;
        DoubleVector decay = DOUBLES.cast(DoubleVector.broadcast(D, recurrence.decay));
        DoubleVector factor0 = DOUBLES.cast(DoubleVector.broadcast(D, factors[step]));
        DoubleVector factor1 = DOUBLES.cast(DoubleVector.broadcast(D, factors[step + 1]));
        DoubleVector factor2 = DOUBLES.cast(DoubleVector.broadcast(D, factors[step + 2]));
        DoubleVector factor3 = DOUBLES.cast(DoubleVector.broadcast(D, factors[step + 3]));
        DoubleVector gain0 = DOUBLES.cast(DoubleVector.broadcast(D, gains[step]));
        DoubleVector gain1 = DOUBLES.cast(DoubleVector.broadcast(D, gains[step + 1]));
        DoubleVector gain2 = DOUBLES.cast(DoubleVector.broadcast(D, gains[step + 2]));
        DoubleVector gain3 = DOUBLES.cast(DoubleVector.broadcast(D, gains[step + 3]));
        int line0 = targets[0], line1 = targets[1], line2 = targets[2], line3 = targets[3];
        for (int at = 0; at < ROWS * LANES; at += LANES) {
            DoubleVector x0 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, terms + at));
            DoubleVector x1 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, terms + at - LANES));
            DoubleVector x2 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, terms + at - 2 * LANES));
            DoubleVector x3 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, terms + at - 3 * LANES));
            if (anchored) {
                DoubleVector level = DoubleVector.fromArray(D, buffer, top + at);
                x0 = x0.sub(level);
                x1 = x1.sub(level);
                x2 = x2.sub(level);
                x3 = x3.sub(level);
            }
            if (decays) {
                x0 = decay.fma(DoubleVector.fromArray(D, buffer, u + at), x0);
                x1 = decay.fma(x0, x1);
                x2 = decay.fma(x1, x2);
                x3 = decay.fma(x2, x3);
            } else {
                x0 = DOUBLES.cast(x0).add(DoubleVector.fromArray(D, buffer, u + at));
                x1 = DOUBLES.cast(x1).add(x0);
                x2 = DOUBLES.cast(x2).add(x1);
                x3 = DOUBLES.cast(x3).add(x2);
            }
            DOUBLES.cast(x3).intoArray(buffer, u + at);
            if (carried) {
                x0 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, v + at)).add(x0);
                x1 = DOUBLES.cast(x0).add(x1);
                x2 = DOUBLES.cast(x1).add(x2);
                x3 = DOUBLES.cast(x2).add(x3);
                DOUBLES.cast(x3).intoArray(buffer, v + at);
            }
            DoubleVector scale = DOUBLES.cast(DoubleVector.fromArray(D, scales, scalesAt + at));
            DOUBLES.cast(gain0.mul(scale.fma(factor0, x0))).intoArray(buffer, line0 + at);
            DOUBLES.cast(gain1.mul(scale.fma(factor1, x1))).intoArray(buffer, line1 + at);
            DOUBLES.cast(gain2.mul(scale.fma(factor2, x2))).intoArray(buffer, line2 + at);
            DOUBLES.cast(gain3.mul(scale.fma(factor3, x3))).intoArray(buffer, line3 + at);
        }
    }

    static void once(RecursiveAverages averages, int at, int bar, FilterState state, double[] buffer, int line) {
        double[] changes = state.inputs[0];
        double[] shared = state.shared;
        double[] overBand = state.overBand;
        int past = state.past;
        DoubleVector decay0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.decays, at));
        DoubleVector decay1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.decays, at + LANES));
        DoubleVector norm0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.ownNorms, at));
        DoubleVector norm1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.ownNorms, at + LANES));
        DoubleVector weight0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[0], at));
        DoubleVector weight1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[0], at + LANES));
        DoubleVector value0 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at));
        DoubleVector value1 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at + LANES));
        for (int row = bar; row < bar + ROWS; row++) {
            DoubleVector change = DoubleVector.broadcast(D, changes[past + row]);
            DoubleVector rest = DoubleVector.broadcast(D, shared[row]);
            DoubleVector scale = DOUBLES.cast(DoubleVector.broadcast(D, overBand[row]));
            value0 = decay0.fma(value0, change);
            value1 = decay1.fma(value1, change);
            int cell = line + (row - bar) * LANES;
            DOUBLES.cast(scale.fma(weight0.fma(value0, rest), norm0)).intoArray(buffer, cell);
            DOUBLES.cast(scale.fma(weight1.fma(value1, rest), norm1))
                    .intoArray(buffer, cell + Scratch.LINE_ROWS * LANES);
        }
        DOUBLES.cast(value0).intoArray(state.averages, at);
        DOUBLES.cast(value1).intoArray(state.averages, at + LANES);
    }

    static void thrice(RecursiveAverages averages, int at, int bar, FilterState state, double[] buffer, int line) {
        double[] changes = state.inputs[0];
        double[] shared = state.shared;
        double[] overBand = state.overBand;
        int past = state.past;
        int count = averages.decays.length;

        DoubleVector decay = DOUBLES.cast(DoubleVector.fromArray(D, averages.decays, at));
        DoubleVector norm = DOUBLES.cast(DoubleVector.fromArray(D, averages.ownNorms, at));
        DoubleVector weight0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[0], at));
        DoubleVector weight1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[1], at));
        DoubleVector weight2 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[2], at));
        DoubleVector value0 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at));
        DoubleVector value1 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at + count));
        DoubleVector value2 = DOUBLES.cast(DoubleVector.fromArray(D, state.averages, at + 2 * count));
        for (int row = bar; row < bar + ROWS; row++) {
            value0 = decay.fma(value0, DoubleVector.broadcast(D, changes[past + row]));
            value1 = decay.fma(value1, value0);
            value2 = decay.fma(value2, value1);
            DoubleVector sum = weight0.fma(value0, DoubleVector.broadcast(D, shared[row]));
            sum = weight2.fma(value2, weight1.fma(value1, sum));
            DOUBLES.cast(DOUBLES.cast(sum).fma(DoubleVector.broadcast(D, overBand[row]), norm))
                    .intoArray(buffer, line + (row - bar) * LANES);
        }
        DOUBLES.cast(value0).intoArray(state.averages, at);
        DOUBLES.cast(value1).intoArray(state.averages, at + count);
        DOUBLES.cast(value2).intoArray(state.averages, at + 2 * count);
    }

    /** The bars of the warm-up are all written to bar 0, which then overwrites them. */
    static void onceInColumns(
            RecursiveAverages averages,
            int at,
            double[] changes,
            double[] shared,
            int warmUp,
            double[] cells,
            int stride) {
        DoubleVector decay0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.decays, at));
        DoubleVector decay1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.decays, at + LANES));
        DoubleVector weight0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[0], at));
        DoubleVector weight1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[0], at + LANES));
        DoubleVector scale0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.toUnitNorm, at));
        DoubleVector scale1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.toUnitNorm, at + LANES));
        DoubleVector value0 = DoubleVector.zero(D);
        DoubleVector value1 = value0;
        for (int index = 0; index < changes.length; index++) {
            DoubleVector change = DoubleVector.broadcast(D, changes[index]);
            DoubleVector rest = DoubleVector.broadcast(D, shared[index]);
            value0 = decay0.fma(value0, change);
            value1 = decay1.fma(value1, change);
            int cell = Tiles.ORIGIN + Math.max(index - warmUp, 0) * LANES;
            DOUBLES.cast(scale0.mul(weight0.fma(value0, rest))).intoArray(cells, cell);
            DOUBLES.cast(scale1.mul(weight1.fma(value1, rest))).intoArray(cells, cell + stride);
        }
    }

    static void thriceInColumns(
            RecursiveAverages averages,
            int at,
            double[] changes,
            double[] shared,
            int warmUp,
            double[] cells,
            int first) {
        DoubleVector decay = DOUBLES.cast(DoubleVector.fromArray(D, averages.decays, at));
        DoubleVector scale = DOUBLES.cast(DoubleVector.fromArray(D, averages.toUnitNorm, at));
        DoubleVector weight0 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[0], at));
        DoubleVector weight1 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[1], at));
        DoubleVector weight2 = DOUBLES.cast(DoubleVector.fromArray(D, averages.weights[2], at));
        DoubleVector value0 = DoubleVector.zero(D);
        DoubleVector value1 = value0, value2 = value0;
        for (int index = 0; index < changes.length; index++) {
            value0 = decay.fma(value0, DoubleVector.broadcast(D, changes[index]));
            value1 = decay.fma(value1, value0);
            value2 = decay.fma(value2, value1);
            DoubleVector sum = weight0.fma(value0, DoubleVector.broadcast(D, shared[index]));
            sum = weight2.fma(value2, weight1.fma(value1, sum));
            DOUBLES.cast(scale.mul(sum)).intoArray(cells, first + Math.max(index - warmUp, 0) * LANES);
        }
    }
}
