package org.trendsweep.sweep.anatomy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.trendsweep.sweep.internal.stats.Moments;

/** The Shapiro-Wilk test of normality for four or more values, by Royston's (1992) approximations. */
record ShapiroWilk(double w, double p) {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    static ShapiroWilk of(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int n = sorted.length;
        double[] coefficients = coefficients(n);
        double slope = IntStream.range(0, n / 2)
                .mapToDouble(i -> coefficients[i] * (sorted[n - 1 - i] - sorted[i]))
                .sum();
        double w = Math.min(1, Math.pow(slope / Moments.of(sorted, 0, n).stdev(), 2) / (n - 1));
        double z;
        if (n <= 11) {
            z = (-Math.log(polynomial(n, -2.273, 0.459) - Math.log1p(-w))
                            - polynomial(n, 0.544, -0.39978, 0.025054, -6.714e-4))
                    / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
        } else {
            z = (Math.log1p(-w) - polynomial(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915))
                    / Math.exp(polynomial(Math.log(n), -0.4803, -0.082676, 0.0030302));
        }
        return new ShapiroWilk(w, NORMAL.cumulativeProbability(-z));
    }

    /** The upper half's coefficients, outermost first: normal scores, with the last one or two corrected. */
    private static double[] coefficients(int n) {
        double[] scores = IntStream.range(0, n / 2)
                .mapToDouble(i -> -NORMAL.inverseCumulativeProbability((i + 0.625) / (n + 0.25)))
                .toArray();
        double squares = 2 * Arrays.stream(scores).map(score -> score * score).sum();
        double u = 1 / Math.sqrt(n);
        double[] corrections = {
            polynomial(u, 0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056),
            polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)
        };
        double[] coefficients = new double[scores.length];
        int corrected = n > 5 ? 2 : 1;
        double restOfScores = squares;
        double restOfOne = 1;
        for (int i = 0; i < corrected; i++) {
            coefficients[i] = scores[i] / Math.sqrt(squares) + corrections[i];
            restOfScores -= 2 * scores[i] * scores[i];
            restOfOne -= 2 * coefficients[i] * coefficients[i];
        }
        for (int i = corrected; i < scores.length; i++) {
            coefficients[i] = scores[i] * Math.sqrt(restOfOne / restOfScores);
        }
        return coefficients;
    }

    private static double polynomial(double x, double... coefficients) {
        double value = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            value = value * x + coefficients[power];
        }
        return value;
    }
}
