package org.trendsweep.sweep.internal.rule;

import java.util.Arrays;
import java.util.Optional;
import org.trendsweep.kernel.internal.Indicators;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.internal.Recursive;

/** {@code P[t] - P[t-k]}. */
record Momentum(String text) implements Rule, Recursive {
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
        return Recurrences.of(false, 0, 0, 0, lookbacks, 0);
    }
}
