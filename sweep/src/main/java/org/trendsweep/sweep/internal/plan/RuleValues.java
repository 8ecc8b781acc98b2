package org.trendsweep.sweep.internal.plan;

import java.util.Arrays;
import org.trendsweep.kernel.internal.dense.Scaling;

/** One rule's indicators as numbers, which scaled positions need. */
public final class RuleValues {
    private final Family family;

    /** Found when first asked for, since that goes through every weight. */
    private double[] gains = {};

    RuleValues(Family family) {
        this.family = family;
    }

    public SignalPlan indicators() {
        return family.plain();
    }

    public boolean logarithmic() {
        return family.base().logarithmic();
    }

    /** Each lookback's {@link Scaling#gain}. Not a copy. */
    public synchronized double[] gains() {
        if (gains.length == 0) {
            gains = Arrays.stream(family.lookbacks())
                    .mapToDouble(lookback -> Scaling.gain(family.base().weights(lookback)))
                    .toArray();
        }
        return gains;
    }
}
