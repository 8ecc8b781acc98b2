package org.trendsweep.sweep.internal.rule;

import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Indicators;
import org.trendsweep.sweep.Rule;

/** A rule whose indicators a recursion gives, without going through their weights. This only makes it faster. */
public interface Recursive extends Rule {
    /** A crossover of two averages of one kind, whose slow one weighs every change at least as much as its fast one. */
    record Crossing(Recursive priceLessAverage, int fastLookback) {}

    /** The indicator as a sum of filters, on the scale of its weights; empty if it is no such sum. */
    Optional<List<Term>> terms(int lookback);

    /** The absolute sum of the weights. */
    default double norm(int lookback) {
        double norm = 0;
        for (double weight : weights(lookback)) {
            norm += Math.abs(weight);
        }
        return norm;
    }

    /** The recurrence for these ascending lookbacks, if each follows from the one before. It is quicker than the terms. */
    default Optional<Indicators> recurrence(int[] lookbacks) {
        return Optional.empty();
    }

    /** Present if this rule can share its averages with others. */
    default Optional<Crossing> crossing() {
        return Optional.empty();
    }
}
