package org.trendsweep.kernel.internal.rank;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;
import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The loops of ranking, with neighbouring values of a row in the lanes. */
public final class VectorRank implements RankKernel {
    /** A count that is added to this is the sum's low bits. Lanes of whole numbers add up much quicker than lanes of doubles. */
    private static final double WHOLE = 0x1p52;

    /** How far each lane's bits lie below those of the last lane, in a word of marks. */
    private static final long[] SHIFTS =
            LongStream.range(0, LANES).map(lane -> LANES - 1 - lane).toArray();

    @Override
    public void accumulate(
            double[] sums,
            double keep,
            double gain,
            double[] first,
            int firstAt,
            double[] second,
            int secondAt,
            int count) {
        DoubleVector keeps = DOUBLES.cast(DoubleVector.broadcast(D, keep));
        DoubleVector gains = DOUBLES.cast(DoubleVector.broadcast(D, gain));
        for (int at = 0; at < count; at += LANES) {
            DoubleVector term = DOUBLES.cast(DoubleVector.fromArray(D, first, firstAt + at))
                    .sub(DoubleVector.fromArray(D, second, secondAt + at));
            DOUBLES.cast(keeps.fma(DoubleVector.fromArray(D, sums, ORIGIN + at), gains.mul(term)))
                    .intoArray(sums, ORIGIN + at);
        }
    }

    @Override
    public int scoreAndCount(Factors factors, double[] scores, double level) {
        double[] first = factors.first;
        double[] second = factors.second;
        double[] scales = factors.scales;
        int firstAt = factors.firstAt;
        int secondAt = factors.secondAt;
        DoubleVector weights = DOUBLES.cast(DoubleVector.broadcast(D, factors.weight));
        DoubleVector levels = DoubleVector.broadcast(D, level);
        int above = 0;
        for (int at = 0, count = factors.count; at < count; at += LANES) {
            DoubleVector term = DOUBLES.cast(DoubleVector.fromArray(D, first, firstAt + at))
                    .sub(DoubleVector.fromArray(D, second, secondAt + at));
            DoubleVector score =
                    DOUBLES.cast(DOUBLES.cast(weights.mul(term)).mul(DoubleVector.fromArray(D, scales, ORIGIN + at)));
            score.intoArray(scores, ORIGIN + at);
            above += score.compare(GT, levels).trueCount();
        }
        return above;
    }

    @Override
    public int countAbove(double[] scores, double level, int count) {
        DoubleVector levels = DoubleVector.broadcast(D, level);
        DoubleVector ones = DoubleVector.broadcast(D, 1);
        // Counting in the lanes is quicker than counting each mask, and four counts do not wait for each other.
        DoubleVector first = DoubleVector.broadcast(D, WHOLE);
        DoubleVector second = DoubleVector.zero(D);
        DoubleVector third = second;
        DoubleVector fourth = second;
        for (int at = ORIGIN; at < ORIGIN + count; at += 4 * LANES) {
            first = DOUBLES.cast(first)
                    .add(
                            ones,
                            DOUBLES.cast(DoubleVector.fromArray(D, scores, at)).compare(GT, levels));
            second = DOUBLES.cast(second)
                    .add(
                            ones,
                            DOUBLES.cast(DoubleVector.fromArray(D, scores, at + LANES))
                                    .compare(GT, levels));
            third = DOUBLES.cast(third)
                    .add(
                            ones,
                            DOUBLES.cast(DoubleVector.fromArray(D, scores, at + 2 * LANES))
                                    .compare(GT, levels));
            fourth = DOUBLES.cast(fourth)
                    .add(
                            ones,
                            DOUBLES.cast(DoubleVector.fromArray(D, scores, at + 3 * LANES))
                                    .compare(GT, levels));
        }
        DoubleVector half = DOUBLES.cast(DOUBLES.cast(first).add(second));
        DoubleVector all = DOUBLES.cast(half.add(DOUBLES.cast(third).add(fourth)));
        return (int) LONGS.cast(all.reinterpretAsLongs()).reduceLanes(ADD);
    }

    /** A mask is slow to become bits on JDK 17, so this packs the signs of cut − score. */
    @Override
    public void markAbove(Factors factors, double[] cuts, int cutsAt, long[] words, int wordsAt, int count) {
        double[] first = factors.first;
        double[] second = factors.second;
        double[] scales = factors.scales;
        int firstAt = factors.firstAt;
        int secondAt = factors.secondAt;
        DoubleVector weights = DOUBLES.cast(DoubleVector.broadcast(D, factors.weight));

        LongVector sign = LongVector.broadcast(L, Long.MIN_VALUE);
        LongVector shifts = LongVector.fromArray(L, SHIFTS, 0);
        for (int word = 0; word < count; word++) {
            LongVector bits = LongVector.zero(L);
            for (int row = 0; row < ROWS; row += LANES) {
                int at = word * ROWS + row;
                DoubleVector term = DOUBLES.cast(DoubleVector.fromArray(D, first, firstAt + at))
                        .sub(DoubleVector.fromArray(D, second, secondAt + at));
                DoubleVector score = DOUBLES.cast(
                        DOUBLES.cast(weights.mul(term)).mul(DoubleVector.fromArray(D, scales, ORIGIN + at)));
                DoubleVector gap = DOUBLES.cast(DOUBLES.cast(DoubleVector.fromArray(D, cuts, cutsAt + at))
                        .sub(score));
                bits = LONGS.cast(LONGS.cast(bits).lanewise(LSHR, LANES))
                        .or(LONGS.cast(gap.reinterpretAsLongs()).and(sign));
            }
            words[wordsAt + word] =
                    LONGS.cast(LONGS.cast(bits).lanewise(LSHR, shifts)).reduceLanes(OR);
        }
    }
}
