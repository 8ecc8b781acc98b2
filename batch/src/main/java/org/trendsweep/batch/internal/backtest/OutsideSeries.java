package org.trendsweep.batch.internal.backtest;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;

/**
 * A series that a backtest is compared with, such as an index or a fund.
 *
 * @param wealth at each time, from 1 at the first
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record OutsideSeries(String name, Frequency frequency, long[] times, double[] wealth) implements Serializable {
    /** With the strategy and buy-and-hold, as many lines as a chart can tell apart. */
    private static final int MOST = 6;

    public static List<OutsideSeries> of(List<Series> all) {
        if (all.size() > MOST) {
            throw new BadInputException(mention("versus") + " has " + all.size() + " series ("
                    + Words.list(all.stream().map(Series::name).toList(), 3) + "), and takes at most " + MOST
                    + "; give a table with only those to compare with");
        }
        return all.stream().map(OutsideSeries::of).toList();
    }

    private static OutsideSeries of(Series series) {
        if (series.frequency().spacing() == Frequency.Spacing.UNDATED) {
            throw new BadInputException(mention("versus") + ": " + series.name()
                    + " has no dates, so it cannot be lined up with the backtest");
        }
        double[] returns = IntStream.range(0, series.size())
                .mapToDouble(bar -> bar == 0 ? 0 : series.totalReturn(bar))
                .toArray();
        return new OutsideSeries(
                series.name(),
                series.frequency(),
                IntStream.range(0, series.size()).mapToLong(series::time).toArray(),
                Wealth.of(returns));
    }
}
