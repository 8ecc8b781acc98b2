package org.trendsweep.batch.internal.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.support.Times;

/**
 * One calendar year of a path, or the part of it that the path covers.
 *
 * @param volatility of total returns, annualised
 * @param maxDrawdown within the year, from the wealth at its start or from a later peak
 * @param months the total return of each, from January on; NaN for one with no bar
 */
public record CalendarYear(
        int year,
        int bars,
        double totalReturn,
        double holdReturn,
        double volatility,
        double maxDrawdown,
        List<Double> months) {
    /** The years that have a bar, in order; none if the bars have no dates. */
    public static List<CalendarYear> of(ReturnPath path) {
        ReturnPath.Market market = path.market();
        double[] returns = path.returns();
        double[] held = path.holdReturns();
        List<CalendarYear> years = new ArrayList<>();
        for (int from = 0, to;
                from < returns.length && market.frequency.spacing() != Frequency.Spacing.UNDATED;
                from = to) {
            LocalDate start = Times.date(market.times[from]).withDayOfYear(1);
            int[] edges = IntStream.rangeClosed(0, 12)
                    .map(month -> Times.countBefore(market.times, Times.of(start.plusMonths(month))))
                    .toArray();
            to = edges[12];
            years.add(new CalendarYear(
                    start.getYear(),
                    to - from,
                    Wealth.gain(returns, from, to),
                    Wealth.gain(held, from, to),
                    Moments.of(returns, from, to).stdev() * Math.sqrt(market.statistics.periodsPerYear()),
                    Drawdown.worst(Arrays.copyOfRange(returns, from, to), 1).stream()
                            .mapToDouble(Drawdown::depth)
                            .sum(),
                    IntStream.range(0, 12)
                            .mapToObj(month -> edges[month] == edges[month + 1]
                                    ? Double.NaN
                                    : Wealth.gain(returns, edges[month], edges[month + 1]))
                            .toList()));
        }
        return years;
    }
}
