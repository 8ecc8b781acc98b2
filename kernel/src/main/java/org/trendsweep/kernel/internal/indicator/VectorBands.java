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
import org.trendsweep.kernel.internal.filter.FilterState;
import org.trendsweep.kernel.internal.tile.Species;

/**
 * Keeps indicators' values and compares four lines of them at a time with a band. Words take their signals as in {@link
 * VectorLines}.
 */
final class VectorBands implements BandKernel {
    private static final int LINE = Scratch.LINE_ROWS * LANES;

    @Override
    public void recurInto(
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
        VectorValues.recur(
                recurrence, buffer, terms, anchored, top, u, v, scales, scalesAt, factors, step, gains, targets);
    }

    @Override
    public void smoothInto(RecursiveAverages averages, int at, int bar, FilterState state, double[] buffer, int line) {
        if (averages.repeated) {
            VectorValues.thrice(averages, at, bar, state, buffer, line);
            VectorValues.thrice(
                    averages, at + Species.LANES, bar, state, buffer, line + Scratch.LINE_ROWS * Species.LANES);
        } else {
            VectorValues.once(averages, at, bar, state, buffer, line);
        }
    }

    @Override
    public void signsAndOutside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width) {
        DoubleVector widths = DOUBLES.cast(DoubleVector.broadcast(D, width));
        double[] buffer = scratch.buffer;
        LongVector word0 = LongVector.zero(L);
        LongVector word1 = word0,
                word2 = word0,
                word3 = word0,
                sign0 = word0,
                sign1 = word0,
                sign2 = word0,
                sign3 = word0;
        for (int at = (ROWS - 1) * LANES; at >= 0; at -= LANES) {
            DoubleVector x0 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, lines + at));
            DoubleVector x1 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, lines + at + LINE));
            DoubleVector x2 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, lines + at + 2 * LINE));
            DoubleVector x3 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, lines + at + 3 * LINE));
            if (subtracted != BandLines.NONE) {
                DoubleVector other = DoubleVector.fromArray(D, buffer, subtracted + at);
                x0 = x0.sub(other);
                x1 = x1.sub(other);
                x2 = x2.sub(other);
                x3 = x3.sub(other);
            }
            DoubleVector edge = DOUBLES.cast(widths.mul(DoubleVector.fromArray(D, scales, ORIGIN + at)));
            // The reinterpretations come first; see Species.
            LongVector value0 = LONGS.cast(DOUBLES.cast(x0).reinterpretAsLongs());
            LongVector room0 =
                    LONGS.cast(DOUBLES.cast(edge.sub(DOUBLES.cast(x0).abs())).reinterpretAsLongs());
            LongVector value1 = LONGS.cast(DOUBLES.cast(x1).reinterpretAsLongs());
            LongVector room1 =
                    LONGS.cast(DOUBLES.cast(edge.sub(DOUBLES.cast(x1).abs())).reinterpretAsLongs());
            LongVector value2 = LONGS.cast(DOUBLES.cast(x2).reinterpretAsLongs());
            LongVector room2 =
                    LONGS.cast(DOUBLES.cast(edge.sub(DOUBLES.cast(x2).abs())).reinterpretAsLongs());
            LongVector value3 = LONGS.cast(DOUBLES.cast(x3).reinterpretAsLongs());
            LongVector room3 =
                    LONGS.cast(DOUBLES.cast(edge.sub(DOUBLES.cast(x3).abs())).reinterpretAsLongs());
            sign0 = LONGS.cast(sign0).add(sign0).or(value0.lanewise(LSHR, 63));
            word0 = LONGS.cast(word0).add(word0).or(room0.lanewise(LSHR, 63));
            sign1 = LONGS.cast(sign1).add(sign1).or(value1.lanewise(LSHR, 63));
            word1 = LONGS.cast(word1).add(word1).or(room1.lanewise(LSHR, 63));
            sign2 = LONGS.cast(sign2).add(sign2).or(value2.lanewise(LSHR, 63));
            word2 = LONGS.cast(word2).add(word2).or(room2.lanewise(LSHR, 63));
            sign3 = LONGS.cast(sign3).add(sign3).or(value3.lanewise(LSHR, 63));
            word3 = LONGS.cast(word3).add(word3).or(room3.lanewise(LSHR, 63));
        }
        int out = ORIGIN + output * LANES;
        LONGS.cast(sign0).intoArray(scratch.words, out);
        LONGS.cast(sign1).intoArray(scratch.words, out + LANES);
        LONGS.cast(sign2).intoArray(scratch.words, out + 2 * LANES);
        LONGS.cast(sign3).intoArray(scratch.words, out + 3 * LANES);
        LONGS.cast(word0).intoArray(scratch.words, out + 4 * LANES);
        LONGS.cast(word1).intoArray(scratch.words, out + 5 * LANES);
        LONGS.cast(word2).intoArray(scratch.words, out + 6 * LANES);
        LONGS.cast(word3).intoArray(scratch.words, out + 7 * LANES);
    }

    @Override
    public void outside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width) {
        DoubleVector widths = DOUBLES.cast(DoubleVector.broadcast(D, width));
        double[] buffer = scratch.buffer;
        LongVector word0 = LongVector.zero(L);
        LongVector word1 = word0, word2 = word0, word3 = word0;
        for (int at = (ROWS - 1) * LANES; at >= 0; at -= LANES) {
            DoubleVector x0 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, lines + at));
            DoubleVector x1 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, lines + at + LINE));
            DoubleVector x2 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, lines + at + 2 * LINE));
            DoubleVector x3 = DOUBLES.cast(DoubleVector.fromArray(D, buffer, lines + at + 3 * LINE));
            if (subtracted != BandLines.NONE) {
                DoubleVector other = DoubleVector.fromArray(D, buffer, subtracted + at);
                x0 = x0.sub(other);
                x1 = x1.sub(other);
                x2 = x2.sub(other);
                x3 = x3.sub(other);
            }
            DoubleVector edge = DOUBLES.cast(widths.mul(DoubleVector.fromArray(D, scales, ORIGIN + at)));
            word0 = LONGS.cast(word0)
                    .add(word0)
                    .or(LONGS.cast(DOUBLES.cast(edge.sub(DOUBLES.cast(x0).abs()))
                                    .reinterpretAsLongs())
                            .lanewise(LSHR, 63));
            word1 = LONGS.cast(word1)
                    .add(word1)
                    .or(LONGS.cast(DOUBLES.cast(edge.sub(DOUBLES.cast(x1).abs()))
                                    .reinterpretAsLongs())
                            .lanewise(LSHR, 63));
            word2 = LONGS.cast(word2)
                    .add(word2)
                    .or(LONGS.cast(DOUBLES.cast(edge.sub(DOUBLES.cast(x2).abs()))
                                    .reinterpretAsLongs())
                            .lanewise(LSHR, 63));
            word3 = LONGS.cast(word3)
                    .add(word3)
                    .or(LONGS.cast(DOUBLES.cast(edge.sub(DOUBLES.cast(x3).abs()))
                                    .reinterpretAsLongs())
                            .lanewise(LSHR, 63));
        }
        int out = ORIGIN + output * LANES;
        LONGS.cast(word0).intoArray(scratch.words, out);
        LONGS.cast(word1).intoArray(scratch.words, out + LANES);
        LONGS.cast(word2).intoArray(scratch.words, out + 2 * LANES);
        LONGS.cast(word3).intoArray(scratch.words, out + 3 * LANES);
    }

    /** No vector operation does this well on JDK 17, but with a constant width the plain loop needs no checks of its indices. */
    @Override
    public void toColumn(double[] line, int at, double[] cells, int first) {
        for (int word = 0; word < LANES; word++) {
            int from = at + word;
            int to = first + word * ROWS * LANES;
            for (int cell = 0; cell < ROWS * LANES; cell += LANES) {
                cells[to + cell] = -line[from + cell];
            }
        }
    }

    @Override
    public void smoothColumns(
            RecursiveAverages averages,
            int at,
            double[] changes,
            double[] shared,
            int warmUp,
            double[] cells,
            int stride) {
        if (averages.repeated) {
            VectorValues.thriceInColumns(averages, at, changes, shared, warmUp, cells, ORIGIN);
            VectorValues.thriceInColumns(averages, at + LANES, changes, shared, warmUp, cells, ORIGIN + stride);
        } else {
            VectorValues.onceInColumns(averages, at, changes, shared, warmUp, cells, stride);
        }
    }
}
