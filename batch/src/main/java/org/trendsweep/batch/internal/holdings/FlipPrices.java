package org.trendsweep.batch.internal.holdings;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.rule.Filters;

/** Finds the next close at which a strategy's indicator is zero. A rule is linear, so there is at most one. Any thread may use this. */
final class FlipPrices {
    /** The most weights that are kept for other assets, which mostly follow the same few strategies. */
    private static final long MOST_KEPT = 1 << 20;

    /** Below this share of the largest weight, the next close hardly counts, and no real price would flip the signal. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Map<Strategy, double[]> kept = new ConcurrentHashMap<>();
    private final AtomicLong keptWeights = new AtomicLong();

    /** The close of the series' bar {@code next}, given the bars before it. NaN for a filtered strategy, or if no price will do. */
    double of(Strategy strategy, Series series, int next) {
        if (Filters.of(strategy.rule()).act()) {
            return Double.NaN;
        }
        double[] weights = weights(strategy);
        boolean logarithmic = strategy.rule().logarithmic();
        double rest = 0;
        double largest = 0;
        for (int lag = 1; lag < Math.min(weights.length, next); lag++) {
            double later = series.price(next - lag);
            double earlier = series.price(next - lag - 1);
            rest += weights[lag] * (logarithmic ? Math.log(later / earlier) : later - earlier);
            largest = Math.abs(weights[lag]) > largest ? Math.abs(weights[lag]) : largest;
        }
        double change = -rest / weights[0];
        double price = logarithmic ? series.price(next - 1) * Math.exp(change) : series.price(next - 1) + change;
        return Math.abs(weights[0]) > NEGLIGIBLE * largest && price > 0 && Double.isFinite(price) ? price : Double.NaN;
    }

    private double[] weights(Strategy strategy) {
        double[] weights = kept.get(strategy);
        if (weights == null) {
            weights = strategy.weights();
            if (keptWeights.addAndGet(weights.length) <= MOST_KEPT) {
                kept.put(strategy, weights);
            }
        }
        return weights;
    }
}
