package org.trendsweep.sweep.internal.snoop;

import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.Shape;

/** Politis and White's (2004) block length for the stationary bootstrap, as Patton, Politis and White (2009) corrected it. */
public final class BlockLength {
    private BlockLength() {}

    public static double of(double[] values) {
        int n = values.length;
        int run = Math.max(5, (int) Math.sqrt(Math.log10(n)));
        int maxLag = Math.min(n - 1, (int) Math.ceil(Math.sqrt(n)) + run);
        double threshold = 2 * Math.sqrt(Math.log10(n) / n);
        double mean = Moments.mean(values, 0, n);
        double variance = Shape.autocovariance(values, mean, 0);
        if (!(variance > 0)) {
            return 1;
        }
        // The last lag that matters is the one before the first run of negligible correlations.
        int last = 0;
        for (int lag = 1; lag <= maxLag && lag - last <= run; lag++) {
            if (Math.abs(Shape.autocovariance(values, mean, lag) / variance) >= threshold) {
                last = lag;
            }
        }
        int bandwidth = Math.min(2 * Math.max(last, 1), maxLag);
        double spectrum = variance;
        double slope = 0;
        for (int lag = 1; lag <= bandwidth; lag++) {
            double weighted =
                    2 * Math.min(1, 2 * (1 - (double) lag / bandwidth)) * Shape.autocovariance(values, mean, lag);
            spectrum += weighted;
            slope += lag * weighted;
        }
        double length = Math.cbrt(slope * slope / (spectrum * spectrum) * n);
        return Math.max(1, Math.min(Double.isNaN(length) ? 1 : length, Math.ceil(Math.min(3 * Math.sqrt(n), n / 3.0))));
    }
}
