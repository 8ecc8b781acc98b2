package org.trendsweep.sweep.internal.rule;

import java.util.Optional;
import org.trendsweep.kernel.internal.Indicators;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.internal.Recursive;

/** {@code MA[t](k) - MA[t-1](k)}, which is the same average of changes. */
record ChangeOfAverage(String text, Average average) implements Rule, Recursive {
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
}
