package org.trendsweep.kernel.internal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.trendsweep.kernel.internal.Species.D;
import static org.trendsweep.kernel.internal.Species.DOUBLES;
import static org.trendsweep.kernel.internal.Species.INTS;
import static org.trendsweep.kernel.internal.Species.L;
import static org.trendsweep.kernel.internal.Species.LANES;
import static org.trendsweep.kernel.internal.Species.LONGS;
import static org.trendsweep.kernel.internal.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.Tiles.ROWS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/**
 * Signals to window sums and leaders, for one strategy and tile. A signal bit is spread over its lane, and logic then
 * picks the position and the cost, so a bar's excess return takes no mask and no branch.
 */
final class VectorWindows {

    private VectorWindows() {}

    /**
     * Stores the sums in {@code start} at {@code startAt} plus rows {@code to - 1} down to {@code from}. One loop only: JDK 17
     * boxes a vector that two nested loops carry.
     */
    static void accumulate(
            long[] bits,
            int at,
            Payoffs payoffs,
            int tile,
            Score score,
            double[] reference,
            int from,
            int to,
            WordSums start,
            int startAt,
            WordSums sums,
            int sumAt) {
        long[] rows = payoffs.rows;
        LongVector sell = LongVector.broadcast(L, payoffs.sellBits());
        LongVector flip = LongVector.broadcast(L, payoffs.flipBits());
        LongVector word = LONGS.cast(LongVector.fromArray(L, bits, at));
        LongVector buy = word.lanewise(LSHL, ROWS - to).lanewise(ASHR, 63);
        LongVector earlier = word.add(word)
                .or(LONGS.cast(LongVector.fromArray(L, bits, at - 1)).lanewise(LSHR, 63))
                .lanewise(LSHL, ROWS - to);
        DoubleVector s1 = DOUBLES.cast(DoubleVector.fromArray(D, start.s1, startAt));
        DoubleVector s2 = DoubleVector.fromArray(D, start.s2, startAt);
        // Doubles above zero order as their upper halves do, and the maximum of ints is quick on every processor.
        LongVector depth =
                DOUBLES.cast(DoubleVector.fromArray(D, start.depth, startAt)).reinterpretAsLongs();
        LongVector high =
                DOUBLES.cast(DoubleVector.fromArray(D, start.high, startAt)).reinterpretAsLongs();
        boolean capped = score != Score.SHARPE;
        boolean ranged = sums.ranged;
        for (int row = to - 1; row >= from; row--) {
            LongVector before = LONGS.cast(earlier).lanewise(ASHR, 63);
            DoubleVector x = DOUBLES.cast(LONGS.cast(LONGS.cast(buy).and(flip).lanewise(XOR, sell))
                            .reinterpretAsDoubles())
                    .fma(
                            LONGS.cast(LongVector.fromArray(L, rows, tile + 2 * LANES * row))
                                    .reinterpretAsDoubles(),
                            LONGS.cast(LONGS.cast(buy)
                                            .lanewise(XOR, before)
                                            .and(LongVector.fromArray(L, rows, tile + 2 * LANES * row + LANES)))
                                    .reinterpretAsDoubles());
            s1 = DOUBLES.cast(s1).add(x);
            if (capped) {
                x = x.blend(0, x.compare(GT, score.cap));
            }
            s2 = DOUBLES.cast(s2).add(DOUBLES.cast(x).mul(x));
            if (ranged) {
                DoubleVector other = DOUBLES.cast(DoubleVector.fromArray(D, reference, ORIGIN + 2 * LANES * row));
                depth = INTS.cast(INTS.cast(LONGS.cast(depth).reinterpretAsInts())
                                .max(DOUBLES.cast(other.sub(s1)).reinterpretAsInts()))
                        .reinterpretAsLongs();
                high = INTS.cast(INTS.cast(LONGS.cast(high).reinterpretAsInts())
                                .max(DOUBLES.cast(s1.sub(other)).reinterpretAsInts()))
                        .reinterpretAsLongs();
            }
            buy = before;
            earlier = LONGS.cast(earlier).add(earlier);
        }
        DOUBLES.cast(s1).intoArray(sums.s1, sumAt);
        DOUBLES.cast(s2).intoArray(sums.s2, sumAt);
        if (ranged) {
            DOUBLES.cast(LONGS.cast(LONGS.cast(depth).and(-1L << 32)).reinterpretAsDoubles())
                    .intoArray(sums.depth, sumAt);
            DOUBLES.cast(LONGS.cast(LONGS.cast(high).and(-1L << 32)).reinterpretAsDoubles())
                    .intoArray(sums.high, sumAt);
        }
    }

    /** Stores for each row the sums from it up to {@code to}, over the bars that the payoffs' shift puts there. */
    static void suffixes(
            long[] bits, int at, Payoffs leaving, int tile, Score score, int from, int to, double[] suffix) {
        long[] rows = leaving.rows;
        LongVector sell = LongVector.broadcast(L, leaving.sellBits());
        LongVector flip = LongVector.broadcast(L, leaving.flipBits());
        // The 64 signals that end with row to - 1, and then those that end one bar earlier.
        int back = leaving.shift + ROWS - to;
        LongVector buy = LONGS.cast(LongVector.fromArray(L, bits, at - (back >>> 6)))
                .lanewise(LSHL, back & 63)
                .lanewise(ASHR, 63);
        back++;
        LongVector earlier = LONGS.cast(LongVector.fromArray(L, bits, at - (back >>> 6)))
                .lanewise(LSHL, back & 63)
                .or(LONGS.cast(LongVector.fromArray(L, bits, at - (back >>> 6) - 1))
                        .lanewise(LSHR, 1)
                        .lanewise(LSHR, ~back & 63));
        DoubleVector s1 = DoubleVector.zero(D);
        DoubleVector s2 = s1;
        boolean capped = score != Score.SHARPE;
        for (int row = to - 1; row >= from; row--) {
            LongVector before = LONGS.cast(earlier).lanewise(ASHR, 63);
            DoubleVector x = DOUBLES.cast(LONGS.cast(LONGS.cast(buy).and(flip).lanewise(XOR, sell))
                            .reinterpretAsDoubles())
                    .fma(
                            LONGS.cast(LongVector.fromArray(L, rows, tile + 2 * LANES * row))
                                    .reinterpretAsDoubles(),
                            LONGS.cast(LONGS.cast(buy)
                                            .lanewise(XOR, before)
                                            .and(LongVector.fromArray(L, rows, tile + 2 * LANES * row + LANES)))
                                    .reinterpretAsDoubles());
            s1 = DOUBLES.cast(s1).add(x);
            if (capped) {
                x = DOUBLES.cast(x).blend(0, DOUBLES.cast(x).compare(GT, score.cap));
            }
            s2 = DOUBLES.cast(s2).add(DOUBLES.cast(x).mul(x));
            DOUBLES.cast(s1).intoArray(suffix, ORIGIN + 2 * LANES * row);
            DOUBLES.cast(s2).intoArray(suffix, ORIGIN + 2 * LANES * row + LANES);
            buy = before;
            earlier = LONGS.cast(earlier).add(earlier);
        }
    }

    /** Makes the strategy the leader of each row at which it scores strictly higher. Cross-multiplying saves a division. */
    static void challenge(
            Selection selection, int strategy, int word, int from, int to, double[] suffix, double[] leader) {
        long[] bits = selection.signals().bits;
        int at = selection.signals().index(strategy, word);
        long[] rows = selection.payoffs().rows;
        int tile = Payoffs.index(word);

        Score score = selection.score();
        WordSums base = selection.base();
        int baseAt = base.index(strategy, word);
        double constantLoss = selection.constantLoss();
        LongVector sell = LongVector.broadcast(L, selection.payoffs().sellBits());
        LongVector flip = LongVector.broadcast(L, selection.payoffs().flipBits());
        LongVector one = LongVector.broadcast(L, 1);
        LongVector zero = LONGS.cast(LongVector.zero(L));
        LongVector before = LONGS.cast(LongVector.fromArray(L, bits, at + ((from - 1) >> 6)))
                .lanewise(LSHL, -from & 63)
                .lanewise(ASHR, 63);
        LongVector later = LONGS.cast(LongVector.fromArray(L, bits, at)).lanewise(LSHR, from);
        DoubleVector index = DoubleVector.broadcast(D, (double) strategy);
        DoubleVector s1 = DoubleVector.fromArray(D, base.s1, baseAt);
        DoubleVector s2 = DoubleVector.fromArray(D, base.s2, baseAt);
        boolean capped = score != Score.SHARPE;
        boolean sortino = score == Score.SORTINO;
        for (int row = from; row < to; row++) {
            DoubleVector sum = DOUBLES.cast(s1).add(DoubleVector.fromArray(D, suffix, ORIGIN + 2 * LANES * row));
            DoubleVector risk =
                    DOUBLES.cast(s2).add(DoubleVector.fromArray(D, suffix, ORIGIN + 2 * LANES * row + LANES));
            DoubleVector gain = sum.mul(sum.abs());
            if (sortino) {
                // Gains with no loss all rank first, and tie.
                gain = DOUBLES.cast(gain)
                        .blend(1, risk.eq(Score.FLOOR).and(DOUBLES.cast(gain).compare(GT, 0)));
            }
            if (constantLoss != 0) {
                gain = DOUBLES.cast(gain).blend(0, risk.mul(constantLoss).compare(GT, gain));
            }
            int lead = ORIGIN + 3 * LANES * row;
            DoubleVector bestGain = DOUBLES.cast(DoubleVector.fromArray(D, leader, lead));
            DoubleVector bestRisk = DOUBLES.cast(DoubleVector.fromArray(D, leader, lead + LANES));
            DoubleVector bestIndex = DOUBLES.cast(DoubleVector.fromArray(D, leader, lead + 2 * LANES));
            VectorMask<Double> better = DOUBLES.cast(gain).mul(bestRisk).compare(GT, bestGain.mul(risk));
            DOUBLES.cast(bestGain.blend(gain, better)).intoArray(leader, lead);
            DOUBLES.cast(bestRisk.blend(risk, better)).intoArray(leader, lead + LANES);
            DOUBLES.cast(bestIndex.blend(index, better)).intoArray(leader, lead + 2 * LANES);

            LongVector buy = zero.sub(LONGS.cast(later).and(one));
            DoubleVector x = DOUBLES.cast(LONGS.cast(LONGS.cast(buy).and(flip).lanewise(XOR, sell))
                            .reinterpretAsDoubles())
                    .fma(
                            LONGS.cast(LongVector.fromArray(L, rows, tile + 2 * LANES * row))
                                    .reinterpretAsDoubles(),
                            LONGS.cast(LONGS.cast(buy)
                                            .lanewise(XOR, before)
                                            .and(LongVector.fromArray(L, rows, tile + 2 * LANES * row + LANES)))
                                    .reinterpretAsDoubles());
            s1 = DOUBLES.cast(s1).add(x);
            if (capped) {
                x = DOUBLES.cast(x).blend(0, DOUBLES.cast(x).compare(GT, score.cap));
            }
            s2 = DOUBLES.cast(s2).add(DOUBLES.cast(x).mul(x));
            before = buy;
            later = LONGS.cast(later).lanewise(LSHR, 1);
        }
    }
}
