package org.trendsweep.kernel.internal.returns;

import org.trendsweep.kernel.internal.returns.PathSums.Kind;
import org.trendsweep.kernel.internal.tile.Tiles;

/** The twin of {@link VectorPaths}, for one word. */
final class ScalarPaths {
    private ScalarPaths() {}

    /** Sums the first rows of a word. */
    static void sum(
            long later,
            long wordBefore,
            Payoffs payoffs,
            MarketReturns market,
            int word,
            int rows,
            PathSums sums,
            int slot) {
        long before = wordBefore >> 63;
        double excess = 0, squares = 0, products = 0, losses = 0, totalSquares = 0, cubes = 0;
        double min = Double.POSITIVE_INFINITY, max = Double.NEGATIVE_INFINITY;
        double growth = 1, trough = 1, share = 1, least = 1;
        for (int row = 0; row < rows; row++) {
            int at = market.cell(word * Tiles.ROWS + row);
            long buy = -((later >>> row) & 1);
            double hold = Double.longBitsToDouble(market.cells[at]);
            double x = payoffs.pays(payoffs.cell(word * Tiles.ROWS + row), before, buy);
            double total = x + Double.longBitsToDouble(market.cells[at + market.lanes]);
            before = buy;
            excess += x;
            squares += x * x;
            products += x * hold;
            losses += (x - Math.abs(x)) * x;
            totalSquares += total * total;
            cubes += total * total * total;
            min = total < min ? total : min;
            max = total > max ? total : max;
            growth *= total + 1;
            trough = growth < trough ? growth : trough;
            share *= total + 1;
            share = share > 1 ? 1 : share;
            least = share < least ? share : least;
        }
        double[] values = sums.values;
        values[PathSums.index(Kind.EXCESS, slot)] = excess;
        values[PathSums.index(Kind.EXCESS_SQUARED, slot)] = squares;
        values[PathSums.index(Kind.EXCESS_TIMES_HOLD, slot)] = products;
        values[PathSums.index(Kind.LOSS_SQUARED, slot)] = losses * 0.5;
        values[PathSums.index(Kind.TOTAL_SQUARED, slot)] = totalSquares;
        values[PathSums.index(Kind.TOTAL_CUBED, slot)] = cubes;
        values[PathSums.index(Kind.TOTAL_MIN, slot)] = min;
        values[PathSums.index(Kind.TOTAL_MAX, slot)] = max;
        values[PathSums.index(Kind.GROWTH, slot)] = growth;
        values[PathSums.index(Kind.TROUGH, slot)] = trough;
        values[PathSums.index(Kind.LAST_SHARE_OF_PEAK, slot)] = share;
        values[PathSums.index(Kind.LEAST_SHARE_OF_PEAK, slot)] = least;
    }
}
