package org.trendsweep.io.internal.bars;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.support.Times;

/** Yearly rates, each with the moment from which it was known. */
public final class RateCurve implements Serializable {
    private static final long serialVersionUID = 1;

    private final long[] known;
    private final double[] yearly;
    private final boolean monthly;

    /**
     * Whether the rates were given as daily or shorter returns. Those accrue by the bar and never by the calendar,
     * however many bars a year has.
     */
    private final boolean dailyReturns;

    private RateCurve(long[] known, double[] yearly, boolean monthly, boolean dailyReturns) {
        this.dailyReturns = dailyReturns;
        this.known = known;
        this.yearly = yearly;
        this.monthly = monthly;
    }

    public static RateCurve constant(double yearly) {
        return new RateCurve(new long[] {Long.MIN_VALUE}, new double[] {yearly}, false, false);
    }

    /**
     * A yield is known at the close of its day, or of its month if it is a month's average. A bill's return is fixed when
     * it is bought, so it is known at the start of its period.
     */
    public static RateCurve of(long[] allTimes, double[] values, boolean yields) {
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row]))
                .toArray();
        long[] times = Arrays.stream(rows).mapToLong(row -> allTimes[row]).toArray();
        Frequency frequency = Frequency.of(times);
        boolean monthly = Periods.months(frequency) > 0;
        long[] known = new long[rows.length];
        double[] yearly = new double[rows.length];
        for (int at = 0; at < rows.length; at++) {
            long time = yields ? times[at] : at == 0 || monthly ? Periods.before(times[at], frequency) : times[at - 1];
            known[at] = frequency.isIntraday() ? time : close(monthly ? Periods.monthEnd(time) : time);
            yearly[at] = values[rows[at]] * (yields ? 1 : frequency.periodsPerYear());
        }
        return new RateCurve(known, yearly, monthly, !yields && BarsAYear.isDailyOrShorter(frequency));
    }

    public double mean() {
        return Moments.mean(yearly, 0, yearly.length);
    }

    private static long close(long time) {
        return (Times.day(time) + 1) * Times.DAY - 1;
    }

    /**
     * Each bar's risk-free return, from the latest rate known at its start. The rate accrues by elapsed time if
     * {@code byCalendar}, and otherwise by the bar.
     */
    public double[] returns(Bars bars, boolean byCalendar, String name, Warnings warnings) {
        long[] times = bars.times;
        double[] returns = new double[times.length];
        int latest = -1;
        int early = 0;
        int late = 0;
        for (int bar = 1; bar < times.length; bar++) {
            long start = start(times[bar - 1], times[bar], bars.frequency);
            while (latest + 1 < known.length && known[latest + 1] <= start) {
                latest++;
            }
            early += latest < 0 ? 1 : 0;
            late += latest == known.length - 1
                            && latest > 0
                            && start - known[latest] > Math.max(10 * Times.DAY, 2 * (known[latest] - known[latest - 1]))
                    ? 1
                    : 0;
            returns[bar] = latest < 0
                    ? 0
                    : Periods.earned(
                            yearly[latest], times[bar - 1], times[bar], bars.frequency, byCalendar && !dailyReturns);
        }
        if (early + late == times.length - 1 && times.length > 1) {
            throw new BadInputException(mention(InputOption.RISK_FREE) + " has no rate for any date of " + name
                    + ", which runs from " + Times.format(times[0]) + " to " + Times.format(times[times.length - 1]));
        }
        if (early > 0) {
            warnings.warn(
                    Concern.RISK_FREE,
                    "the risk-free rate starts on " + Times.date(known[0]) + " and is taken as 0 for the "
                            + Words.count(early, "bar") + " before; see " + mention("from"));
        }
        if (late > 0) {
            warnings.warn(
                    Concern.RISK_FREE,
                    "the risk-free rate ends on " + Times.date(known[known.length - 1]) + " and is held for the "
                            + Words.count(late, "bar") + " after; see " + mention(InputOption.TO));
        }
        return returns;
    }

    /**
     * The moment at which a bar starts, for looking up its rate. With monthly rates, a month's last close counts as the
     * month's end even if it is dated earlier, so that the month's rate is known by then.
     */
    private long start(long previous, long time, Frequency frequency) {
        if (frequency.isIntraday()) {
            return previous;
        }
        int day = monthly ? Times.date(previous).getDayOfMonth() : 0;
        boolean endsMonth = monthly
                && Times.month(previous) != Times.month(time)
                && (day >= 25 || (day == 1 && Periods.months(frequency) > 0));
        return close(endsMonth ? Periods.monthEnd(previous) : previous);
    }
}
