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

/** Signals to the sums of their returns over each word. */
final class VectorSums {
    private VectorSums() {}

    /**
     * Adds one strategy's returns on the rows {@code to - 1} down to {@code from} to the sums in {@code start}, and stores the
     * result in {@code sums}. It has one loop only, since JDK 17 boxes a vector that two nested loops carry.
     */
    static void accumulate(
            long[] bits,
            int at,
            Payoffs payoffs,
            int tile,
            Score score,
            int from,
            int to,
            WordSums start,
            int startAt,
            WordSums sums,
            int sumAt) {
        long[] cells = payoffs.cells;
        LongVector word = LONGS.cast(LongVector.fromArray(L, bits, at));
        LongVector buy = word.lanewise(LSHL, ROWS - to).lanewise(ASHR, 63);
        LongVector earlier = word.add(word)
                .or(LONGS.cast(LongVector.fromArray(L, bits, at - 1)).lanewise(LSHR, 63))
                .lanewise(LSHL, ROWS - to);
        DoubleVector s1 = DOUBLES.cast(DoubleVector.fromArray(D, start.s1, startAt));
        DoubleVector s2 = DoubleVector.fromArray(D, start.s2, startAt);
        // AVX2 has no signed shift of longs, so a top bit is spread by subtracting it from zero.
        LongVector zero = LONGS.cast(LongVector.zero(L));
        boolean capped = score != Score.SHARPE;
        for (int row = to - 1; row >= from; row--) {
            LongVector before = zero.sub(LONGS.cast(earlier).lanewise(LSHR, 63));
            int cell = tile + Payoffs.COLUMNS * LANES * row;
            DoubleVector x = DOUBLES.cast(LONGS.cast(LONGS.cast(before)
                            .and(LongVector.fromArray(L, cells, cell + 3 * LANES))
                            .lanewise(XOR, LongVector.fromArray(L, cells, cell + 2 * LANES))
                            .and(buy)
                            .lanewise(
                                    XOR,
                                    LONGS.cast(before)
                                            .and(LongVector.fromArray(L, cells, cell + LANES))
                                            .lanewise(XOR, LongVector.fromArray(L, cells, cell))))
                    .reinterpretAsDoubles());
            s1 = DOUBLES.cast(s1).add(x);
            if (capped) {
                x = x.blend(0, x.compare(GT, score.cap));
            }
            s2 = DOUBLES.cast(s2).add(DOUBLES.cast(x).mul(x));
            buy = before;
            earlier = LONGS.cast(earlier).add(earlier);
        }
        DOUBLES.cast(s1).intoArray(sums.s1, sumAt);
        DOUBLES.cast(s2).intoArray(sums.s2, sumAt);
    }

    /** Sums a different strategy in each lane over the same 64 bars, whose first payoff is at {@code first}. */
    static void sumWords(GridTotals totals, int at, Payoffs payoffs, int first) {
        long[] cells = payoffs.cells;
        LongVector zero = LONGS.cast(LongVector.zero(L));
        LongVector buy =
                zero.sub(LONGS.cast(LongVector.fromArray(L, totals.words, at)).lanewise(LSHR, 63));
        LongVector earlier = LongVector.fromArray(L, totals.earlier, at);
        DoubleVector s1 = DoubleVector.zero(D);
        DoubleVector s2 = s1;
        for (int cell = first + Payoffs.COLUMNS * LANES * (ROWS - 1); cell >= first; cell -= Payoffs.COLUMNS * LANES) {
            LongVector before = zero.sub(LONGS.cast(earlier).lanewise(LSHR, 63));
            DoubleVector x = DOUBLES.cast(LONGS.cast(LONGS.cast(before)
                            .and(LongVector.broadcast(L, cells[cell + 3 * LANES]))
                            .lanewise(XOR, LongVector.broadcast(L, cells[cell + 2 * LANES]))
                            .and(buy)
                            .lanewise(
                                    XOR,
                                    LONGS.cast(before)
                                            .and(LongVector.broadcast(L, cells[cell + LANES]))
                                            .lanewise(XOR, LongVector.broadcast(L, cells[cell]))))
                    .reinterpretAsDoubles());
            s1 = DOUBLES.cast(s1).add(x);
            s2 = DOUBLES.cast(s2).add(DOUBLES.cast(x).mul(x));
            buy = before;
            earlier = LONGS.cast(earlier).add(earlier);
        }
        DOUBLES.cast(s1).intoArray(totals.s1, at);
        DOUBLES.cast(s2).intoArray(totals.s2, at);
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
