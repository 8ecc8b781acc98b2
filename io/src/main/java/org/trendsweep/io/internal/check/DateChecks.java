package org.trendsweep.io.internal.check;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.stream.IntStream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.bars.Bars;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Frequency.Spacing;
import org.trendsweep.sweep.internal.support.Times;

/** Warns of dates that are valid but probably not what the user meant: long gaps, and a partial last bar. */
public final class DateChecks {
    /** Longer than any market's usual holidays. */
    private static final long LONG_GAP = 21 * Times.DAY;

    private static final int LONG_GAP_PERIODS = 4;

    /** A month's last trading day is at most this many days before its end. */
    private static final int MONTH_END_DAYS = 4;

    private DateChecks() {}

    public static void ofGaps(Bars bars, Warnings warnings) {
        long[] times = bars.times;
        int longest = 0;
        int count = 0;
        for (int bar = 1; bar < times.length; bar++) {
            long gap = times[bar] - times[bar - 1];
            if (gap >= LONG_GAP && Periods.between(times[bar - 1], times[bar], bars.frequency) >= LONG_GAP_PERIODS) {
                longest = count++ == 0 || gap > times[longest] - times[longest - 1] ? bar : longest;
            }
        }
        if (count > 0) {
            warnings.warn(
                    Concern.GAP,
                    "a long stretch is missing: there is no bar between " + Times.date(times[longest - 1]) + " and "
                            + Times.date(times[longest]) + (count > 1 ? ", the longest of " + count + " such gaps" : "")
                            + "; lookbacks count it as one bar");
        }
    }

    /**
     * Warns if the last bar covers only part of its period. Downloads of weekly or monthly bars often end with the
     * latest quote.
     */
    public static void ofLastBar(Bars bars, Warnings warnings) {
        long[] times = bars.times;
        int last = times.length - 1;
        int months = Periods.months(bars.frequency);
        if (last < 3 || (months == 0 && bars.frequency.spacing() != Spacing.WEEK)) {
            return;
        }
        double days = (double) (times[last] - times[last - 1]) / Times.DAY;
        if (days < 0.8 * (months == 0 ? 7 : months * 365.25 / 12)
                || (months > 0
                        && !endsMonth(times[last])
                        && IntStream.range(last - 3, last).allMatch(bar -> endsMonth(times[bar])))) {
            warnings.warn(
                    Concern.PARTIAL,
                    "the last bar, of " + Times.date(times[last]) + ", is partial: it covers only "
                            + Words.count(Math.round(days), "day") + "; " + mention(InputOption.TO)
                            + " can leave it out");
        }
    }

    private static boolean endsMonth(long time) {
        return Times.day(Periods.monthEnd(time)) - Times.day(time) <= MONTH_END_DAYS;
    }

    /**
     * Counts the places where a trading day or more is missing.
     *
     * @param rows each bar's index among all rows, of which some may be blank
     * @param rowTimes the times of all rows
     */
    public static int gaps(long[] times, int[] rows, Frequency frequency, long[] rowTimes) {
        int gaps = 0;
        // A step this short, or a weekend, cannot skip a bar. Nearly all steps are such, which saves arithmetic.
        boolean workingDays = frequency.spacing() == Spacing.WORKING_DAY;
        long usual = workingDays ? 3 * Times.DAY - 1 : frequency.isIntraday() ? Times.DAY : 0;
        for (int bar = 1; bar < rows.length; bar++) {
            long step = times[bar] - times[bar - 1];
            if (rows[bar] == rows[bar - 1] + 1
                    && (step <= usual || (workingDays && step == 3 * Times.DAY && Times.weekday(times[bar]) == 0))) {
                continue;
            }
            boolean gap = Periods.between(times[bar - 1], times[bar], frequency) > 1;
            for (int row = rows[bar - 1] + 1; row < rows[bar] && !gap; row++) {
                // A blank row means a missing bar, unless it falls on a weekend or between weekly or longer bars. Such
                // rows are there for other assets.
                gap = (frequency.spacing() == Spacing.WORKING_DAY || frequency.isIntraday())
                        && !Periods.isRestDay(rowTimes[row], frequency);
            }
            gaps += gap ? 1 : 0;
        }
        return gaps;
    }
}
