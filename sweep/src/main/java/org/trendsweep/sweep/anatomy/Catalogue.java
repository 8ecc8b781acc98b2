package org.trendsweep.sweep.anatomy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trendsweep.sweep.Rules;
import org.trendsweep.sweep.Strategy;

/** Searches the named strategies for given weights. */
final class Catalogue {
    private Catalogue() {}

    static int peakLag(double[] weights) {
        double sign = Arrays.stream(weights).anyMatch(weight -> weight > 0) ? 1 : -1;
        int peak = 0;
        for (int lag = 1; lag < weights.length; lag++) {
            peak = sign * weights[lag] > sign * weights[peak] + 1e-12 * Math.abs(weights[peak]) ? lag : peak;
        }
        return peak + 1;
    }

    /** The length, the peak and the ratios at either end fix the only parameters that could fit. */
    static List<Strategy> equivalents(double[] weights) {
        int length = weights.length;
        int peak = peakLag(weights);
        StringJoiner rules = new StringJoiner(",", "mom,p-sma,p-lma,p-tma,d-sma,d-lma,d-tma,", "");
        rules.add("trend:m=" + peak).add("skip:m=" + peak);
        if (peak > 1) {
            rules.add("dcm:ma=sma:s=" + (peak - 1));
        }
        if (length > 1) {
            double tail = weights[length - 1] / (weights[length - 2] - weights[length - 1]);
            for (double lambda : new double[] {weights[1] / weights[0], weights[0] / weights[1], tail, 1 / tail}) {
                if (lambda > 1e-6 && lambda < 1 - 1e-6) {
                    String text = BigDecimal.valueOf(lambda)
                            .round(new MathContext(10))
                            .stripTrailingZeros()
                            .toPlainString();
                    Stream.of("p-ema", "p-rema", "d-ema", "d-rema")
                            .forEach(name -> rules.add(name + ":lambda=" + text));
                }
            }
        }
        int[] lookbacks = IntStream.of(length - peak + 1, length - 1, length, length + 1)
                .filter(k -> k >= 1)
                .sorted()
                .distinct()
                .toArray();
        return strategies(rules.toString(), lookbacks)
                .filter(other ->
                        other.rule().history(other.lookback()) == length && same(weights, other.normalisedWeights()))
                .distinct()
                .toList();
    }

    private static boolean same(double[] first, double[] second) {
        double distance = IntStream.range(0, first.length)
                .mapToDouble(lag -> Math.abs(first[lag] - second[lag]))
                .sum();
        return distance < 1e-9;
    }

    /** The named strategy whose weights point most nearly the same way. Of equals, one on log prices is taken. */
    static Strategy closest(double[] weights) {
        int lags = weights.length;
        int peak = peakLag(weights);
        String rules = "trend:m=" + Math.max(1, peak - 25) + ".." + (peak + 25)
                + ",mom,p-lma,d-tma,p-ewma,p-ema:lambda=0.5..0.95/0.05,p-rema:lambda=0.5..0.95/0.05,d-ema:lambda=0.5..0.95/0.05,d-rema:lambda=0.5..0.95/0.05,dcm:ma=ema:lambda=0.8:s=2";
        Stream<Strategy> macd = strategies(
                "macd:fast=12:signal=9,macd:fast=8:signal=9,macd:fast=5:signal=5",
                IntStream.rangeClosed(6, 60).toArray());
        Strategy best = Strategy.parse("mom@1");
        double most = -1;
        for (Strategy candidate : Stream.concat(
                        strategies(rules, IntStream.rangeClosed(1, lags + 1).toArray()), macd)
                .toList()) {
            double similarity = similarity(weights, candidate.weights());
            if (similarity > most + 1e-12) {
                most = similarity;
                best = candidate;
            }
        }
        return best;
    }

    /** The cosine of the angle between two sets of weights. */
    static double similarity(double[] first, double[] second) {
        return dot(first, second) / Math.sqrt(dot(first, first) * dot(second, second));
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int lag = 0; lag < Math.min(first.length, second.length); lag++) {
            sum += first[lag] * second[lag];
        }
        return sum;
    }

    private static Stream<Strategy> strategies(String rules, int[] lookbacks) {
        return Rules.parse(rules).stream()
                .flatMap(rule -> Arrays.stream(rule.admitted(lookbacks)).mapToObj(k -> new Strategy(rule, k)));
    }
}
