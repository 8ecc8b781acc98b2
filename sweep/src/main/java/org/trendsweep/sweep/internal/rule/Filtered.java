package org.trendsweep.sweep.internal.rule;

import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;

/** A rule whose signals pass through some filters. Its indicator is that of its base. */
public record Filtered(Rule base, Filters filters, String text) implements Rule, Filters.Applied {
    static Rule of(Rule rule, Filters filters) {
        if (filters.text().isEmpty()) {
            return rule;
        } else if (rule instanceof Filtered) {
            throw new BadInputException("rule '" + rule.text() + "' has its filters already; give them all at once");
        } else if (rule instanceof Blend blend && blend.members().size() == 1) {
            Strategy only = blend.members().get(0);
            return new Filtered(
                    new FixedLookback(only), filters, only.rule().text() + filters.text() + "@" + only.lookback());
        }
        return new Filtered(rule, filters, rule.text() + filters.text());
    }

    /** The text of its strategy at a lookback. */
    public String textAt(int lookback) {
        return base instanceof Blend blend
                ? blend.textAt(lookback) + filters.text()
                : base instanceof FixedLookback ? text : text + "@" + lookback;
    }

    @Override
    public double[] weights(int lookback) {
        return base.weights(lookback);
    }

    @Override
    public int[] admitted(int[] lookbacks) {
        return base.admitted(lookbacks);
    }

    @Override
    public int history(int lookback) {
        return base.history(lookback);
    }

    @Override
    public boolean logarithmic() {
        return base.logarithmic();
    }
}
