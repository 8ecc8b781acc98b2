package org.trendsweep.sweep.internal.snoop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trendsweep.sweep.Literal;

/** The bootstrap tests as their papers state them, on the product's resamples. */
final class LiteralSpa {
    final double[] means;
    private final double[] errors;
    private final List<double[]> resampled = new ArrayList<>();

    LiteralSpa(double[][] gains, StationaryBootstrap bootstrap, int resamples) {
        int bars = gains[0].length;
        means = Arrays.stream(gains).mapToDouble(Literal::mean).toArray();
        for (int resample = 0; resample < resamples; resample++) {
            byte[] counts = new byte[bars];
            bootstrap.counts(resample, counts);
            int[] drawn = IntStream.range(0, bars)
                    .flatMap(t -> IntStream.range(0, counts[t]).map(unused -> t))
                    .toArray();
            resampled.add(Arrays.stream(gains)
                    .mapToDouble(gain -> Literal.mean(
                            Arrays.stream(drawn).mapToDouble(t -> gain[t]).toArray()))
                    .toArray());
        }
        errors = IntStream.range(0, gains.length)
                .mapToDouble(k -> Math.sqrt(resampled.stream()
                        .mapToDouble(mean -> Math.pow(mean[k] - means[k], 2))
                        .average()
                        .orElseThrow()))
                .toArray();
    }

    double ratio(int k) {
        return means[k] / errors[k];
    }

    private static double max(List<Integer> strategies, IntToDoubleFunction value) {
        return strategies.stream().mapToDouble(value::applyAsDouble).max().orElseThrow();
    }

    private double pValue(ToDoubleFunction<double[]> statistic, double observed) {
        return (resampled.stream()
                                .filter(mean -> statistic.applyAsDouble(mean) >= observed)
                                .count()
                        + 1)
                / (resampled.size() + 1.0);
    }

    double realityCheck(List<Integer> strategies) {
        return pValue(mean -> max(strategies, k -> mean[k] - means[k]), max(strategies, k -> means[k]));
    }

    double spa(IntToDoubleFunction centre) {
        List<Integer> all = IntStream.range(0, means.length).boxed().toList();
        return pValue(
                mean -> Math.max(0, max(all, k -> (mean[k] - centre.applyAsDouble(k)) / errors[k])),
                Math.max(0, max(all, this::ratio)));
    }

    /** Rejects all above the critical value of the maximum, and starts again with the rest. */
    List<Integer> stepM(double level) {
        List<Integer> active =
                new ArrayList<>(IntStream.range(0, means.length).boxed().toList());
        List<Integer> rejected = new ArrayList<>();
        do {
            if (active.isEmpty()) {
                break;
            }
            double[] maxima = resampled.stream()
                    .mapToDouble(mean -> max(active, k -> (mean[k] - means[k]) / errors[k]))
                    .sorted()
                    .toArray();
            double critical = maxima[(int) Math.round((1 - level) * (maxima.length + 1)) - 1];
            active.stream().filter(k -> ratio(k) > critical).forEach(rejected::add);
        } while (active.removeAll(rejected));
        return rejected;
    }
}
