package org.trendsweep.sweep.internal.model;

import java.util.function.IntToDoubleFunction;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Study;

/**
 * Scales a whole portfolio to a volatility, by its own past. The scaled path lacks the first {@link #warmUp} bars. Every method
 * takes arrays with a value for each bar of the unscaled portfolio.
 */
public final class PortfolioScale {
    /** The variance is at least this share of that of the whole past, so that a spell in cash does not lead to a huge scale. */
    private static final double LEAST_SHARE = 0.25;

    private final double perBar;
    private final int centre;
    private final int delay;

    /** Takes a study with a {@link Study#portfolioVol}, and the frequency of the portfolio's bars. */
    public PortfolioScale(Study study, Frequency frequency) {
        perBar = study.portfolioVol().orElseThrow() / Math.sqrt(frequency.periodsPerYear());
        centre = Volatility.defaultBars(frequency);
        delay = study.delay();
    }

    /** The bars that pass before the first scale is traded. */
    public int warmUp() {
        return centre + delay;
    }

    /** The scale over each bar of the scaled path. */
    public double[] scales(double[] excess) {
        double[] scales = new double[excess.length - warmUp()];
        RecentVariance recent = new RecentVariance(centre);
        double squares = 0;
        for (int seen = 1; seen < centre + scales.length; seen++) {
            double latest = excess[seen - 1];
            recent.add(latest);
            squares += latest * latest;
            double variance = Math.max(recent.squares / recent.mass, LEAST_SHARE * squares / seen);
            if (seen >= centre && variance > 0) {
                scales[seen - centre] = perBar / Math.sqrt(variance);
            }
        }
        return scales;
    }

    /**
     * Some amount on each bar of the scaled path: the scale times the unscaled amount, plus what the change of scale adds.
     *
     * @param perChange what a change of the scale by 1 adds on each bar
     */
    public double[] apply(double[] scales, double[] amounts, IntToDoubleFunction perChange) {
        double[] scaled = new double[scales.length];
        for (int bar = 0; bar < scaled.length; bar++) {
            double change = Math.abs(scales[bar] - (bar == 0 ? 0 : scales[bar - 1]));
            scaled[bar] = scales[bar] * amounts[warmUp() + bar] + change * perChange.applyAsDouble(warmUp() + bar);
        }
        return scaled;
    }
}
