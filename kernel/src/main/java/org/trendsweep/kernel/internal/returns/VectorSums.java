package org.trendsweep.kernel.internal.returns;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;

/** Signals to the sums of their returns over each word. */
final class VectorSums {
    private VectorSums() {}

    /**
     * Adds a strategy's returns on the rows {@code to - 1} down to {@code from} to its sums in {@code start}, and stores the result
     * in {@code sums}. It takes two strategies, which may be the same, so that they share each row's four loads. It has one loop
     * only, since JDK 17 boxes a vector that two nested loops carry.
     *
     * @param start null to start from zero
     */
    static void accumulate(
            Signals signals,
            int first,
            int second,
            int word,
            Payoffs payoffs,
            Score score,
            int from,
            int to,
            @Nullable WordSums start,
            WordSums sums) {
        long[] cells = payoffs.cells;
        int tile = payoffs.index(word);
        long[] bits = signals.bits;
        int at0 = signals.index(first, word);
        int at1 = signals.index(second, word);
        int out0 = sums.index(first, word);
        int out1 = sums.index(second, word);
        WordSums known = start == null ? WordSums.ZERO : start;
        int in0 = start == null ? 0 : out0;
        int in1 = start == null ? 0 : out1;

        LongVector word0 = LONGS.cast(LongVector.fromArray(L, bits, at0));
        LongVector buy0 = word0.lanewise(LSHL, ROWS - to).lanewise(ASHR, 63);
        LongVector earlier0 = word0.add(word0)
                .or(LONGS.cast(LongVector.fromArray(L, bits, at0 - 1)).lanewise(LSHR, 63))
                .lanewise(LSHL, ROWS - to);
        DoubleVector sum0 = DoubleVector.fromArray(D, known.s1, in0);
        DoubleVector squares0 = DoubleVector.fromArray(D, known.s2, in0);
        LongVector word1 = LONGS.cast(LongVector.fromArray(L, bits, at1));
        LongVector buy1 = word1.lanewise(LSHL, ROWS - to).lanewise(ASHR, 63);
        LongVector earlier1 = word1.add(word1)
                .or(LONGS.cast(LongVector.fromArray(L, bits, at1 - 1)).lanewise(LSHR, 63))
                .lanewise(LSHL, ROWS - to);
        DoubleVector sum1 = DoubleVector.fromArray(D, known.s1, in1);
        DoubleVector squares1 = DoubleVector.fromArray(D, known.s2, in1);
        // AVX2 has no signed shift of longs, so a top bit is spread by subtracting it from zero.
        LongVector zero = LONGS.cast(LongVector.zero(L));
        boolean capped = score != Score.SHARPE;

        for (int row = to - 1; row >= from; row--) {
            int cell = tile + Payoffs.COLUMNS * LANES * row;
            LongVector a = LongVector.fromArray(L, cells, cell);
            LongVector b = LongVector.fromArray(L, cells, cell + LANES);
            LongVector c = LongVector.fromArray(L, cells, cell + 2 * LANES);
            LongVector d = LongVector.fromArray(L, cells, cell + 3 * LANES);
            LongVector before0 = zero.sub(LONGS.cast(earlier0).lanewise(LSHR, 63));
            DoubleVector x0 = DOUBLES.cast(LONGS.cast(LONGS.cast(before0)
                            .and(d)
                            .lanewise(XOR, c)
                            .and(buy0)
                            .lanewise(XOR, LONGS.cast(before0).and(b).lanewise(XOR, a)))
                    .reinterpretAsDoubles());
            LongVector before1 = zero.sub(LONGS.cast(earlier1).lanewise(LSHR, 63));
            DoubleVector x1 = DOUBLES.cast(LONGS.cast(LONGS.cast(before1)
                            .and(d)
                            .lanewise(XOR, c)
                            .and(buy1)
                            .lanewise(XOR, LONGS.cast(before1).and(b).lanewise(XOR, a)))
                    .reinterpretAsDoubles());

            sum0 = DOUBLES.cast(sum0).add(x0);
            sum1 = DOUBLES.cast(sum1).add(x1);
            if (capped) {
                x0 = x0.blend(0, x0.compare(GT, score.cap));
                x1 = x1.blend(0, x1.compare(GT, score.cap));
            }
            squares0 = DOUBLES.cast(squares0).add(DOUBLES.cast(x0).mul(x0));
            buy0 = before0;
            earlier0 = LONGS.cast(earlier0).add(earlier0);
            squares1 = DOUBLES.cast(squares1).add(DOUBLES.cast(x1).mul(x1));
            buy1 = before1;
            earlier1 = LONGS.cast(earlier1).add(earlier1);
        }
        DOUBLES.cast(sum0).intoArray(sums.s1, out0);
        DOUBLES.cast(squares0).intoArray(sums.s2, out0);
        DOUBLES.cast(sum1).intoArray(sums.s1, out1);
        DOUBLES.cast(squares1).intoArray(sums.s2, out1);
    }

    /** Sums a different strategy in each lane of two vectors over the same 64 bars, whose first payoff is at {@code first}. */
    static void sumWords(GridTotals totals, int at, Payoffs payoffs, int first) {
        long[] cells = payoffs.cells;
        LongVector zero = LONGS.cast(LongVector.zero(L));
        LongVector buy0 =
                zero.sub(LONGS.cast(LongVector.fromArray(L, totals.words, at)).lanewise(LSHR, 63));
        LongVector buy1 = zero.sub(
                LONGS.cast(LongVector.fromArray(L, totals.words, at + LANES)).lanewise(LSHR, 63));
        LongVector earlier0 = LongVector.fromArray(L, totals.earlier, at);
        LongVector earlier1 = LongVector.fromArray(L, totals.earlier, at + LANES);
        DoubleVector sum0 = DoubleVector.zero(D);
        DoubleVector sum1 = sum0, squares0 = sum0, squares1 = sum0;
        for (int cell = first + Payoffs.COLUMNS * LANES * (ROWS - 1); cell >= first; cell -= Payoffs.COLUMNS * LANES) {
            LongVector a = LongVector.broadcast(L, cells[cell]);
            LongVector b = LongVector.broadcast(L, cells[cell + LANES]);
            LongVector c = LongVector.broadcast(L, cells[cell + 2 * LANES]);
            LongVector d = LongVector.broadcast(L, cells[cell + 3 * LANES]);
            LongVector before0 = zero.sub(LONGS.cast(earlier0).lanewise(LSHR, 63));
            DoubleVector x0 = DOUBLES.cast(LONGS.cast(LONGS.cast(before0)
                            .and(d)
                            .lanewise(XOR, c)
                            .and(buy0)
                            .lanewise(XOR, LONGS.cast(before0).and(b).lanewise(XOR, a)))
                    .reinterpretAsDoubles());
            LongVector before1 = zero.sub(LONGS.cast(earlier1).lanewise(LSHR, 63));
            DoubleVector x1 = DOUBLES.cast(LONGS.cast(LONGS.cast(before1)
                            .and(d)
                            .lanewise(XOR, c)
                            .and(buy1)
                            .lanewise(XOR, LONGS.cast(before1).and(b).lanewise(XOR, a)))
                    .reinterpretAsDoubles());
            sum0 = DOUBLES.cast(sum0).add(x0);
            squares0 = DOUBLES.cast(squares0).add(x0.mul(x0));
            buy0 = before0;
            earlier0 = LONGS.cast(earlier0).add(earlier0);
            sum1 = DOUBLES.cast(sum1).add(x1);
            squares1 = DOUBLES.cast(squares1).add(x1.mul(x1));
            buy1 = before1;
            earlier1 = LONGS.cast(earlier1).add(earlier1);
        }
        DOUBLES.cast(sum0).intoArray(totals.s1, at);
        DOUBLES.cast(squares0).intoArray(totals.s2, at);
        DOUBLES.cast(sum1).intoArray(totals.s1, at + LANES);
        DOUBLES.cast(squares1).intoArray(totals.s2, at + LANES);
    }

    /** Each lane marks its own words in which two rows differ, a bit for each, {@code LANES} bits apart. */
    static void differences(long[] bits, int first, int second, int length, long[] target) {
        LongVector zero = LONGS.cast(LongVector.zero(L));
        LongVector marks = zero;
        for (int at = (length - 1) & -LANES; at >= 0; at -= LANES) {
            LongVector differs = LONGS.cast(LongVector.fromArray(L, bits, first + at - 1))
                    .lanewise(XOR, LongVector.fromArray(L, bits, second + at - 1))
                    .lanewise(LSHR, 63)
                    .or(LONGS.cast(LongVector.fromArray(L, bits, first + at))
                            .lanewise(XOR, LongVector.fromArray(L, bits, second + at)));
            // Of a number and its negation, one has the top bit set unless both are zero.
            marks = LONGS.cast(marks)
                    .lanewise(LSHL, LANES)
                    .or(LONGS.cast(differs).or(zero.sub(differs)).lanewise(LSHR, 63));
        }
        LONGS.cast(marks).intoArray(target, 0);
    }
}
