package org.trendsweep.sweep;

import java.util.Arrays;
import org.trendsweep.sweep.internal.stats.Histogram;

/**
 * A summary of values. Quartiles interpolate linearly; a figure that is not defined is NaN.
 *
 * @param count the number of values
 * @param min the least
 * @param q1 the first quartile
 * @param median the median
 * @param mean the mean
 * @param q3 the third quartile
 * @param max the greatest
 * @param stdev with {@code n - 1}
 * @param sharePositive the share of values above zero
 * @param meanNegative the mean of the values below zero
 * @param meanPositive the mean of the values above zero
 */
public record Distribution(
        int count,
        double min,
        double q1,
        double median,
        double mean,
        double q3,
        double max,
        double stdev,
        double sharePositive,
        double meanNegative,
        double meanPositive) {
    /** Summarises the values that are not NaN. */
    public static Distribution of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] counts = new int[sorted.length];
        for (int i = 0; i < sorted.length && !Double.isNaN(sorted[i]); i++) {
            counts[i] = 1;
        }
        return Histogram.summarise(sorted, counts);
    }
}
