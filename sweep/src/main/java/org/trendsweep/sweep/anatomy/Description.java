package org.trendsweep.sweep.anatomy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.special.Beta;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.Shape;

/**
 * Descriptive statistics of one kind of return (Zakamulin's Table 1). A figure that is not defined is NaN.
 *
 * @param name {@code CAP} for changes of price, {@code MKT} for total returns or {@code RF} for risk-free ones
 * @param count the number of returns
 * @param mean annualised
 * @param stdev annualised, with {@code n - 1}
 * @param skewness from plain central moments
 * @param kurtosis in excess of the normal's 3
 * @param shapiroWilk the statistic W
 * @param shapiroWilkP its p-value, which is approximate past 5,000 returns
 * @param autocorrelation Pearson's, of each return with the one before
 * @param autocorrelationP two-sided, from Student's t
 */
public record Description(
        String name,
        int count,
        double mean,
        double stdev,
        double skewness,
        double kurtosis,
        double shapiroWilk,
        double shapiroWilkP,
        double autocorrelation,
        double autocorrelationP) {
    /** Describes the returns from a bar on: price and total ones, and risk-free ones if the series has them. */
    public static List<Description> of(Series series, int firstBar) {
        int first = Math.max(1, firstBar);
        if (series.size() - first < 4) {
            throw new BadInputException("too few bars: " + series.name() + " has " + Math.max(0, series.size() - first)
                    + " returns to describe, but needs 4");
        }
        Map<String, IntToDoubleFunction> kinds = new LinkedHashMap<>();
        kinds.put("CAP", bar -> series.price(bar) / series.price(bar - 1) - 1);
        kinds.put("MKT", series::totalReturn);
        if (series.hasRiskFree()) {
            kinds.put("RF", series::riskFree);
        }
        return kinds.entrySet().stream()
                .map(kind -> of(
                        kind.getKey(),
                        IntStream.range(first, series.size())
                                .mapToDouble(kind.getValue())
                                .toArray(),
                        series.periodsPerYear(first)))
                .toList();
    }

    private static Description of(String name, double[] returns, double perYear) {
        int n = returns.length;
        Moments moments = Moments.of(returns, 0, n);
        if (moments.isConstant()) {
            return new Description(
                    name,
                    n,
                    moments.mean() * perYear,
                    0,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN);
        }
        Moments earlier = Moments.of(returns, 0, n - 1);
        Moments later = Moments.of(returns, 1, n);
        double correlation = IntStream.range(1, n)
                        .mapToDouble(bar -> (returns[bar - 1] - earlier.mean()) * (returns[bar] - later.mean()))
                        .sum()
                / (n - 2)
                / (earlier.stdev() * later.stdev());
        double p = Beta.regularizedBeta(Math.max(0, 1 - correlation * correlation), (n - 3) / 2.0, 0.5);
        Shape shape = Shape.of(returns);
        ShapiroWilk normality = ShapiroWilk.of(returns);
        return new Description(
                name,
                n,
                moments.mean() * perYear,
                moments.stdev() * Math.sqrt(perYear),
                shape.skewness(),
                shape.excessKurtosis(),
                normality.w(),
                normality.p(),
                correlation,
                p);
    }
}
