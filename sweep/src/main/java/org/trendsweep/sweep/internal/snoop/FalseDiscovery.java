package org.trendsweep.sweep.internal.snoop;

import java.util.Arrays;

/** Benjamini and Hochberg's (1995) q-values. */
public final class FalseDiscovery {
    private FalseDiscovery() {}

    /** Returns each p-value's q-value. NaN is no test: it does not count, and stays NaN. */
    public static double[] qValues(double[] pValues) {
        double[] sorted =
                Arrays.stream(pValues).filter(p -> !Double.isNaN(p)).sorted().toArray();
        double[] least = new double[sorted.length];
        double q = 1;
        for (int rank = sorted.length; rank >= 1; rank--) {
            q = Math.min(q, sorted[rank - 1] * sorted.length / rank);
            least[rank - 1] = q;
        }
        return Arrays.stream(pValues)
                .map(p -> Double.isNaN(p) ? p : least[Arrays.binarySearch(sorted, p)])
                .toArray();
    }
}
