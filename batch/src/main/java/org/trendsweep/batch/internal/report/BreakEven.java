package org.trendsweep.batch.internal.report;

import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.stats.Moments;

/** The cost at which a path would lose its lead, if it made the same trades. */
final class BreakEven {
    private BreakEven() {}

    /** Whether the assets have costs of their own, so that only a rise in all of them can be named. */
    static boolean isExtra(Study study) {
        return study.assetInfo().assets().stream()
                .anyMatch(asset -> study.assetInfo().cost(asset).isPresent());
    }

    /** The cost of a trade, or its rise if {@link #isExtra}. NaN if the path is not ahead of its benchmark and of cash. */
    static double cost(ReturnPath path, Study study) {
        double[] excess = path.excess().get();
        double[] traded = path.traded().get();
        Moments own = Moments.of(excess, 0, excess.length);
        Moments trading = Moments.of(traded, 0, traded.length);
        double target = study.benchmark() == Benchmark.CASH
                ? 0
                : Math.max(
                        0, Moments.of(path.market().premium, 0, excess.length).sharpe());
        if (!(own.sharpe() > target && trading.mean() > 0)) {
            return Double.NaN;
        }
        double covariance = 0;
        for (int bar = 0; bar < excess.length; bar++) {
            covariance += (excess[bar] - own.mean()) * (traded[bar] - trading.mean()) / (excess.length - 1);
        }
        // Bisection, between no rise and the one that takes the whole mean return.
        double low = 0;
        double high = own.mean() / trading.mean();
        for (int step = 0; step < 50; step++) {
            double rise = (low + high) / 2;
            double variance =
                    own.stdev() * own.stdev() - 2 * rise * covariance + rise * rise * trading.stdev() * trading.stdev();
            if (own.mean() - rise * trading.mean() > target * Math.sqrt(variance)) {
                low = rise;
            } else {
                high = rise;
            }
        }
        return low + (isExtra(study) ? 0 : study.cost());
    }
}
