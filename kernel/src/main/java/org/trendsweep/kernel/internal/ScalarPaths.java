package org.trendsweep.kernel.internal;

import org.trendsweep.kernel.internal.PathSums.Kind;

/** The twin of {@link VectorPaths}, for one word. */
final class ScalarPaths {
    private ScalarPaths() {}

    /** Sums the first rows of a word, from payoffs that were packed for this many lanes. */
    static void sum(Signals signals, Payoffs payoffs, Payoffs riskFree, int word, int lanes, int rows, PathSums sums) {
        long later = signals.word(0, word);
        long before = signals.word(0, word - 1) >> 63;
        double excess = 0, squares = 0, products = 0, losses = 0, totalSquares = 0, cubes = 0;
        double min = Double.POSITIVE_INFINITY, max = Double.NEGATIVE_INFINITY;
        double growth = 1, trough = 1, share = 1, least = 1;
        for (int row = 0, at = Payoffs.index(word - word % lanes) + word % lanes; row < rows; row++, at += 2 * lanes) {
            long buy = -((later >>> row) & 1);
            double premium = Double.longBitsToDouble(payoffs.rows[at]);
            double x = payoffs.excess(buy, before, at, lanes);
            double total = x + Double.longBitsToDouble(riskFree.rows[at]);
            before = buy;
            excess += x;
            squares += x * x;
            products += x * premium;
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
        values[sums.index(Kind.EXCESS, word)] = excess;
        values[sums.index(Kind.EXCESS_SQUARED, word)] = squares;
        values[sums.index(Kind.EXCESS_TIMES_PREMIUM, word)] = products;
        values[sums.index(Kind.LOSS_SQUARED, word)] = losses * 0.5;
        values[sums.index(Kind.TOTAL_SQUARED, word)] = totalSquares;
        values[sums.index(Kind.TOTAL_CUBED, word)] = cubes;
        values[sums.index(Kind.TOTAL_MIN, word)] = min;
        values[sums.index(Kind.TOTAL_MAX, word)] = max;
        values[sums.index(Kind.GROWTH, word)] = growth;
        values[sums.index(Kind.TROUGH, word)] = trough;
        values[sums.index(Kind.LAST_SHARE_OF_PEAK, word)] = share;
        values[sums.index(Kind.LEAST_SHARE_OF_PEAK, word)] = least;
    }
}
