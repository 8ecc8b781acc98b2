package org.trendsweep.sweep.internal.stats;

/** The statistics of a path that depend on its total returns. Wealth starts at 1 and stops at 0. */
public record TotalReturns(
        double stdev, double skewness, double min, double max, double logWealth, double maxDrawdown) {
    static TotalReturns of(double[] excess, double[] riskFree, int from, int bars, double mean) {
        double squares = 0;
        double cubes = 0;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        // Wealth and its peak are rescaled together now and then, so that millions of bars cannot overflow them.
        double wealth = 1;
        double peak = 1;
        double logScale = 0;
        double lowest = 1;
        for (int bar = 0; bar < bars; bar++) {
            double total = excess[bar] + riskFree[from + bar];
            double deviation = total - mean;
            squares += deviation * deviation;
            cubes += deviation * deviation * deviation;
            if (total < min) {
                min = total;
            }
            if (total > max) {
                max = total;
            }
            wealth *= 1 + total;
            if (wealth > peak) {
                peak = wealth;
            } else if (wealth < lowest * peak) {
                lowest = wealth / peak;
            }
            if (!(wealth > 1e-100 && wealth < 1e100)) {
                logScale += Math.log(Math.max(wealth, 0));
                peak = wealth > 0 ? peak / wealth : 1;
                wealth = 1;
            }
        }
        double stdev = Math.sqrt(squares / (bars - 1));
        boolean constant = new Moments(mean, stdev).isConstant();
        return new TotalReturns(
                constant ? 0 : stdev,
                constant ? Double.NaN : cubes / bars / Math.pow(squares / bars, 1.5),
                min,
                max,
                logScale + Math.log(wealth),
                1 - Math.max(lowest, 0));
    }
}
