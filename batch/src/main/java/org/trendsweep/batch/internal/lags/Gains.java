package org.trendsweep.batch.internal.lags;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/**
 * What a strategy's weight on each lag earns. For a position in proportion to its indicator, their sum is about its Sharpe ratio for one bar of one asset, before costs.
 *
 * @param weights one for each measured lag. The squares of all the strategy's weights sum to 1
 * @param gains each weight times its lag's autocorrelation
 * @param standardError of the total, with the lags taken as independent
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Gains(String strategy, double[] weights, double[] gains, double standardError) {
    /** For each of a study's strategies. */
    public static List<Gains> of(Study study, Autocorrelations found) {
        return study.blend().keySet().stream()
                .map(strategy -> of(strategy, found.lags()))
                .toList();
    }

    private static Gains of(Strategy strategy, List<Lag> lags) {
        double[] all = strategy.normalisedWeights();
        double length = Math.sqrt(squares(Arrays.stream(all)));
        double[] weights = Arrays.stream(Arrays.copyOf(all, lags.size()))
                .map(weight -> weight / length)
                .toArray();
        return new Gains(
                strategy.text(),
                weights,
                // Adding zero turns -0.0 into 0.0.
                lags.stream()
                        .mapToDouble(lag -> weights[lag.lag() - 1] * lag.autocorrelation() + 0.0)
                        .toArray(),
                Math.sqrt(squares(lags.stream().mapToDouble(lag -> weights[lag.lag() - 1] * lag.standardError()))));
    }

    private static double squares(DoubleStream values) {
        return values.map(value -> value * value).sum();
    }

    public double total() {
        return Arrays.stream(gains).sum();
    }

    /** The total over the lags whose weights have this sign. */
    public double ofWeights(int sign) {
        return IntStream.range(0, gains.length)
                .filter(lag -> sign * weights[lag] > 0)
                .mapToDouble(lag -> gains[lag])
                .sum();
    }

    /** The share of the squared weights that lies on the measured lags. */
    public double covered() {
        return squares(Arrays.stream(weights));
    }
}
