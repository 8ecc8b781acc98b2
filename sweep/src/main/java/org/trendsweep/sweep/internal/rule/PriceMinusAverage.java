package org.trendsweep.sweep.internal.rule;

import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Indicators;

/** {@code P[t] - MA[t](k)}. */
record PriceMinusAverage(String text, Average average) implements Recursive {
    @Override
    public double[] weights(int lookback) {
        return average.gapWeights(lookback);
    }

    @Override
    public int history(int lookback) {
        return lookback;
    }

    @Override
    public Optional<Indicators> recurrence(int[] lookbacks) {
        return average.recurrence(false, 0, lookbacks, 0);
    }

    @Override
    public Optional<List<Term>> terms(int lookback) {
        return average.terms(false, lookback);
    }

    @Override
    public double norm(int lookback) {
        return average.kind() == Average.Kind.EWMA ? lookback / 2.0 : Recursive.super.norm(lookback);
    }
}
