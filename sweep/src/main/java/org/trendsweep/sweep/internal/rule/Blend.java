package org.trendsweep.sweep.internal.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Strategy;

/**
 * The average of several strategies' normalised weights. A member with lookback 0 follows the sweep's lookback; if none
 * does, there is one candidate, listed under the longest member's lookback.
 */
public record Blend(List<Strategy> members) implements Recursive {
    public Blend {
        for (Strategy member : members) {
            if (member.rule().logarithmic() != members.get(0).rule().logarithmic()) {
                throw new BadInputException(
                        "cannot average " + members.get(0).rule().text() + " with "
                                + member.rule().text()
                                + ": one weighs changes of price and the other of log price (trend:m=1@N is p-sma@N-1 on log prices)");
            }
        }
    }

    @Override
    public String text() {
        return textAt(0);
    }

    /** The text with the swept members at a lookback, or open if it is 0. */
    public String textAt(int lookback) {
        return at(lookback)
                .map(member -> member.lookback() == 0 ? member.rule().text() : member.text())
                .collect(Collectors.joining("+"));
    }

    private Stream<Strategy> at(int lookback) {
        return members.stream().map(member -> member.lookback() == 0 ? new Strategy(member.rule(), lookback) : member);
    }

    @Override
    public int[] admitted(int[] lookbacks) {
        if (members.stream().noneMatch(member -> member.lookback() == 0)) {
            return new int[] {
                members.stream().mapToInt(Strategy::lookback).max().orElseThrow()
            };
        }
        int[] admitted = lookbacks;
        for (Strategy member : members) {
            if (member.lookback() == 0) {
                int[] own = member.rule().admitted(admitted);
                admitted = Arrays.stream(admitted)
                        .filter(lookback -> Arrays.binarySearch(own, lookback) >= 0)
                        .toArray();
            }
        }
        return admitted;
    }

    @Override
    public double[] weights(int lookback) {
        double[] average = {};
        for (Strategy member : at(lookback).toList()) {
            double[] weights = member.normalisedWeights();
            average = Arrays.copyOf(average, Math.max(average.length, weights.length));
            for (int lag = 0; lag < weights.length; lag++) {
                average[lag] += weights[lag] / members.size();
            }
        }
        return average;
    }

    @Override
    public int history(int lookback) {
        return at(lookback)
                .mapToInt(member -> member.rule().history(member.lookback()))
                .max()
                .orElseThrow();
    }

    @Override
    public boolean logarithmic() {
        return members.get(0).rule().logarithmic();
    }

    @Override
    public Optional<List<Term>> terms(int lookback) {
        List<Term> sum = List.of();
        for (Strategy member : at(lookback).toList()) {
            Optional<List<Term>> own =
                    member.rule() instanceof Recursive rule ? rule.terms(member.lookback()) : Optional.empty();
            double scale = scale(member.weights());
            if (own.isEmpty() || !(scale > 0)) {
                return Optional.empty();
            }
            sum = Term.sum(sum, 1 / scale / members.size(), own.get());
        }
        return Optional.of(sum);
    }

    /** What {@link Strategy#normalisedWeights} divides these weights by. */
    public static double scale(double[] weights) {
        double sum = 0;
        double positive = 0;
        for (double weight : weights) {
            sum += weight;
            positive += Math.max(weight, 0);
        }
        return Math.abs(sum) > 1e-9 * positive ? Math.abs(sum) : positive;
    }
}
