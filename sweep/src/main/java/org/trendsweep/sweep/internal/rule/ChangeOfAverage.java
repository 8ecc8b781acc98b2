package org.trendsweep.sweep.internal.rule;

import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Indicators;

/** {@code MA[t](k) - MA[t-1](k)}, which is the same average of changes. */
record ChangeOfAverage(String text, Average average) implements Recursive {
    @Override
    public double[] weights(int lookback) {
        return average.priceWeights(lookback);
    }

    @Override
    public int history(int lookback) {
        return lookback + 1;
    }

    @Override
    public Optional<Indicators> recurrence(int[] lookbacks) {
        return average.recurrence(true, 0, lookbacks, 1);
    }

    @Override
    public Optional<List<Term>> terms(int lookback) {
        return average.terms(true, lookback);
    }

    @Override
    public double norm(int lookback) {
        return average.isConvex() ? 1 : Recursive.super.norm(lookback);
    }
}
