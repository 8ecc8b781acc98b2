package org.trendsweep.sweep;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import com.carrotsearch.hppc.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.trendsweep.sweep.internal.support.Times;

/**
 * How often bars come.
 *
 * @param name such as {@code monthly}, {@code daily}, {@code daily7} for a seven-day market, or {@code 15min}
 * @param periodsPerYear the factor that annualises
 */
public record Frequency(String name, double periodsPerYear) implements Serializable {
    /** Twelve bars a year. */
    public static final Frequency MONTHLY = new Frequency("monthly", 12);

    /** Bars on working days. */
    public static final Frequency DAILY = new Frequency("daily", 252);

    /** The kinds of spacing between bars. */
    public enum Spacing {
        /** The rows have no dates, and are stamped with their numbers as days. */
        UNDATED,
        /** Several bars a day. */
        INTRADAY,
        /** A bar on each working day. */
        WORKING_DAY,
        /** A bar on each of the week's seven days. */
        CALENDAR_DAY,
        /** A bar a week. */
        WEEK,
        /** A bar a month. */
        MONTH,
        /** A bar a quarter. */
        QUARTER,
        /** A bar a year. */
        YEAR,
        /** Some other number of days, or too few bars to tell. */
        OTHER
    }

    /** Gaps looked at, spread over the whole series. */
    private static final int SAMPLE = 255;

    /** Checks the factor. */
    public Frequency {
        if (!(periodsPerYear > 0 && periodsPerYear < 1e12)) {
            throw new BadInputException(mention("periodsPerYear") + " must be above zero, not " + periodsPerYear);
        }
    }

    /** The frequency that the median gap between rising times shows. */
    public static Frequency of(long[] times) {
        if (times.length < 2) {
            return new Frequency("unknown", DAILY.periodsPerYear);
        }
        long[] gaps = new long[Math.min(SAMPLE, times.length - 1)];
        for (int i = 0; i < gaps.length; i++) {
            int bar = sampled(i, gaps.length, times.length - 1);
            gaps[i] = times[bar + 1] - times[bar];
        }
        Arrays.sort(gaps);
        long gap = gaps[(gaps.length - 1) / 2];
        double days = (double) gap / Times.DAY;
        if (days < 0.7) {
            return intraday(times, gap);
        } else if (days < 4.5) {
            return tradesEveryDay(times) ? new Frequency("daily7", 365) : DAILY;
        } else if (days <= 9) {
            return new Frequency("weekly", 52);
        } else if (days >= 25 && days <= 35) {
            return MONTHLY;
        } else if (days >= 85 && days <= 97) {
            return new Frequency("quarterly", 4);
        } else if (days >= 355 && days <= 375) {
            return new Frequency("yearly", 1);
        }
        return new Frequency(Math.round(days) + "d", Math.rint(100 * 365.25 / days) / 100);
    }

    /** Runs of 15 bars, so that an even stride cannot fall on every weekend or every night. */
    private static int sampled(int index, int samples, int length) {
        return samples == length ? index : (int) ((long) (index / 15) * length / (samples / 15)) + index % 15;
    }

    private static Frequency intraday(long[] times, long gap) {
        // A week's bars over its trading days: a five-day market that opens on Sunday night spans six dates.
        IntArrayList weeks = new IntArrayList();
        IntArrayList days = new IntArrayList();
        for (int bar = 0; bar < times.length; bar++) {
            count(days, bar == 0 || Times.day(times[bar]) != Times.day(times[bar - 1]));
            count(weeks, bar == 0 || Times.week(times[bar]) != Times.week(times[bar - 1]));
        }
        boolean everyDay = tradesEveryDay(times);
        double perDay = weeks.size() >= 5 ? median(weeks) / (everyDay ? 7.0 : 5.0) : median(days);
        String name = gap == 3_600_000
                ? "hourly"
                : gap % 3_600_000 == 0
                        ? gap / 3_600_000 + "h"
                        : gap % 60_000 == 0 ? gap / 60_000 + "min" : gap % 1000 == 0 ? gap / 1000 + "s" : gap + "ms";
        return new Frequency(name, Math.rint(perDay * (everyDay ? 365 : 252)));
    }

    private static void count(IntArrayList counts, boolean fresh) {
        if (fresh) {
            counts.add(0);
        }
        counts.buffer[counts.size() - 1]++;
    }

    private static int median(IntArrayList counts) {
        int[] sorted = counts.toArray();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    private static boolean tradesEveryDay(long[] times) {
        int[] counts = new int[7];
        // A stride of 11 falls on every weekday alike, in a week of five days or seven.
        int stride = times.length > 1000 ? 11 : 1;
        for (int bar = 0; bar < times.length; bar += stride) {
            counts[Times.weekday(times[bar])]++;
        }
        // Markets that rest on Friday and Saturday have Sunday bars too.
        return Math.min(counts[4], Math.min(counts[5], counts[6])) > times.length / 14.0 / stride;
    }

    /** The spacing that the name stands for. */
    public Spacing spacing() {
        return switch (name) {
            case Times.UNDATED -> Spacing.UNDATED;
            case "daily" -> Spacing.WORKING_DAY;
            case "daily7" -> Spacing.CALENDAR_DAY;
            case "weekly" -> Spacing.WEEK;
            case "monthly" -> Spacing.MONTH;
            case "quarterly" -> Spacing.QUARTER;
            case "yearly" -> Spacing.YEAR;
            default -> isIntraday() ? Spacing.INTRADAY : Spacing.OTHER;
        };
    }

    /** Whether there are several bars a day. */
    public boolean isIntraday() {
        return name.equals("hourly") || name.endsWith("h") || name.endsWith("min") || name.endsWith("s");
    }
}
