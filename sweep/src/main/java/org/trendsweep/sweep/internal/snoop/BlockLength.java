package org.trendsweep.sweep.internal.snoop;

import org.trendsweep.sweep.internal.stats.Moments;

/** Politis and White's (2004) block length for the stationary bootstrap, as Patton, Politis and White (2009) corrected it. */
public final class BlockLength {
    /** Lags that share a pass over the values. Their sums are independent, so the processor overlaps them. */
    private static final int LAGS = 8;

    private final double[] centred;
    private final double[] autocovariances;
    private int known;

    private BlockLength(double[] values, int maxLag) {
        double mean = Moments.mean(values, 0, values.length);
        // Zeros stand in for the values before the first.
        centred = new double[LAGS + values.length];
        for (int at = 0; at < values.length; at++) {
            centred[LAGS + at] = values[at] - mean;
        }
        autocovariances = new double[maxLag + LAGS];
    }

    /** The sample autocovariance, over {@code n}. */
    private double autocovariance(int lag) {
        for (; known <= lag; known += LAGS) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
            for (int at = LAGS; at < centred.length - known; at++) {
                double later = centred[at + known];
                s0 += later * centred[at];
                s1 += later * centred[at - 1];
                s2 += later * centred[at - 2];
                s3 += later * centred[at - 3];
                s4 += later * centred[at - 4];
                s5 += later * centred[at - 5];
                s6 += later * centred[at - 6];
                s7 += later * centred[at - 7];
            }
            System.arraycopy(new double[] {s0, s1, s2, s3, s4, s5, s6, s7}, 0, autocovariances, known, LAGS);
        }
        return autocovariances[lag] / (centred.length - LAGS);
    }

    public static double of(double[] values) {
        int n = values.length;
        int run = Math.max(5, (int) Math.sqrt(Math.log10(n)));
        int maxLag = Math.min(n - 1, (int) Math.ceil(Math.sqrt(n)) + run);
        double threshold = 2 * Math.sqrt(Math.log10(n) / n);
        BlockLength sample = new BlockLength(values, maxLag);
        double variance = sample.autocovariance(0);
        if (!(variance > 0)) {
            return 1;
        }
        // The last lag that matters is the one before the first run of negligible correlations.
        int last = 0;
        for (int lag = 1; lag <= maxLag && lag - last <= run; lag++) {
            if (Math.abs(sample.autocovariance(lag) / variance) >= threshold) {
                last = lag;
            }
        }
        int bandwidth = Math.min(2 * Math.max(last, 1), maxLag);
        double spectrum = variance;
        double slope = 0;
        for (int lag = 1; lag <= bandwidth; lag++) {
            double weighted = 2 * Math.min(1, 2 * (1 - (double) lag / bandwidth)) * sample.autocovariance(lag);
            spectrum += weighted;
            slope += lag * weighted;
        }
        double length = Math.cbrt(slope * slope / (spectrum * spectrum) * n);
        return Math.max(1, Math.min(Double.isNaN(length) ? 1 : length, Math.ceil(Math.min(3 * Math.sqrt(n), n / 3.0))));
    }
}
