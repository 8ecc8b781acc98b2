package org.trendsweep.sweep.internal.snoop;

import org.hipparchus.distribution.continuous.NormalDistribution;

/** Bailey and López de Prado's (2014) deflated Sharpe ratio. All ratios are per bar. */
public final class DeflatedSharpe {
    private static final double EULER = 0.5772156649015329;
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private DeflatedSharpe() {}

    /** The probability that the true ratio exceeds the best that this many trials of no skill would be expected to show. */
    public static double probability(
            double sharpe, int bars, double skewness, double kurtosis, int trials, double spread) {
        double luck = trials < 2
                ? 0
                : spread
                        * ((1 - EULER) * NORMAL.inverseCumulativeProbability(1 - 1.0 / trials)
                                + EULER * NORMAL.inverseCumulativeProbability(1 - 1 / (trials * Math.E)));
        double variance = Math.max(Double.MIN_NORMAL, 1 - skewness * sharpe + (kurtosis - 1) / 4 * sharpe * sharpe);
        return NORMAL.cumulativeProbability((sharpe - luck) * Math.sqrt((bars - 1) / variance));
    }
}
