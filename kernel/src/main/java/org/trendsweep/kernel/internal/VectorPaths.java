package org.trendsweep.kernel.internal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.trendsweep.kernel.internal.Species.D;
import static org.trendsweep.kernel.internal.Species.L;
import static org.trendsweep.kernel.internal.Species.LANES;
import static org.trendsweep.kernel.internal.Tiles.ROWS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** From leaders to the statistics of the path that follows them. Java's min and max mind NaN, so blends are quicker. */
final class VectorPaths {
    private VectorPaths() {}

    /** Copies one tile's leaders, and marks each row whose leader is not that of the row before. */
    static void collect(double[] leader, double[] rows, int tile, long[] changes, int word) {
        LongVector marks = LongVector.zero(L);
        LongVector bit = LongVector.broadcast(L, 1);
        LongVector before = LongVector.broadcast(L, -1);
        for (int row = 0; row < ROWS; row++) {
            DoubleVector now = DoubleVector.fromArray(D, leader, Tiles.ORIGIN + (3 * row + 2) * LANES);
            now.intoArray(rows, tile + row * LANES);
            marks = marks.blend(marks.or(bit), now.reinterpretAsLongs().compare(NE, before));
            before = now.reinterpretAsLongs();
            bit = bit.add(bit);
        }
        marks.intoArray(changes, word);
    }

    /** Stores the sums of one tile from {@code out} on, in the order of {@link PathSums.Kind}. */
    static void sum(long[] bits, int at, Payoffs payoffs, long[] riskFree, int tile, double[] values, int out) {
        long[] rows = payoffs.rows;
        LongVector sell = LongVector.broadcast(L, payoffs.sellBits());
        LongVector flip = LongVector.broadcast(L, payoffs.flipBits());
        LongVector lowest = LongVector.broadcast(L, 1);
        LongVector none = LongVector.zero(L);
        LongVector later = LongVector.fromArray(L, bits, at);
        LongVector before = LongVector.fromArray(L, bits, at - 1).lanewise(ASHR, 63);
        DoubleVector one = DoubleVector.broadcast(D, 1.0);
        DoubleVector excess = DoubleVector.zero(D);
        DoubleVector squares = excess, products = excess, losses = excess, totalSquares = excess, cubes = excess;
        DoubleVector min = DoubleVector.broadcast(D, Double.POSITIVE_INFINITY);
        DoubleVector max = DoubleVector.broadcast(D, Double.NEGATIVE_INFINITY);
        DoubleVector growth = one, trough = one, share = one, least = one;
        for (int row = 0; row < ROWS; row++) {
            int cell = tile + 2 * LANES * row;
            LongVector buy = none.sub(later.and(lowest));
            DoubleVector premium = LongVector.fromArray(L, rows, cell).reinterpretAsDoubles();
            DoubleVector x = buy.and(flip)
                    .lanewise(XOR, sell)
                    .reinterpretAsDoubles()
                    .fma(
                            premium,
                            buy.lanewise(XOR, before)
                                    .and(LongVector.fromArray(L, rows, cell + LANES))
                                    .reinterpretAsDoubles());
            DoubleVector total = x.add(LongVector.fromArray(L, riskFree, cell).reinterpretAsDoubles());
            before = buy;
            later = later.lanewise(LSHR, 1);
            excess = excess.add(x);
            squares = squares.add(x.mul(x));
            products = products.add(x.mul(premium));
            losses = losses.add(x.sub(x.abs()).mul(x));
            DoubleVector square = total.mul(total);
            totalSquares = totalSquares.add(square);
            cubes = cubes.add(square.mul(total));
            min = min.blend(total, min.compare(GT, total));
            max = max.blend(total, total.compare(GT, max));
            DoubleVector factor = total.add(one);
            growth = growth.mul(factor);
            trough = trough.blend(growth, trough.compare(GT, growth));
            share = share.mul(factor);
            share = share.blend(one, share.compare(GT, one));
            least = least.blend(share, least.compare(GT, share));
        }
        excess.intoArray(values, out);
        squares.intoArray(values, out + Tiles.MAX_LANES);
        products.intoArray(values, out + 2 * Tiles.MAX_LANES);
        losses.mul(0.5).intoArray(values, out + 3 * Tiles.MAX_LANES);
        totalSquares.intoArray(values, out + 4 * Tiles.MAX_LANES);
        cubes.intoArray(values, out + 5 * Tiles.MAX_LANES);
        min.intoArray(values, out + 6 * Tiles.MAX_LANES);
        max.intoArray(values, out + 7 * Tiles.MAX_LANES);
        growth.intoArray(values, out + 8 * Tiles.MAX_LANES);
        trough.intoArray(values, out + 9 * Tiles.MAX_LANES);
        share.intoArray(values, out + 10 * Tiles.MAX_LANES);
        least.intoArray(values, out + 11 * Tiles.MAX_LANES);
    }
}
