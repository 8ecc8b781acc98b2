package org.trendsweep.sweep.internal.stats;

import org.trendsweep.sweep.Distribution;

/** Summarises ascending values that each occur some number of times. */
public final class Histogram {
    private Histogram() {}

    public static Distribution summarise(double[] values, int[] counts) {
        int count = 0;
        int negatives = 0;
        int positives = 0;
        double below = 0;
        double above = 0;
        for (int i = 0; i < values.length; i++) {
            count += counts[i];
            if (values[i] < 0) {
                negatives += counts[i];
                below += counts[i] * values[i];
            } else if (values[i] > 0) {
                positives += counts[i];
                above += counts[i] * values[i];
            }
        }
        double mean = (below + above) / count;
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            squares += counts[i] == 0 ? 0 : counts[i] * (values[i] - mean) * (values[i] - mean);
        }
        double[] quartiles = new double[5];
        for (int quarter = 0; quarter < quartiles.length; quarter++) {
            double rank = (count - 1) * quarter / 4.0;
            double low = ranked(values, counts, (int) Math.floor(rank));
            quartiles[quarter] =
                    low + (rank - Math.floor(rank)) * (ranked(values, counts, (int) Math.ceil(rank)) - low);
        }
        return new Distribution(
                count,
                quartiles[0],
                quartiles[1],
                quartiles[2],
                mean,
                quartiles[3],
                quartiles[4],
                count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1)),
                (double) positives / count,
                below / negatives,
                above / positives);
    }

    private static double ranked(double[] values, int[] counts, int rank) {
        for (int i = 0, seen = 0; i < values.length; i++) {
            seen += counts[i];
            if (counts[i] > 0 && rank < seen) {
                return values[i];
            }
        }
        return Double.NaN;
    }
}
