package org.trendsweep.batch.internal.backtest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trendsweep.batch.internal.portfolio.ReturnPath;

/**
 * A fall of wealth from a peak. Its dates are bars of the path.
 *
 * @param depth as a share of the peak
 * @param peak the last bar at the peak, or -1 if that was the wealth at the start
 * @param recovery the first bar back at the peak, or -1 if there is none yet
 */
public record Drawdown(double depth, int peak, int trough, int recovery) {
    /** The deepest, in that order. They do not overlap. */
    public static List<Drawdown> worst(double[] returns, int most) {
        List<Drawdown> falls = new ArrayList<>();
        // Wealth is kept as a share of its peak, which cannot overflow.
        double share = 1;
        double lowest = 1;
        int peak = -1;
        int trough = -1;
        for (int bar = 0; bar < returns.length; bar++) {
            share *= Math.max(0, 1 + returns[bar]);
            if (share >= 1) {
                if (lowest < 1) {
                    falls.add(new Drawdown(1 - lowest, peak, trough, bar));
                }
                share = 1;
                lowest = 1;
                peak = bar;
            } else if (share < lowest) {
                lowest = share;
                trough = bar;
            }
        }
        if (lowest < 1) {
            falls.add(new Drawdown(1 - lowest, peak, trough, -1));
        }
        return falls.stream()
                .sorted(Comparator.comparingDouble(Drawdown::depth).reversed())
                .limit(most)
                .toList();
    }

    public String peakDate(ReturnPath path) {
        return peak < 0 ? "the start" : path.date(peak);
    }

    public String recoveryDate(ReturnPath path) {
        return recovery < 0 ? "not yet" : path.date(recovery);
    }
}
