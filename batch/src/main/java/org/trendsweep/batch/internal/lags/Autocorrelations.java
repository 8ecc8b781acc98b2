package org.trendsweep.batch.internal.lags;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.rule.Fit;
import org.trendsweep.sweep.internal.support.Times;

/**
 * A panel's autocorrelations, and what follows from them.
 *
 * @param lags from lag 1 on
 * @param start the time of the first bar that is scored
 * @param end that of the last
 */
public record Autocorrelations(List<Lag> lags, Frequency frequency, long start, long end) implements Serializable {
    /** A standard error from fewer dates is too uncertain to draw a band with. */
    private static final int LEAST_DATES = 30;

    /** The fitted weight of a lag is the mean autocorrelation from that lag over this factor to that lag times it. */
    private static final double SMOOTHING = 1.5;

    /** Refuses lags of which the longest has too few dates. */
    public static void requireDates(List<Lag> lags, int asked) {
        if (lags.get(lags.size() - 1).dates() < LEAST_DATES) {
            int allowed = lags.get(0).lag()
                    - 1
                    + (int) lags.stream()
                            .filter(lag -> lag.dates() >= LEAST_DATES)
                            .count();
            throw new BadInputException("too few bars for " + Words.count(asked, "lag") + ": each needs " + LEAST_DATES
                    + " dates with a return and another that far back, after the volatility's warm-up; "
                    + (allowed == 0
                            ? "lag 1 has " + lags.get(0).dates()
                            : "give " + mention("lags") + " " + allowed + " or fewer"));
        }
    }

    public double[] values() {
        return lags.stream().mapToDouble(Lag::autocorrelation).toArray();
    }

    /** Near the longest lag, the mean stops at that lag. */
    public double[] fittedWeights() {
        double[] sums = new double[lags.size() + 1];
        lags.forEach(lag -> sums[lag.lag()] = sums[lag.lag() - 1] + lag.autocorrelation());
        return IntStream.rangeClosed(1, lags.size())
                .mapToDouble(lag -> {
                    int from = (int) Math.ceil(lag / SMOOTHING);
                    int to = Math.min(lags.size(), (int) (lag * SMOOTHING));
                    return (sums[to] - sums[from - 1]) / (to - from + 1);
                })
                .toArray();
    }

    public String period() {
        return Times.format(start, frequency) + " to " + Times.format(end, frequency);
    }

    /** Empty if the bars have no dates. */
    public Optional<Fit> fit() {
        return frequency.spacing() == Frequency.Spacing.UNDATED
                ? Optional.empty()
                : Optional.of(new Fit(frequency.name(), Times.date(start), lastDay()));
    }

    /** The end of the last bar's week or month, since files date such a bar on different days. */
    private LocalDate lastDay() {
        long day = Times.day(end) * Times.DAY;
        while (Periods.key(day + Times.DAY, frequency) == Periods.key(end, frequency)) {
            day += Times.DAY;
        }
        return Times.date(day);
    }
}
