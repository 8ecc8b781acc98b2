package org.trendsweep.io.internal.rows;

import java.time.YearMonth;
import java.util.Optional;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Quantities;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Frequency.Spacing;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.support.Times;

/** Calendar arithmetic in bars. It looks only at an asset's own dates, so that an asset reads the same in any panel. */
public final class Periods {
    private Periods() {}

    /** The months in one bar, or 0 if bars are shorter than a month. */
    public static int months(Frequency frequency) {
        return switch (frequency.spacing()) {
            case MONTH -> 1;
            case QUARTER -> 3;
            case YEAR -> 12;
            default -> 0;
        };
    }

    /** A number that two times share if they fall in the same bar of this frequency. */
    public static long key(long time, Frequency frequency) {
        int months = months(frequency);
        return months > 0 ? Times.month(time) / months : frequency.spacing() == Spacing.WEEK ? Times.week(time) : time;
    }

    public static long monthEnd(long time) {
        return Times.of(YearMonth.from(Times.date(time)).atEndOfMonth());
    }

    public static boolean isRestDay(long time, Frequency frequency) {
        return frequency.spacing() == Spacing.WORKING_DAY && Times.weekday(time) >= 5;
    }

    /** The periods from one bar to the next: 1, unless bars are missing. A weekend or one holiday is no gap. */
    public static double between(long from, long to, Frequency frequency) {
        long days = Times.day(to) - Times.day(from);
        if (frequency.spacing() == Spacing.WORKING_DAY) {
            long working = days <= 2 ? 1 : workingDays(to) - workingDays(from);
            return working <= 2 ? 1 : (double) working;
        } else if (frequency.spacing() == Spacing.UNDATED || (frequency.isIntraday() && days <= 4)) {
            return 1;
        }
        double perYear = switch (frequency.spacing()) {
            case MONTH, QUARTER, YEAR -> 12.0 / months(frequency);
            case WEEK -> 52;
            case CALENDAR_DAY -> 365;
            default -> frequency.periodsPerYear();
        };
        return Math.max(1, Math.rint(days * perYear / 365.25));
    }

    private static long workingDays(long time) {
        return 5 * Times.week(time) + Math.min(Times.weekday(time), 4);
    }

    /**
     * What a yearly rate earns over a bar. One period's share of the rate is compounded over the periods that the bar
     * spans, which are measured by elapsed time if {@code byCalendar}.
     */
    public static double earned(double yearly, long from, long to, Frequency frequency, boolean byCalendar) {
        double rate = yearly / frequency.periodsPerYear();
        double periods =
                byCalendar ? frequency.periodsPerYear() * (to - from) / Times.YEAR : between(from, to, frequency);
        return periods == 1 ? rate : Math.expm1(periods * Math.log1p(rate));
    }

    /**
     * Whether yearly figures use the counted bars a year, because the count from {@code start} on is too far from the
     * frequency's usual number.
     */
    public static boolean areCounted(long[] times, Frequency frequency, long start) {
        int first = Math.max(1, Times.countBefore(times, start));
        return first < times.length
                && frequency.spacing() != Spacing.UNDATED
                && BarsAYear.of(times.length - first, times[first - 1], times[times.length - 1], frequency)
                                .forRatios()
                        != frequency.periodsPerYear();
    }

    /** The time at which the next bar is expected. */
    public static long after(long time, Frequency frequency) {
        if (months(frequency) > 0) {
            return Times.of(Times.date(time).plusMonths(months(frequency)));
        }
        return time
                + Times.DAY
                        * (frequency.spacing() == Spacing.WEEK
                                ? 7
                                : frequency.spacing() != Spacing.CALENDAR_DAY && Times.weekday(time) == 4 ? 3 : 1);
    }

    /** The time of the bar before. */
    public static long before(long time, Frequency frequency) {
        if (months(frequency) > 0) {
            long earlier = Times.of(Times.date(time).minusMonths(months(frequency)));
            return time == monthEnd(time) ? monthEnd(earlier) : earlier;
        } else if (frequency.isIntraday()) {
            return time - 1000;
        }
        return time
                - Times.DAY
                        * (frequency.spacing() == Spacing.WEEK
                                ? 7
                                : frequency.spacing() == Spacing.WORKING_DAY && Times.weekday(time) == 0 ? 3 : 1);
    }

    /** The first moment that is scored. */
    static long start(InputOptions options) {
        Optional<String> from = options.get(InputOption.FROM);
        return from.isEmpty() ? Long.MIN_VALUE : Times.of(Quantities.firstDay(from.get()));
    }

    /** The last moment that is read. */
    static long end(InputOptions options) {
        Optional<String> to = options.get(InputOption.TO);
        return to.isEmpty() ? Long.MAX_VALUE : Times.of(Quantities.lastDay(to.get())) + Times.DAY - 1;
    }
}
