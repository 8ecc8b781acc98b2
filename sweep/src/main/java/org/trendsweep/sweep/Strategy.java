package org.trendsweep.sweep;

import java.io.Serializable;
import org.trendsweep.sweep.internal.rule.Blend;
import org.trendsweep.sweep.internal.rule.Filtered;
import org.trendsweep.sweep.internal.rule.RuleParser;

/**
 * A rule at one lookback: one row of the weight matrix.
 *
 * @param rule the rule
 * @param lookback in bars
 */
public record Strategy(Rule rule, int lookback) implements Serializable {
    /** Parses {@code RULE@LOOKBACK}, or several joined by {@code +}. */
    public static Strategy parse(String text) {
        return RuleParser.BUILT_IN.strategy(text);
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        if (rule instanceof Filtered filtered) {
            return filtered.textAt(lookback);
        }
        return rule instanceof Blend blend ? blend.textAt(lookback) : rule.text() + "@" + lookback;
    }

    /** The weights on past changes as the rule defines them, the latest first. */
    public double[] weights() {
        return rule.weights(lookback);
    }

    /** The weights scaled to sum to 1; to -1 if their sum is negative; or, if it is zero, so that the positive ones do. */
    public double[] normalisedWeights() {
        double[] weights = weights();
        double scale = Blend.scale(weights);
        double[] scaled = new double[weights.length];
        for (int lag = 0; lag < weights.length && scale > 0; lag++) {
            scaled[lag] = weights[lag] / scale;
        }
        return scaled;
    }
}
