package org.trendsweep.kernel.internal.select;

import static java.util.Objects.requireNonNull;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;
import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * Moves windows over the rows of one tile and keeps their leaders, with a strategy in each lane. A signal bit is spread over its
 * lane, and logic then picks the bar's payoff, which takes no mask and no branch.
 */
final class VectorWindows {

    private VectorWindows() {}

    /**
     * Stores for each row the sums from it up to {@code to}, over the bars that the payoffs' shift puts there.
     *
     * @param at where the bits have the words in which the tile's last rows leave the window
     * @param next how far before those the words that come before them are
     */
    static void suffixes(
            long[] bits, int at, int next, Selection selection, int tile, int from, int to, double[] suffix) {
        long[] cells = requireNonNull(selection.leaving()).cells;
        Score score = selection.score();
        // The 64 signals that end with row to - 1, and then those that end one bar earlier.
        int back = selection.window() % ROWS + ROWS - to;
        LongVector buy = LONGS.cast(LongVector.fromArray(L, bits, at - (back >>> 6) * next))
                .lanewise(LSHL, back & 63)
                .lanewise(ASHR, 63);
        back++;
        LongVector earlier = LONGS.cast(LongVector.fromArray(L, bits, at - (back >>> 6) * next))
                .lanewise(LSHL, back & 63)
                .or(LONGS.cast(LongVector.fromArray(L, bits, at - ((back >>> 6) + 1) * next))
                        .lanewise(LSHR, 1)
                        .lanewise(LSHR, ~back & 63));
        DoubleVector s1 = DoubleVector.zero(D);
        DoubleVector s2 = s1;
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
                x = DOUBLES.cast(x).blend(0, DOUBLES.cast(x).compare(GT, score.cap));
            }
            s2 = DOUBLES.cast(s2).add(DOUBLES.cast(x).mul(x));
            DOUBLES.cast(s1).intoArray(suffix, ORIGIN + 2 * LANES * row);
            DOUBLES.cast(s2).intoArray(suffix, ORIGIN + 2 * LANES * row + LANES);
            buy = before;
            earlier = LONGS.cast(earlier).add(earlier);
        }
    }

    /** Makes the strategies whose indices are at {@code at} the leaders of every row. */
    static void appoint(double[] indices, int at, double[] leader) {
        DoubleVector index = DOUBLES.cast(DoubleVector.fromArray(D, indices, at));
        for (int row = 0; row < ROWS; row++) {
            index.intoArray(leader, ORIGIN + (3 * row + 2) * LANES);
        }
    }

    /**
     * Makes each lane's strategy the leader of each row at which it scores strictly higher. Cross-multiplying saves a division.
     *
     * @param next how far before the words at {@code at} those that come before them are
     * @param bases three rows of lanes: the S1 and S2 of each window's base, and the strategy's index
     */
    static void challenge(
            Selection selection,
            long[] bits,
            int at,
            int next,
            double[] bases,
            int word,
            int from,
            int to,
            double[] suffix,
            double[] leader) {
        Payoffs payoffs = selection.payoffs();
        long[] cells = payoffs.cells;
        int tile = payoffs.index(word);

        Score score = selection.score();

        double constantLoss = selection.criterion().constantLoss();
        LongVector one = LongVector.broadcast(L, 1);
        LongVector zero = LONGS.cast(LongVector.zero(L));
        LongVector before = LONGS.cast(LongVector.fromArray(L, bits, at + ((from - 1) >> 6) * next))
                .lanewise(LSHL, -from & 63)
                .lanewise(ASHR, 63);
        LongVector later = LONGS.cast(LongVector.fromArray(L, bits, at)).lanewise(LSHR, from);
        DoubleVector index = DoubleVector.fromArray(D, bases, 2 * LANES);
        DoubleVector s1 = DoubleVector.fromArray(D, bases, 0);
        DoubleVector s2 = DoubleVector.fromArray(D, bases, LANES);
        boolean capped = score != Score.SHARPE;
        boolean sortino = score == Score.SORTINO;
        for (int row = from; row < to; row++) {
            // First in the loop, to keep its reinterpretations away from the end; see Species.
            LongVector buy = zero.sub(LONGS.cast(later).and(one));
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

            DoubleVector sum = DOUBLES.cast(s1).add(DoubleVector.fromArray(D, suffix, ORIGIN + 2 * LANES * row));
            DoubleVector risk =
                    DOUBLES.cast(s2).add(DoubleVector.fromArray(D, suffix, ORIGIN + 2 * LANES * row + LANES));
            s1 = DOUBLES.cast(s1).add(x);
            if (capped) {
                x = DOUBLES.cast(x).blend(0, DOUBLES.cast(x).compare(GT, score.cap));
            }
            s2 = DOUBLES.cast(s2).add(DOUBLES.cast(x).mul(x));
            before = buy;
            later = LONGS.cast(later).lanewise(LSHR, 1);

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
        }
    }

    /** Copies one tile's leaders, and marks each row whose leader is not that of the row before. */
    static void collect(double[] leader, double[] rows, int tile, long[] changes, int word) {
        LongVector marks = LongVector.zero(L);
        LongVector bit = LongVector.broadcast(L, 1);
        LongVector before = LongVector.broadcast(L, -1);
        for (int row = 0; row < ROWS; row++) {
            DoubleVector now = DOUBLES.cast(DoubleVector.fromArray(D, leader, Tiles.ORIGIN + (3 * row + 2) * LANES));
            now.intoArray(rows, tile + row * LANES);
            marks = LONGS.cast(marks)
                    .blend(
                            LONGS.cast(marks).or(bit),
                            LONGS.cast(now.reinterpretAsLongs()).compare(NE, before));
            before = now.reinterpretAsLongs();
            bit = LONGS.cast(bit).add(bit);
        }
        LONGS.cast(marks).intoArray(changes, word);
    }
}
