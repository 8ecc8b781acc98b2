package org.trendsweep.kernel.internal.indicator;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;
import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.trendsweep.kernel.internal.filter.SlidingSums;

/**
 * Recurrences and sums of lines on one tile. A word takes each signal by shifting right and copying a sign bit into its top bit,
 * which AVX-512 does in two instructions. As in {@link VectorSignals}, the code is written out because a helper could box its vectors.
 */
final class VectorLines {
    private static final int LINE = Scratch.LINE_ROWS * LANES;
    private static final int HALF = ROWS / 2;

    /** The words that one pass of {@link #compare} fills. */
    private static final int PASS = Crossovers.FAST * Crossovers.SLOW * LANES;

    private VectorLines() {}

    /** The rows are independent, so the processor overlaps their chains of four steps. */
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
            long[] words) {
        boolean carried = recurrence.carried;
        boolean decays = recurrence.decay != 1;
        DoubleVector decay = DOUBLES.cast(DoubleVector.broadcast(D, recurrence.decay));
        DoubleVector factor0 = DOUBLES.cast(DoubleVector.broadcast(D, factors[step]));
        DoubleVector factor1 = DOUBLES.cast(DoubleVector.broadcast(D, factors[step + 1]));
        DoubleVector factor2 = DOUBLES.cast(DoubleVector.broadcast(D, factors[step + 2]));
        DoubleVector factor3 = DOUBLES.cast(DoubleVector.broadcast(D, factors[step + 3]));
        LongVector sign = LongVector.broadcast(L, Long.MIN_VALUE);
        LongVector word0 = LongVector.zero(L);
        LongVector word1 = word0, word2 = word0, word3 = word0;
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
                // The same to the bit, but with a shorter chain on processors that have adders of their own.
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
            word0 = LONGS.cast(word0)
                    .lanewise(LSHR, 1)
                    .or(LONGS.cast(DOUBLES.cast(scale.fma(factor0, x0)).reinterpretAsLongs())
                            .and(sign));
            word1 = LONGS.cast(word1)
                    .lanewise(LSHR, 1)
                    .or(LONGS.cast(DOUBLES.cast(scale.fma(factor1, x1)).reinterpretAsLongs())
                            .and(sign));
            word2 = LONGS.cast(word2)
                    .lanewise(LSHR, 1)
                    .or(LONGS.cast(DOUBLES.cast(scale.fma(factor2, x2)).reinterpretAsLongs())
                            .and(sign));
            word3 = LONGS.cast(word3)
                    .lanewise(LSHR, 1)
                    .or(LONGS.cast(DOUBLES.cast(scale.fma(factor3, x3)).reinterpretAsLongs())
                            .and(sign));
        }
        int out = ORIGIN + step * LANES;
        LONGS.cast(word0).intoArray(words, out);
        LONGS.cast(word1).intoArray(words, out + LANES);
        LONGS.cast(word2).intoArray(words, out + 2 * LANES);
        LONGS.cast(word3).intoArray(words, out + 3 * LANES);
    }

    /** The pass back from a block's start. Until the sum is as long as the last bar's older part, that bar's row is overwritten. */
    static void olderParts(SlidingSums sums, double[] buffer, int start, int lines) {
        DoubleVector decay0 = DOUBLES.cast(DoubleVector.broadcast(D, sums.decays[0]));
        DoubleVector decay1 = DOUBLES.cast(DoubleVector.broadcast(D, sums.decays[1]));
        DoubleVector decay2 = DOUBLES.cast(DoubleVector.broadcast(D, sums.decays[2]));
        DoubleVector decay3 = DOUBLES.cast(DoubleVector.broadcast(D, sums.decays[3]));
        DoubleVector sum0 = DoubleVector.zero(D);
        DoubleVector sum1 = sum0, sum2 = sum0, sum3 = sum0;
        int oldest = start - sums.shape.steps() * LANES;
        int lastRow = (sums.shape.block() - 1) * LANES;
        int stride = sums.shape.changes() ? LANES : 0;
        for (int at = start - LANES, from = start; at >= oldest; at -= LANES, from -= stride) {
            DoubleVector term =
                    DOUBLES.cast(DoubleVector.fromArray(D, buffer, at)).sub(DoubleVector.fromArray(D, buffer, from));
            int cell = lines + Math.min(at - oldest, lastRow);
            sum0 = decay0.fma(sum0, term);
            sum1 = decay1.fma(sum1, term);
            sum2 = decay2.fma(sum2, term);
            sum3 = decay3.fma(sum3, term);
            DOUBLES.cast(sum0).intoArray(buffer, cell);
            DOUBLES.cast(sum1).intoArray(buffer, cell + LINE);
            DOUBLES.cast(sum2).intoArray(buffer, cell + 2 * LINE);
            DOUBLES.cast(sum3).intoArray(buffer, cell + 3 * LINE);
        }
    }

    /** The pass forward. The block's first bar has no newer part. */
    static void addNewerParts(SlidingSums sums, double[] buffer, int start, int lines) {
        double[] changeWeights = sums.changeWeights;
        double[] moveWeights = sums.moveWeights;
        DoubleVector inverse0 = DOUBLES.cast(DoubleVector.broadcast(D, sums.inverses[0]));
        DoubleVector inverse1 = DOUBLES.cast(DoubleVector.broadcast(D, sums.inverses[1]));
        DoubleVector inverse2 = DOUBLES.cast(DoubleVector.broadcast(D, sums.inverses[2]));
        DoubleVector inverse3 = DOUBLES.cast(DoubleVector.broadcast(D, sums.inverses[3]));
        DoubleVector first = DOUBLES.cast(DoubleVector.fromArray(D, buffer, start));
        DoubleVector sum0 = DoubleVector.zero(D);
        DoubleVector sum1 = sum0, sum2 = sum0, sum3 = sum0;
        for (int row = 1, block = sums.shape.block(); row < block; row++) {
            int at = start + row * LANES;
            int cell = lines + row * LANES;
            int weight = row * SlidingSums.GROUP;
            DoubleVector level = DoubleVector.fromArray(D, buffer, at);
            DoubleVector change = DOUBLES.cast(
                    DOUBLES.cast(DoubleVector.fromArray(D, buffer, at - LANES)).sub(level));
            DoubleVector move = DOUBLES.cast(first.sub(level));
            sum0 = inverse0.fma(sum0, change.mul(DoubleVector.broadcast(D, changeWeights[weight])));
            sum1 = inverse1.fma(sum1, change.mul(DoubleVector.broadcast(D, changeWeights[weight + 1])));
            sum2 = inverse2.fma(sum2, change.mul(DoubleVector.broadcast(D, changeWeights[weight + 2])));
            sum3 = inverse3.fma(sum3, change.mul(DoubleVector.broadcast(D, changeWeights[weight + 3])));
            DoubleVector older0 =
                    move.fma(DoubleVector.broadcast(D, moveWeights[weight]), DoubleVector.fromArray(D, buffer, cell));
            DoubleVector older1 = move.fma(
                    DoubleVector.broadcast(D, moveWeights[weight + 1]), DoubleVector.fromArray(D, buffer, cell + LINE));
            DoubleVector older2 = move.fma(
                    DoubleVector.broadcast(D, moveWeights[weight + 2]),
                    DoubleVector.fromArray(D, buffer, cell + 2 * LINE));
            DoubleVector older3 = move.fma(
                    DoubleVector.broadcast(D, moveWeights[weight + 3]),
                    DoubleVector.fromArray(D, buffer, cell + 3 * LINE));
            DOUBLES.cast(DOUBLES.cast(older0).add(sum0)).intoArray(buffer, cell);
            DOUBLES.cast(DOUBLES.cast(older1).add(sum1)).intoArray(buffer, cell + LINE);
            DOUBLES.cast(DOUBLES.cast(older2).add(sum2)).intoArray(buffer, cell + 2 * LINE);
            DOUBLES.cast(DOUBLES.cast(older3).add(sum3)).intoArray(buffer, cell + 3 * LINE);
        }
    }

    static void mix(double[] buffer, int target, double a, int first, double b, int second, double c, int third) {
        DoubleVector as = DOUBLES.cast(DoubleVector.broadcast(D, a));
        DoubleVector bs = DOUBLES.cast(DoubleVector.broadcast(D, b));
        DoubleVector cs = DOUBLES.cast(DoubleVector.broadcast(D, c));
        for (int at = 0; at < ROWS * LANES; at += LANES) {
            DOUBLES.cast(as.fma(
                            DoubleVector.fromArray(D, buffer, first + at),
                            bs.fma(
                                    DoubleVector.fromArray(D, buffer, second + at),
                                    cs.mul(DoubleVector.fromArray(D, buffer, third + at)))))
                    .intoArray(buffer, target + at);
        }
    }

    static void signs(
            Scratch scratch, int output, double norm, double a, int first, double b, int second, double c, int third) {
        double[] buffer = scratch.buffer;
        double[] band = scratch.band;
        DoubleVector as = DOUBLES.cast(DoubleVector.broadcast(D, a));
        DoubleVector bs = DOUBLES.cast(DoubleVector.broadcast(D, b));
        DoubleVector cs = DOUBLES.cast(DoubleVector.broadcast(D, c));
        DoubleVector norms = DOUBLES.cast(DoubleVector.broadcast(D, norm));
        LongVector sign = LongVector.broadcast(L, Long.MIN_VALUE);
        LongVector word = LongVector.zero(L);
        for (int at = 0; at < ROWS * LANES; at += LANES) {
            DoubleVector sum = as.fma(
                    DoubleVector.fromArray(D, buffer, first + at),
                    bs.fma(
                            DoubleVector.fromArray(D, buffer, second + at),
                            cs.mul(DoubleVector.fromArray(D, buffer, third + at))));
            word = LONGS.cast(word)
                    .lanewise(LSHR, 1)
                    .or(LONGS.cast(DOUBLES.cast(norms.fma(DoubleVector.fromArray(D, band, ORIGIN + at), sum))
                                    .reinterpretAsLongs())
                            .and(sign));
        }
        LONGS.cast(word).intoArray(scratch.words, ORIGIN + output * LANES);
    }

    /** A mask is slow to change its type on JDK 17, so signals are added up in doubles, which hold half a word each. */
    static void compare(Scratch scratch, int output, int firstFast, int secondFast, int slow) {
        int half = HALF * LANES;
        compareHalf(scratch, ORIGIN, firstFast, secondFast, slow);
        compareHalf(scratch, ORIGIN + PASS, firstFast + half, secondFast + half, slow + half);
        for (int at = ORIGIN; at < ORIGIN + PASS; at += LANES) {
            LongVector early = LONGS.cast(
                    DOUBLES.cast(DoubleVector.fromArray(D, scratch.staged, at)).reinterpretAsLongs());
            LongVector late = LONGS.cast(DOUBLES.cast(DoubleVector.fromArray(D, scratch.staged, at + PASS))
                    .reinterpretAsLongs());
            LONGS.cast(early.and((1L << HALF) - 1).or(late.lanewise(LSHL, HALF)))
                    .intoArray(scratch.words, at + output * LANES);
        }
    }

    /** The sums start at 2^52, whose last bits are then the signals. */
    private static void compareHalf(Scratch scratch, int out, int firstFast, int secondFast, int slow) {
        double[] buffer = scratch.buffer;
        DoubleVector bit = DoubleVector.broadcast(D, 1.0);
        DoubleVector a0 = DoubleVector.broadcast(D, 0x1p52);
        DoubleVector a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
        for (int at = 0; at < HALF * LANES; at += LANES) {
            DoubleVector a = DoubleVector.fromArray(D, buffer, firstFast + at);
            DoubleVector b = DoubleVector.fromArray(D, buffer, secondFast + at);
            DoubleVector average = DOUBLES.cast(DoubleVector.fromArray(D, buffer, slow + at));
            a0 = DOUBLES.cast(a0).blend(DOUBLES.cast(a0).add(bit), average.compare(LT, a));
            b0 = DOUBLES.cast(b0).blend(DOUBLES.cast(b0).add(bit), average.compare(LT, b));
            average = DOUBLES.cast(DoubleVector.fromArray(D, buffer, slow + at + LINE));
            a1 = DOUBLES.cast(a1).blend(DOUBLES.cast(a1).add(bit), average.compare(LT, a));
            b1 = DOUBLES.cast(b1).blend(DOUBLES.cast(b1).add(bit), average.compare(LT, b));
            average = DOUBLES.cast(DoubleVector.fromArray(D, buffer, slow + at + 2 * LINE));
            a2 = DOUBLES.cast(a2).blend(DOUBLES.cast(a2).add(bit), average.compare(LT, a));
            b2 = DOUBLES.cast(b2).blend(DOUBLES.cast(b2).add(bit), average.compare(LT, b));
            average = DOUBLES.cast(DoubleVector.fromArray(D, buffer, slow + at + 3 * LINE));
            a3 = DOUBLES.cast(a3).blend(DOUBLES.cast(a3).add(bit), average.compare(LT, a));
            b3 = DOUBLES.cast(b3).blend(DOUBLES.cast(b3).add(bit), average.compare(LT, b));
            bit = DOUBLES.cast(bit).add(bit);
        }
        DOUBLES.cast(a0).intoArray(scratch.staged, out);
        DOUBLES.cast(a1).intoArray(scratch.staged, out + LANES);
        DOUBLES.cast(a2).intoArray(scratch.staged, out + 2 * LANES);
        DOUBLES.cast(a3).intoArray(scratch.staged, out + 3 * LANES);
        DOUBLES.cast(b0).intoArray(scratch.staged, out + 4 * LANES);
        DOUBLES.cast(b1).intoArray(scratch.staged, out + 5 * LANES);
        DOUBLES.cast(b2).intoArray(scratch.staged, out + 6 * LANES);
        DOUBLES.cast(b3).intoArray(scratch.staged, out + 7 * LANES);
    }
}
