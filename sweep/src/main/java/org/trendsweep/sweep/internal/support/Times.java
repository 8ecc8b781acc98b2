package org.trendsweep.sweep.internal.support;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Frequency.Spacing;

/** Arithmetic on times, which are milliseconds since 1970 on the data's own clock, with no time zone. */
public final class Times {
    public static final long DAY = 86_400_000;

    /** 365.25 days. */
    public static final long YEAR = 1461 * DAY / 4;

    /** The name of the frequency of rows that have no dates. Row {@code n} is stamped {@code n} days after the start of 1970. */
    public static final String UNDATED = "undated";

    private Times() {}

    public static long of(LocalDate date) {
        return date.toEpochDay() * DAY;
    }

    public static long day(long time) {
        return Math.floorDiv(time, DAY);
    }

    public static LocalDate date(long time) {
        return LocalDate.ofEpochDay(day(time));
    }

    /** 0 for Monday to 6 for Sunday. */
    public static int weekday(long time) {
        return Math.floorMod(day(time) + 3, 7);
    }

    /** A running number of the week from Monday to Sunday. */
    public static long week(long time) {
        return Math.floorDiv(day(time) + 3, 7);
    }

    /** A running number of the month. */
    public static long month(long time) {
        LocalDate date = date(time);
        return date.getYear() * 12L + date.getMonthValue() - 1;
    }

    /** How many of the ascending {@code times} are before {@code time}. */
    public static int countBefore(long[] times, long time) {
        int at = Arrays.binarySearch(times, time);
        return at < 0 ? -at - 1 : at;
    }

    /** ISO text, with the time of day unless it is midnight. */
    public static String format(long time) {
        return format(time, Math.floorMod(time, DAY) != 0);
    }

    public static String format(long time, Frequency frequency) {
        return frequency.spacing() == Spacing.UNDATED ? Long.toString(day(time)) : format(time, frequency.isIntraday());
    }

    private static String format(long time, boolean withTime) {
        String date = date(time).toString();
        return withTime ? date + "T" + LocalTime.ofNanoOfDay(Math.floorMod(time, DAY) * 1_000_000) : date;
    }
}
