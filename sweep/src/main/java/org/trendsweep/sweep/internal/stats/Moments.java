package org.trendsweep.sweep.internal.stats;

import org.jspecify.annotations.Nullable;

/** The mean and the standard deviation, with {@code n - 1}, of some returns. */
public record Moments(double mean, double stdev) {
    /** Returns made from prices carry rounding of this size, so a smaller deviation counts as zero. */
    private static final double NOISE = 1e-14;

    public static Moments of(double[] values, int from, int to) {
        double mean = mean(values, from, to);
        double even = 0;
        double odd = 0;
        int at = from;
        for (; at + 1 < to; at += 2) {
            even += (values[at] - mean) * (values[at] - mean);
            odd += (values[at + 1] - mean) * (values[at + 1] - mean);
        }
        double last = at < to ? values[at] - mean : 0;
        return new Moments(mean, Math.sqrt((even + odd + last * last) / (to - from - 1)));
    }

    /** From a sum and a sum of squares; null where the returns are so nearly constant that rounding would swamp the deviation. */
    public static @Nullable Moments ofSums(double sum, double squares, int count) {
        double spread = squares - sum * sum / count;
        return spread >= 1e-2 * squares ? new Moments(sum / count, Math.sqrt(spread / (count - 1))) : null;
    }

    /** Keeps four sums, so that the processor can overlap the additions. */
    public static double mean(double[] values, int from, int to) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int at = from;
        for (; at + 3 < to; at += 4) {
            s0 += values[at];
            s1 += values[at + 1];
            s2 += values[at + 2];
            s3 += values[at + 3];
        }
        for (; at < to; at++) {
            s0 += values[at];
        }
        return (s0 + s1 + s2 + s3) / (to - from);
    }

    /** The Sharpe ratio per bar: 0 for no returns at all, NaN for constant ones that are not zero. */
    public static double ratio(double mean, double deviation) {
        return deviation > NOISE ? mean / deviation : Math.abs(mean) > NOISE ? Double.NaN : 0;
    }

    public double sharpe() {
        return ratio(mean, stdev);
    }

    public boolean isConstant() {
        return !(stdev > NOISE);
    }
}
