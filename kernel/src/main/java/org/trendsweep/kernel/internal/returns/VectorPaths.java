package org.trendsweep.kernel.internal.returns;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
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
import org.trendsweep.kernel.internal.tile.Tiles;

/** From leaders to the statistics of the path that follows them. Java's min and max mind NaN, so blends are quicker. */
final class VectorPaths {
    private VectorPaths() {}

    /** Stores the sums of one tile from {@code out} on, in the order of {@link PathSums.Kind}. */
    static void sum(
            long[] bits,
            int at,
            long[] earlier,
            int earlierAt,
            Payoffs payoffs,
            MarketReturns market,
            int word,
            double[] values,
            int out) {
        long[] cells = payoffs.cells;
        int tile = payoffs.index(word);
        long[] marketCells = market.cells;
        int marketTile = market.index(word);
        LongVector lowest = LongVector.broadcast(L, 1);
        LongVector none = LONGS.cast(LongVector.zero(L));
        LongVector later = LongVector.fromArray(L, bits, at);
        LongVector before =
                LONGS.cast(LongVector.fromArray(L, earlier, earlierAt)).lanewise(ASHR, 63);
        DoubleVector one = DoubleVector.broadcast(D, 1.0);
        DoubleVector excess = DoubleVector.zero(D);
        DoubleVector squares = excess, products = excess, losses = excess, totalSquares = excess, cubes = excess;
        DoubleVector min = DoubleVector.broadcast(D, Double.POSITIVE_INFINITY);
        DoubleVector max = DoubleVector.broadcast(D, Double.NEGATIVE_INFINITY);
        DoubleVector growth = one, trough = one, share = one, least = one;
        for (int row = 0; row < ROWS; row++) {
            int cell = tile + Payoffs.COLUMNS * LANES * row;
            LongVector buy = none.sub(LONGS.cast(later).and(lowest));
            int marketCell = marketTile + MarketReturns.COLUMNS * LANES * row;
            DoubleVector hold =
                    LONGS.cast(LongVector.fromArray(L, marketCells, marketCell)).reinterpretAsDoubles();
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
            DoubleVector total = x.add(LONGS.cast(LongVector.fromArray(L, marketCells, marketCell + LANES))
                    .reinterpretAsDoubles());
            before = buy;
            later = LONGS.cast(later).lanewise(LSHR, 1);
            excess = DOUBLES.cast(excess).add(x);
            squares = DOUBLES.cast(squares).add(x.mul(x));
            products = DOUBLES.cast(products).add(x.mul(hold));
            losses = DOUBLES.cast(losses).add(x.sub(x.abs()).mul(x));
            DoubleVector square = total.mul(total);
            totalSquares = DOUBLES.cast(totalSquares).add(square);
            cubes = DOUBLES.cast(cubes).add(square.mul(total));
            min = DOUBLES.cast(min).blend(total, DOUBLES.cast(min).compare(GT, total));
            max = DOUBLES.cast(max).blend(total, total.compare(GT, max));
            DoubleVector factor = total.add(one);
            growth = DOUBLES.cast(growth).mul(factor);
            trough = DOUBLES.cast(trough).blend(growth, DOUBLES.cast(trough).compare(GT, growth));
            share = DOUBLES.cast(share).mul(factor);
            share = DOUBLES.cast(share).blend(one, DOUBLES.cast(share).compare(GT, one));
            least = DOUBLES.cast(least).blend(share, DOUBLES.cast(least).compare(GT, share));
        }
        DOUBLES.cast(excess).intoArray(values, out);
        DOUBLES.cast(squares).intoArray(values, out + Tiles.MAX_LANES);
        DOUBLES.cast(products).intoArray(values, out + 2 * Tiles.MAX_LANES);
        DOUBLES.cast(DOUBLES.cast(losses).mul(0.5)).intoArray(values, out + 3 * Tiles.MAX_LANES);
        DOUBLES.cast(totalSquares).intoArray(values, out + 4 * Tiles.MAX_LANES);
        DOUBLES.cast(cubes).intoArray(values, out + 5 * Tiles.MAX_LANES);
        DOUBLES.cast(min).intoArray(values, out + 6 * Tiles.MAX_LANES);
        DOUBLES.cast(max).intoArray(values, out + 7 * Tiles.MAX_LANES);
        DOUBLES.cast(growth).intoArray(values, out + 8 * Tiles.MAX_LANES);
        DOUBLES.cast(trough).intoArray(values, out + 9 * Tiles.MAX_LANES);
        DOUBLES.cast(share).intoArray(values, out + 10 * Tiles.MAX_LANES);
        DOUBLES.cast(least).intoArray(values, out + 11 * Tiles.MAX_LANES);
    }
}
