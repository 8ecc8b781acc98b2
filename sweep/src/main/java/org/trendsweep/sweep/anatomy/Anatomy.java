package org.trendsweep.sweep.anatomy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.sweep.Strategy;

/** The shape of a strategy's normalised weights. Lag 1 is the latest change. */
public final class Anatomy {
    private final Strategy strategy;
    private final double[] weights;

    private Anatomy(Strategy strategy) {
        this.strategy = strategy;
        this.weights = strategy.normalisedWeights();
    }

    /** Dissects a strategy. */
    public static Anatomy of(Strategy strategy) {
        return new Anatomy(strategy);
    }

    /** The first lag with the greatest weight; with the most negative one if none is positive. */
    public int peakLag() {
        return Catalogue.peakLag(weights);
    }

    /** The mean lag, weighted by the weights' sizes. */
    public double meanLag() {
        return IntStream.range(0, weights.length)
                        .mapToDouble(lag -> (lag + 1) * Math.abs(weights[lag]))
                        .sum()
                / size();
    }

    /** How often positive weights rise and then fall. Weights that only fall from lag 1 have no hump. */
    public int humps() {
        double tolerance = 1e-12 * size();
        int humps = 0;
        boolean rising = false;
        for (int lag = 1; lag <= weights.length; lag++) {
            double step = (lag < weights.length ? weights[lag] : 0) - weights[lag - 1];
            if (Math.abs(step) > tolerance) {
                humps += rising && step < 0 && weights[lag - 1] > tolerance ? 1 : 0;
                rising = step > 0;
            }
        }
        return humps;
    }

    /** The share of the weights' total size that is negative, and so bets on mean reversion. */
    public double negativeShare() {
        return Arrays.stream(weights).map(weight -> Math.max(-weight, 0)).sum() / size();
    }

    /** The same strategy as a mix of momentum rules: element {@code k - 1} is the share of normalised {@code mom@k}. */
    public double[] momentumMix() {
        return IntStream.rangeClosed(1, weights.length)
                .mapToDouble(k -> k * (weights[k - 1] - (k < weights.length ? weights[k] : 0)))
                .toArray();
    }

    /** Other named strategies with the same weights, whatever filters this one has. Some may weigh log prices where this weighs prices, or the reverse. */
    public List<Strategy> equivalents() {
        return Catalogue.equivalents(weights).stream()
                .filter(other -> !other.text().equals(strategy.text()))
                .toList();
    }

    private double size() {
        return Arrays.stream(weights).map(Math::abs).sum();
    }
}
