package org.trendsweep.sweep.internal.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.LinearFilter;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Indicators;
import org.trendsweep.kernel.internal.indicator.Recurrence;

/** {@code P[t] - P[t-k]}. */
record Momentum(String text) implements Recursive {
    @Override
    public double[] weights(int lookback) {
        double[] weights = new double[lookback];
        Arrays.fill(weights, 1);
        return weights;
    }

    @Override
    public int history(int lookback) {
        return lookback;
    }

    @Override
    public Optional<Indicators> recurrence(int[] lookbacks) {
        return Optional.of(new Recurrence(new LinearFilter.Finite(false, 0, false, 0), lookbacks));
    }

    @Override
    public Optional<List<Term>> terms(int lookback) {
        return Optional.of(List.of(new Term(1, new LinearFilter.Finite(false, 0, false, lookback))));
    }
}
