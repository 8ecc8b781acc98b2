package org.trendsweep.sweep.internal.model;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.dense.Buffer;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;

/**
 * The share of wealth that a strategy wants to hold over a bar, which is its forecast times that bar's size; and how near to
 * that its position must be.
 */
public final class Target {
    /** No sizes and no buffer. */
    static final Target EXACT = new Target(null, null, 0);

    /** Comparing two windows multiplies four returns together, which must not overflow. */
    private static final double MAX_SIZE = 1e20;

    /** The size over each scored bar and over the one after the data ends; null if every size is 1. */
    private final double @Nullable [] sizes;

    /** The same before a ranked portfolio divides them among its slots. Buy-and-hold has these. */
    final double @Nullable [] wholeSizes;

    private final double buffer;

    private Target(double @Nullable [] sizes, double @Nullable [] wholeSizes, double buffer) {
        this.wholeSizes = wholeSizes;
        this.sizes = sizes;
        this.buffer = buffer;
    }

    /** Takes the series' first scored bar, and the extra bars that pass before a close's size is traded. */
    static Target of(Study study, Series series, int first, int delay) {
        double[] sizes = study.targetVol().isEmpty() ? null : sizes(study, series, first, delay);
        return new Target(sizes, sizes, study.buffer());
    }

    /** This target with each bar's size divided by its number of slots. */
    Target among(int[] slots) {
        double[] shares = new double[slots.length];
        for (int bar = 0; bar < shares.length; bar++) {
            shares[bar] = size(bar) / slots[bar];
        }
        return new Target(shares, wholeSizes, buffer);
    }

    private static double[] sizes(Study study, Series series, int first, int delay) {
        double[] sizes = Volatility.inverse(study, series, first - 1 - delay, series.size() - first + 1);
        double target = study.targetVol().orElseThrow() / Math.sqrt(Volatility.periodsPerYear(series));
        double most = study.maxLeverage();
        for (int bar = 0; bar < sizes.length; bar++) {
            sizes[bar] = Math.min(most, target * sizes[bar]);
        }
        // A loop of its own, so that the compiler can vectorise the one above.
        for (int bar = 0; bar < sizes.length; bar++) {
            if (sizes[bar] > MAX_SIZE) {
                throw new BadInputException(series.name() + " stands so still before " + series.date(first - 1 + bar)
                        + " that its size has no bound; give " + mention("maxLeverage"));
            }
        }
        return sizes;
    }

    /** Whether sizes aim at a volatility, or are divided among slots. If not, each is 1. */
    public boolean isSized() {
        return sizes != null;
    }

    public double size(int bar) {
        return sizes == null ? 1 : sizes[bar];
    }

    /** Every bar's size. The array must not be changed. */
    public double[] sizes(int bars) {
        if (sizes != null) {
            return sizes;
        }
        double[] ones = new double[bars];
        Arrays.fill(ones, 1);
        return ones;
    }

    public double of(double forecast, int bar) {
        return forecast * size(bar);
    }

    /**
     * Turns the forecasts for {@code count} bars, from bar {@code first} on, into the positions of a path that starts in cash.
     * They are in the array from index {@code at} on.
     */
    void hold(int first, int count, double[] values, int at) {
        for (int bar = 0; sizes != null && bar < count; bar++) {
            values[at + bar] = of(values[at + bar], first + bar);
        }
        double held = 0;
        for (int bar = 0; buffer > 0 && bar < count; bar++) {
            held = Buffer.position(held, values[at + bar], buffer * size(first + bar));
            values[at + bar] = held;
        }
    }
}
