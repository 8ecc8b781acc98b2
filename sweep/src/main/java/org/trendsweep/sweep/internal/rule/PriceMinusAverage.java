package org.trendsweep.sweep.internal.rule;

import java.util.Optional;
import org.trendsweep.kernel.internal.Indicators;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.internal.Recursive;

/** {@code P[t] - MA[t](k)}. */
record PriceMinusAverage(String text, Average average) implements Rule, Recursive {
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
}
