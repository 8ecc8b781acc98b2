package org.trendsweep.sweep.internal.rule;

import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;

/** One strategy as a rule. Unlike a {@link Blend} of one, it leaves the weights on their own scale, which a band is measured on. */
record FixedLookback(Strategy strategy) implements Rule {
    @Override
    public String text() {
        return strategy.text();
    }

    @Override
    public int[] admitted(int[] lookbacks) {
        return new int[] {strategy.lookback()};
    }

    @Override
    public double[] weights(int lookback) {
        return strategy.weights();
    }

    @Override
    public int history(int lookback) {
        return strategy.rule().history(strategy.lookback());
    }

    @Override
    public boolean logarithmic() {
        return strategy.rule().logarithmic();
    }
}
