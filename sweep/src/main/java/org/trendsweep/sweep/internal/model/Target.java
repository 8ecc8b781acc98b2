package org.trendsweep.sweep.internal.model;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;

/** The share of wealth that a strategy wants to hold over a bar: its forecast times that bar's size. */
public final class Target {
    /** Comparing two windows multiplies four returns together, which must not overflow. */
    private static final double MAX_SIZE = 1e20;

    /** The size over each scored bar and over the one after the data ends; null if every size is 1. */
    private final double @Nullable [] sizes;

    /** Takes the series' first scored bar, and the extra bars that pass before a close's size is traded. */
    Target(Study study, Series series, int first, int delay) {
        sizes = study.targetVol().isEmpty()
                ? null
                : Volatility.of(study, series, first - 1 - delay, series.size() - first + 1);
        for (int bar = 0; sizes != null && bar < sizes.length; bar++) {
            if (sizes[bar] > MAX_SIZE) {
                throw new BadInputException(series.name() + " stands so still before " + series.date(first - 1 + bar)
                        + " that its size has no bound; give " + mention("maxLeverage"));
            }
        }
    }

    /** Whether sizes aim at a volatility. If not, each is 1. */
    public boolean isSized() {
        return sizes != null;
    }

    public double size(int bar) {
        return sizes == null ? 1 : sizes[bar];
    }

    public double of(double forecast, int bar) {
        return forecast * size(bar);
    }

    /** Turns the forecasts for {@code count} bars, from bar {@code first} on, into targets in the same array. */
    void apply(int first, int count, double[] forecasts) {
        for (int bar = 0; sizes != null && bar < count; bar++) {
            forecasts[bar] = of(forecasts[bar], first + bar);
        }
    }
}
