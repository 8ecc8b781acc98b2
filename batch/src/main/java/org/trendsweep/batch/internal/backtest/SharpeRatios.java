package org.trendsweep.batch.internal.backtest;

import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.sweep.internal.stats.Moments;

/** How sure a path's Sharpe ratio is, and how it moved. All figures are annualised. */
public final class SharpeRatios {
    private SharpeRatios() {}

    /** Half the width of the 95% interval around a path's; NaN if its returns are constant. */
    public static double margin(ReturnPath path) {
        return 1.96
                * standardError(path.excess().get(), path.market().statistics.periodsPerYear());
    }

    /** The standard error of Mertens (2002), which allows for skewness and fat tails but takes the bars as independent. */
    static double standardError(double[] excess, double periodsPerYear) {
        Moments moments = Moments.of(excess, 0, excess.length);
        double[] sums = new double[3];
        for (double value : excess) {
            double deviation = value - moments.mean();
            sums[0] += deviation * deviation;
            sums[1] += deviation * deviation * deviation;
            sums[2] += deviation * deviation * deviation * deviation;
        }
        double variance = sums[0] / excess.length;
        double skewness = sums[1] / excess.length / Math.pow(variance, 1.5);
        double kurtosis = sums[2] / excess.length / (variance * variance);
        double sharpe = moments.sharpe();
        return moments.isConstant()
                ? Double.NaN
                : Math.sqrt((1 - skewness * sharpe + (kurtosis - 1) / 4 * sharpe * sharpe)
                        / excess.length
                        * periodsPerYear);
    }

    /** Over the so many bars that end with each bar; NaN until there are enough. */
    public static double[] rolling(double[] excess, int window, double periodsPerYear) {
        double[] ratios = new double[excess.length];
        double sum = 0;
        double squares = 0;
        int active = 0;
        for (int bar = 0; bar < excess.length; bar++) {
            double dropped = bar < window ? 0 : excess[bar - window];
            active += (excess[bar] != 0 ? 1 : 0) - (dropped != 0 ? 1 : 0);
            // A window that is all in cash must not keep the rounding of earlier returns.
            sum = active == 0 ? 0 : sum + excess[bar] - dropped;
            squares = active == 0 ? 0 : squares + excess[bar] * excess[bar] - dropped * dropped;
            ratios[bar] = bar + 1 < window
                    ? Double.NaN
                    : Moments.ratio(sum / window, Math.sqrt(Math.max(0, squares - sum * sum / window) / (window - 1)))
                            * Math.sqrt(periodsPerYear);
        }
        return ratios;
    }
}
