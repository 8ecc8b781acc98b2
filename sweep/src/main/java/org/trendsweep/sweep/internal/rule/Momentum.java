package org.trendsweep.sweep.internal.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.Filter;
import org.trendsweep.kernel.internal.Indicators;
import org.trendsweep.kernel.internal.Recurrence;
import org.trendsweep.kernel.internal.Term;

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
        return Optional.of(new Recurrence(new Filter.Finite(false, 0, false, 0), lookbacks));
    }

    @Override
    public Optional<List<Term>> terms(int lookback) {
        return Optional.of(List.of(new Term(1, new Filter.Finite(false, 0, false, lookback))));
    }
}
