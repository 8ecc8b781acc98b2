package org.trendsweep.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The method as the papers state it, from price levels, with every window summed afresh. It shares nothing with the engine. */
public final class Literal {
    private final String name;
    private final Map<String, String> parameters = new HashMap<>();

    public Literal(String rule) {
        String[] parts = rule.split(":", -1);
        name = parts[0];
        Arrays.stream(parts).skip(1).map(part -> part.split("=", -1)).forEach(pair -> parameters.put(pair[0], pair[1]));
    }

    private int whole(String key) {
        return Integer.parseInt(parameters.get(key));
    }

    boolean logarithmic() {
        return Set.of("trend", "skip", "macd").contains(name);
    }

    private static double[] lagged(double[] p, int lag) {
        return IntStream.range(0, p.length)
                .mapToDouble(t -> p[Math.max(0, t - lag)])
                .toArray();
    }

    private static double[] mix(double a, double[] x, double b, double[] y) {
        return IntStream.range(0, x.length)
                .mapToDouble(t -> a * x[t] + b * y[t])
                .toArray();
    }

    private static double[] ewma(double[] p, int span) {
        double[] average = p.clone();
        for (int t = 1; t < p.length; t++) {
            average[t] = average[t - 1] + 2.0 / (span + 1) * (p[t] - average[t - 1]);
        }
        return average;
    }

    private double[] average(double[] p, String kind, int k, String lambdaKey) {
        double lambda = Double.parseDouble(parameters.getOrDefault(lambdaKey, "1"));
        double[] once = ewma(p, k + 1);
        return switch (kind) {
            case "ewma" -> once;
            case "dema" -> mix(2, once, -1, ewma(once, k + 1));
            case "tema" -> mix(3, mix(1, once, -1, ewma(once, k + 1)), 1, ewma(ewma(once, k + 1), k + 1));
            case "tma" -> weighted(weighted(p, k / 2, j -> 1), k - k / 2, j -> 1);
            case "lma" -> weighted(p, k, j -> k + 1 - j);
            case "ema" -> weighted(p, k, j -> Math.pow(lambda, j));
            case "rema" -> weighted(p, k, j -> Math.pow(lambda, k - j));
            default -> weighted(p, k, j -> 1);
        };
    }

    private static double[] weighted(double[] p, int k, IntToDoubleFunction weight) {
        double[] weights = IntStream.rangeClosed(0, k).mapToDouble(weight).toArray();
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, p.length)
                .mapToDouble(t -> IntStream.rangeClosed(0, k)
                                .mapToDouble(j -> weights[j] * p[Math.max(0, t - j)])
                                .sum()
                        / total)
                .toArray();
    }

    double[] indicator(double[] p, int k) {
        if (name.startsWith("p-") || name.startsWith("d-")) {
            double[] average = average(p, name.substring(2), k, "lambda");
            return name.startsWith("p-") ? mix(1, p, -1, average) : mix(1, average, -1, lagged(average, 1));
        }
        return switch (name) {
            case "mom" -> mix(1, p, -1, lagged(p, k));
            case "dcm" ->
                mix(
                        1,
                        average(
                                p,
                                parameters.getOrDefault("fast-ma", parameters.get("ma")),
                                whole("s"),
                                parameters.containsKey("fast-ma") ? "fast-lambda" : "lambda"),
                        -1,
                        average(p, parameters.get("ma"), k, "lambda"));
            case "trend" -> mix(1, weighted(p, whole("m") - 1, j -> 1), -1, weighted(p, k - 1, j -> 1));
            case "skip" ->
                mix(1, weighted(p, whole("m") - 1, j -> 1), -1, lagged(weighted(p, k - 1, j -> 1), whole("m")));
            default -> {
                double[] line = mix(1, ewma(p, whole("fast")), -1, ewma(p, k));
                yield mix(1, line, -1, ewma(line, whole("signal")));
            }
        };
    }

    /** The position over each scored bar, and over the one after the data. */
    public int[] positions(Study study, Series series, int k, int first) {
        double[] levels =
                logarithmic() ? Arrays.stream(series.prices()).map(Math::log).toArray() : series.prices();
        double[] indicator = indicator(levels, k);
        double[] step =
                IntStream.range(0, 20 * k + 40).mapToDouble(t -> Math.min(t, 1)).toArray();
        double size = Arrays.stream(indicator(step, k)).map(Math::abs).sum();
        double band = Double.parseDouble(parameters.getOrDefault("band", "0"));
        boolean[] buys = new boolean[series.size() - first + 1];
        for (int bar = 0, t = first - 1 - study.delay(); bar < buys.length; bar++, t++) {
            double value = indicator[t] / (logarithmic() ? 1 : levels[t]);
            buys[bar] = value > band + 1e-12 * size || (value > 1e-12 * size - band && bar > 0 && buys[bar - 1]);
        }
        boolean[] followed = held(confirmed(buys));
        return IntStream.range(0, buys.length)
                .map(bar -> followed[bar] ? 1 : study.shortSelling() ? -1 : 0)
                .toArray();
    }

    private boolean[] confirmed(boolean[] buys) {
        int bars = Integer.parseInt(parameters.getOrDefault("confirm", "1"));
        boolean[] confirmed = new boolean[buys.length];
        for (int bar = 0; bar < buys.length; bar++) {
            boolean before = bar > 0 && confirmed[bar - 1];
            boolean changes = bar + 1 >= bars;
            for (int back = 0; changes && back < bars; back++) {
                changes = buys[bar - back] != before;
            }
            confirmed[bar] = before != changes;
        }
        return confirmed;
    }

    private boolean[] held(boolean[] buys) {
        int bars = Integer.parseInt(parameters.getOrDefault("hold", "1"));
        boolean[] held = new boolean[buys.length];
        for (int bar = 0, changed = -bars; bar < buys.length; bar++) {
            boolean before = bar > 0 && held[bar - 1];
            held[bar] = bar - changed >= bars ? buys[bar] : before;
            changed = held[bar] == before ? changed : bar;
        }
        return held;
    }

    /** The excess returns of positions that start at a bar of the series, from cash. */
    public static double[] excess(int[] positions, Series series, int first, double cost) {
        return IntStream.range(0, series.size() - first)
                .mapToDouble(t -> positions[t] * (series.totalReturn(first + t) - series.riskFree(first + t))
                        - cost * Math.abs(positions[t] - (t == 0 ? 0 : positions[t - 1]))
                        + 0.0)
                .toArray();
    }

    public static double mean(double[] x) {
        return Arrays.stream(x).sum() / x.length;
    }

    public static double stdev(double[] x) {
        double mean = mean(x);
        return Math.sqrt(
                Arrays.stream(x).map(value -> (value - mean) * (value - mean)).sum() / (x.length - 1));
    }

    public static double score(double[] x, Objective objective) {
        double mean = mean(x);
        double risk = switch (objective) {
            case SHARPE -> stdev(x);
            case SORTINO ->
                Math.sqrt(mean(Arrays.stream(x)
                        .map(value -> Math.pow(Math.min(value, 0), 2))
                        .toArray()));
            case MEAN -> 1;
        };
        return risk > 1e-15 ? mean / risk : mean > 0 ? Double.POSITIVE_INFINITY : 0;
    }
}
