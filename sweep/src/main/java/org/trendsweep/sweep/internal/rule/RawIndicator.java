package org.trendsweep.sweep.internal.rule;

import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;

/** Finds the strategy whose own weights give another's indicator. */
public final class RawIndicator {
    private RawIndicator() {}

    /** The strategy without its filters. For one that names its lookback, as {@code mom@12} does, it is that rule at that lookback. */
    public static Strategy of(Strategy strategy) {
        Rule base = Filters.baseOf(strategy.rule());
        if (base instanceof FixedLookback fixed) {
            return of(fixed.strategy());
        } else if (base instanceof Blend blend
                && blend.members().size() == 1
                && blend.members().get(0).lookback() > 0) {
            return of(blend.members().get(0));
        }
        return new Strategy(base, strategy.lookback());
    }
}
