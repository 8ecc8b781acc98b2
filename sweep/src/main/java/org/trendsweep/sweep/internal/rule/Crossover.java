package org.trendsweep.sweep.internal.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Indicators;

/** {@code fast[t](s) - slow[t](k)}: the double crossover method. */
record Crossover(String text, Average fast, int s, Average slow) implements Recursive {
    /** The lookbacks above a floor. */
    static int[] above(int floor, int[] lookbacks) {
        int at = Arrays.binarySearch(lookbacks, floor);
        return Arrays.copyOfRange(lookbacks, at < 0 ? -at - 1 : at + 1, lookbacks.length);
    }

    @Override
    public int[] admitted(int[] lookbacks) {
        return above(s, lookbacks);
    }

    @Override
    public double[] weights(int lookback) {
        double[] far = slow.gapWeights(lookback);
        if (fast.equals(slow) && slow.kind() == Average.Kind.EMA) {
            // The two averages can agree to many digits, so take the form that subtracts nothing.
            double[] near = fast.priceWeights(s);
            double head = 0;
            for (int lag = 0; lag < s; lag++) {
                head += near[lag];
                far[lag] = head * far[s];
            }
            return far;
        }
        double[] near = fast.gapWeights(s);
        double[] weights = Arrays.copyOf(far, Math.max(far.length, near.length));
        for (int lag = 0; lag < near.length; lag++) {
            weights[lag] -= near[lag];
        }
        return weights;
    }

    @Override
    public int history(int lookback) {
        return lookback;
    }

    @Override
    public Optional<Indicators> recurrence(int[] lookbacks) {
        return fast.equals(slow) ? slow.recurrence(false, s, lookbacks, 0) : Optional.empty();
    }

    @Override
    public Optional<List<Term>> terms(int lookback) {
        return slow.terms(false, lookback).flatMap(far -> fast.terms(false, s).map(near -> Term.sum(far, -1, near)));
    }

    @Override
    public double norm(int lookback) {
        return fast.equals(slow) && slow.kind() == Average.Kind.EWMA
                ? (lookback - s) / 2.0
                : Recursive.super.norm(lookback);
    }

    @Override
    public Optional<Crossing> crossing() {
        return fast.equals(slow) && slow.isConvex()
                ? Optional.of(new Crossing(new PriceMinusAverage("", slow), s))
                : Optional.empty();
    }
}
