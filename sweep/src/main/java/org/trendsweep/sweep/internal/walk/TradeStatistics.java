package org.trendsweep.sweep.internal.walk;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.trendsweep.sweep.Distribution;

/**
 * The statistics of a path's closed trades, by their excess returns after costs. A figure that is not defined is NaN.
 *
 * @param profitFactor the sum of the gains over that of the losses
 * @param meanLoss below zero
 */
public record TradeStatistics(
        int closed, double winRate, double profitFactor, double meanWin, double meanLoss, double medianBars) {
    public static TradeStatistics of(List<Trade> trades) {
        List<Trade> closed = trades.stream().filter(Trade::closed).toList();
        DoubleSummaryStatistics wins = closed.stream()
                .mapToDouble(Trade::excessReturn)
                .filter(value -> value > 0)
                .summaryStatistics();
        DoubleSummaryStatistics losses = closed.stream()
                .mapToDouble(Trade::excessReturn)
                .filter(value -> value < 0)
                .summaryStatistics();
        return new TradeStatistics(
                closed.size(),
                (double) wins.getCount() / closed.size(),
                losses.getCount() == 0 ? Double.NaN : wins.getSum() / -losses.getSum(),
                wins.getSum() / wins.getCount(),
                losses.getSum() / losses.getCount(),
                Distribution.of(closed.stream().mapToDouble(Trade::bars).toArray())
                        .median());
    }
}
