package org.trendsweep.sweep.internal.stats;

/** Skewness and kurtosis from plain central moments, as SciPy's defaults are. */
public record Shape(double skewness, double excessKurtosis) {
    public static Shape of(double[] values) {
        double mean = Moments.mean(values, 0, values.length);
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (double value : values) {
            double square = (value - mean) * (value - mean);
            second += square / values.length;
            third += square * (value - mean) / values.length;
            fourth += square * square / values.length;
        }
        return new Shape(third / Math.pow(second, 1.5), fourth / (second * second) - 3);
    }
}
