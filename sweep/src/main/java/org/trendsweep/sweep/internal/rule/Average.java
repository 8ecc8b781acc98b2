package org.trendsweep.sweep.internal.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.LinearFilter;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Indicators;
import org.trendsweep.kernel.internal.indicator.Recurrence;

/** A kind of moving average. At lookback {@code k} it spans {@code k + 1} prices, as in Zakamulin (2015). */
record Average(Kind kind, double lambda) implements Serializable {
    static final Average SMA = new Average(Kind.SMA, 1);

    /** A recurrence divides by lambda, and must not overflow. */
    private static final double LEAST_LAMBDA = 1e-50;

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
        if (isRecursive()) {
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

    /** The recurrence of a finite average over this many steps. A triangular one is a sum of three of them. */
    private LinearFilter.Finite filter(boolean changes, int steps) {
        double decay = kind == Kind.EMA ? 1 / lambda : kind == Kind.REMA ? lambda : 1;
        return new LinearFilter.Finite(changes, decay, kind == Kind.LMA || kind == Kind.TMA, steps);
    }

    /**
     * The recurrence whose step {@code j} is this average over {@code j} terms.
     *
     * @param offset what to add to a lookback to get its step
     * @param fastSteps those of a faster average to cross, or 0
     */
    Optional<Indicators> recurrence(boolean changes, int fastSteps, int[] lookbacks, int offset) {
        if (isRecursive() || kind == Kind.TMA || lambda < LEAST_LAMBDA) {
            return Optional.empty();
        }
        int[] steps = lookbacks.clone();
        for (int row = 0; row < steps.length; row++) {
            steps[row] += offset;
        }
        return Optional.of(new Recurrence(filter(changes, fastSteps), steps));
    }

    /** The terms of this average's change from one bar to the next, or else of price less this average. */
    Optional<List<Term>> terms(boolean changes, int k) {
        if (isRecursive()) {
            return Optional.of(recursiveTerms(changes, k + 1));
        } else if (lambda < LEAST_LAMBDA) {
            return Optional.empty();
        }
        // A cut at a power of two gives similar lambdas one length, so that their sliding sums run side by side.
        int most = LinearFilter.Finite.mostSteps(filter(changes, 0).decay());
        int lags = k <= most ? k : Integer.highestOneBit(most);
        int half = k / 2;
        int[] spans = kind == Kind.TMA ? new int[] {k, half - 1, k - half - 1} : new int[] {lags};
        double total = kind == Kind.TMA
                ? (half + 1.0) * (k - half + 1)
                : filter(true, lags + 1).gain();
        List<Term> terms = new ArrayList<>();
        for (int part = 0; part < spans.length; part++) {
            int steps = spans[part] + (changes ? 1 : 0);
            if (steps > 0) {
                terms.add(new Term((part == 0 ? 1 : -1) / total, filter(changes, steps)));
            }
        }
        return Optional.of(terms);
    }

    /** {@code E} changes by {@code (1 - decay) s}, and lies {@code decay * s} below the price; the others follow from it. */
    private List<Term> recursiveTerms(boolean changes, int span) {
        int[] multiples = switch (kind) {
            case DEMA -> changes ? new int[] {2, -1} : new int[] {1, -1};
            case TEMA -> changes ? new int[] {3, -3, 1} : new int[] {1, -2, 1};
            default -> new int[] {1};
        };
        double smoothing = 2 / (span + 1.0);
        double scale = changes ? smoothing : decay(span);
        List<Term> terms = new ArrayList<>();
        for (int order = 1; order <= multiples.length; order++, scale *= smoothing) {
            terms.add(new Term(multiples[order - 1] * scale, LinearFilter.Exponential.of(decay(span), order)));
        }
        return terms;
    }

    private boolean isRecursive() {
        return kind == Kind.EWMA || kind == Kind.DEMA || kind == Kind.TEMA;
    }

    /** Whether no price has a negative weight. */
    boolean isConvex() {
        return kind != Kind.DEMA && kind != Kind.TEMA;
    }
}
