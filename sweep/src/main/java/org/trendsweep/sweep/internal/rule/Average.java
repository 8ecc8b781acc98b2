package org.trendsweep.sweep.internal.rule;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import org.trendsweep.kernel.internal.Indicators;

/** A kind of moving average. At lookback {@code k} it spans {@code k + 1} prices, as in Zakamulin (2015). */
record Average(Kind kind, double lambda) implements Serializable {
    static final Average SMA = new Average(Kind.SMA, 1);

    enum Kind {
        SMA,
        LMA,
        EMA,
        REMA,
        /** Triangular. */
        TMA,
        /** The recursive exponential average, with smoothing {@code 2 / (span + 1)}. */
        EWMA,
        /** Mulloy's double exponential average, {@code 2 E - E(E)}. */
        DEMA,
        /** Mulloy's triple exponential average, {@code 3 E - 3 E(E) + E(E(E))}. */
        TEMA;

        boolean takesLambda() {
            return this == EMA || this == REMA;
        }

        String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The decay of a recursive average of this many bars. */
    static double decay(int span) {
        return (span - 1.0) / (span + 1.0);
    }

    /** The lags after which such an average's weights are below 1e-21 of the first: far under a double's rounding. */
    static int memory(int span) {
        return span == 1 ? 1 : (int) Math.ceil(-50 / Math.log(decay(span)));
    }

    /** Applies a recursive average to a response that was zero before its start. */
    static double[] smooth(double[] values, int span) {
        double[] smoothed = new double[values.length];
        double level = 0;
        for (int lag = 0; lag < values.length; lag++) {
            level = decay(span) * level + 2 / (span + 1.0) * values[lag];
            smoothed[lag] = level;
        }
        return smoothed;
    }

    /** The weights on prices, the latest first, summing to 1. */
    double[] priceWeights(int k) {
        if (kind == Kind.EWMA || kind == Kind.DEMA || kind == Kind.TEMA) {
            return recursiveWeights(k + 1);
        }
        double[] weights = new double[k + 1];
        double sum = 0;
        for (int j = 0; j <= k; j++) {
            weights[j] = switch (kind) {
                case LMA -> k + 1 - j;
                case EMA -> Math.pow(lambda, j);
                case REMA -> Math.pow(lambda, k - j);
                case TMA -> Math.min(j, k - j) + 1;
                default -> 1;
            };
            sum += weights[j];
        }
        for (int j = 0; j <= k; j++) {
            weights[j] /= sum;
        }
        return weights;
    }

    private double[] recursiveWeights(int span) {
        double[] impulse = new double[memory(span)];
        impulse[0] = 1;
        double[] once = smooth(impulse, span);
        double[] twice = smooth(once, span);
        double[] thrice = smooth(twice, span);
        for (int j = 0; j < once.length && kind != Kind.EWMA; j++) {
            once[j] = kind == Kind.DEMA ? 2 * once[j] - twice[j] : 3 * (once[j] - twice[j]) + thrice[j];
        }
        return once;
    }

    /** The weights of price minus this average: each change counts with the weight of all prices before it. */
    double[] gapWeights(int k) {
        double[] prices = priceWeights(k);
        double[] weights = new double[prices.length - 1];
        double tail = 0;
        for (int lag = weights.length; lag >= 1; lag--) {
            tail += prices[lag];
            weights[lag - 1] = tail;
        }
        return weights;
    }

    /**
     * The recurrence whose step {@code j} is this average over {@code j} terms.
     *
     * @param offset what to add to a lookback to get its step
     * @param pivot the step of a faster average to cross, or 0
     */
    Optional<Indicators> recurrence(boolean changes, int pivot, int[] lookbacks, int offset) {
        return switch (kind) {
            case SMA -> Recurrences.of(changes, 1, 0, pivot, lookbacks, offset);
            case LMA -> Recurrences.of(changes, 1, 1, pivot, lookbacks, offset);
            case EMA -> Recurrences.of(changes, 1 / lambda, 0, pivot, lookbacks, offset);
            case REMA -> Recurrences.of(changes, lambda, 0, pivot, lookbacks, offset);
            default -> Optional.empty();
        };
    }
}
