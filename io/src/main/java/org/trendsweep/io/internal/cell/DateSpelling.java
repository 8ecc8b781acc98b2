package org.trendsweep.io.internal.cell;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.sweep.internal.support.Times;

/** How a column writes dates. Times keep the file's own clock, whatever their offset. A month stands for its last day. */
public enum DateSpelling {
    /** Any unambiguous date. An ambiguous one, such as 01/02/03, is read with the year first. */
    YMD,
    DMY,
    MDY,
    /** Years since 1911, as Taiwan counts them: 105/11/01 is in 2016. */
    MINGUO,
    /** 1871.01 to 1871.12, where 1871.1 is October. */
    YEAR_DOT_MONTH,
    /** 18711 to 18714. */
    YEAR_QUARTER,
    /** Days since the end of 1899, as spreadsheets count. */
    SERIAL,
    /** Days since the start of 1904, as some workbooks count. */
    SERIAL_1904,
    /** Six digits, such as 240131, of which leading zeros may be lost. */
    YYMMDD,
    DDMMYY,
    MMDDYY,
    /** Unix times in a fixed unit, for a column with times so near 1970 that their number of digits does not tell the unit. */
    SECONDS,
    MILLISECONDS,
    MICROSECONDS,
    NANOSECONDS;

    public static final List<DateSpelling> SIX_DIGITS = List.of(YYMMDD, DDMMYY, MMDDYY);

    /** The units of Unix time, each a thousandth of the one before. */
    public static final List<DateSpelling> UNIX = List.of(SECONDS, MILLISECONDS, MICROSECONDS, NANOSECONDS);

    /** Unix times are taken to lie within this many milliseconds of 1970, about 230 years. */
    static final long UNIX_RANGE = 7_258_118_400_000L;

    public static final long INVALID = Long.MIN_VALUE;

    public long read(Row row, int cell) {
        char[] chars = row.chars();
        int at = row.from(cell);
        int length = row.to(cell) - at;
        if (length >= 10 && chars[at + 4] == '-' && chars[at + 7] == '-') {
            long day = date(digits(chars, at, 4), digits(chars, at + 5, 2), digits(chars, at + 8, 2));
            if (length == 10 || day == INVALID) {
                return day;
            } else if ((length == 16
                            || ((length == 19 || (length == 25 && UtcOffsets.endsWithOffset(chars, at + 19)))
                                    && chars[at + 16] == ':'))
                    && chars[at + 13] == ':') {
                return plus(
                        day,
                        clock(
                                digits(chars, at + 11, 2),
                                digits(chars, at + 14, 2),
                                length == 16 ? 0 : digits(chars, at + 17, 2)));
            }
        }
        return read(row.text(cell));
    }

    long read(String text) {
        if (text.isEmpty() || text.length() > 64) {
            return INVALID;
        }
        if (text.charAt(0) == '-' && text.length() > 1 && DateText.isNumeral(text.substring(1))) {
            return UNIX.contains(this) ? unix(text.replace(',', '.')) : INVALID;
        }
        return DateText.isNumeral(text) ? numeral(text.replace(',', '.')) : new DateText(text).time(this);
    }

    private long numeral(String text) {
        int point = text.indexOf('.');
        String whole = point < 0 ? text : text.substring(0, point);
        String fraction = point < 0 ? "" : text.substring(point + 1);
        char[] chars = whole.toCharArray();
        if (this == YEAR_DOT_MONTH) {
            return chars.length != 4 || fraction.length() > 2
                    ? INVALID
                    : monthEnd(digits(chars, 0, 4), digits((fraction + "00").toCharArray(), 0, 2));
        } else if (this == YEAR_QUARTER) {
            return chars.length != 5
                            || digits(chars, 0, 2) > 20
                            || !fraction.replace("0", "").isEmpty()
                    ? INVALID
                    : monthEnd(digits(chars, 0, 4), 3 * digits(chars, 4, 1));
        } else if (this == SERIAL || this == SERIAL_1904) {
            double days = Double.parseDouble(text) + (this == SERIAL ? 0 : 1462);
            return days < 61 || days > 110_000 ? INVALID : Math.round((days - 25_569) * 86_400) * 1000;
        } else if (UNIX.contains(this)) {
            return unix(text);
        } else if (SIX_DIGITS.contains(this)) {
            return chars.length > 6 || !fraction.replace("0", "").isEmpty()
                    ? INVALID
                    : sixDigits(("0".repeat(6 - chars.length) + whole).toCharArray());
        } else if (chars.length >= 9
                && chars.length <= 19
                && chars.length != 14
                && !(chars.length == 12 && whole.matches("(19|20).*"))) {
            return epoch(whole);
        } else if (!fraction.replace("0", "").isEmpty()) {
            return INVALID;
        }
        return switch (chars.length) {
            case 4 -> monthEnd(digits(chars, 0, 4), 12);
            case 6 -> monthEnd(digits(chars, 0, 4), digits(chars, 4, 2));
            case 8 -> date(digits(chars, 0, 4), digits(chars, 4, 2), digits(chars, 6, 2));
            case 12, 14 -> plus(numeral(whole.substring(0, 8)), timeOfDay(whole.substring(8)));
            default -> INVALID;
        };
    }

    private long sixDigits(char[] chars) {
        int year = DateText.fullYear(digits(chars, this == YYMMDD ? 0 : 4, 2));
        return date(
                year,
                digits(chars, this == MMDDYY ? 0 : 2, 2),
                digits(chars, this == YYMMDD ? 4 : this == DDMMYY ? 0 : 2, 2));
    }

    /**
     * Reads a Unix time. One that is out of range in this unit is tried in the finer units, since a vendor may change
     * units within a file.
     */
    private long unix(String text) {
        BigDecimal time = new BigDecimal(text).movePointLeft(3 * (UNIX.indexOf(this) - 1));
        for (int unit = UNIX.indexOf(this); unit < UNIX.size(); unit++, time = time.movePointLeft(3)) {
            if (Math.abs(time.doubleValue()) < UNIX_RANGE) {
                return time.longValue();
            }
        }
        return INVALID;
    }

    /** Seconds, milliseconds, microseconds or nanoseconds since 1970, told apart by size. */
    private static long epoch(String digits) {
        int excess = digits.length() <= 10 ? -3 : digits.length() <= 13 ? 0 : digits.length() <= 16 ? 3 : 6;
        return new BigDecimal(digits).movePointLeft(excess).longValue();
    }

    /** Milliseconds since midnight of a text such as 9:30, 09:30:00 or 093000, or {@link #INVALID}. */
    public static long timeOfDay(String text) {
        if (!text.isEmpty() && text.length() <= 6 && DateText.isNumeral(text)) {
            char[] padded = (text.length() <= 4
                            ? "0".repeat(4 - text.length()) + text + "00"
                            : "0".repeat(6 - text.length()) + text)
                    .toCharArray();
            return clock(digits(padded, 0, 2), digits(padded, 2, 2), digits(padded, 4, 2));
        }
        return text.contains(":") ? YMD.read("1970/01/01 " + text) : INVALID;
    }

    public static long plus(long day, long clock) {
        return day == INVALID || clock == INVALID ? INVALID : day + clock;
    }

    public static long clock(int hour, int minute, int second) {
        return (hour | minute | second) < 0 || hour > 24 || minute > 59 || second > 60
                ? INVALID
                : ((hour * 60L + minute) * 60 + second) * 1000;
    }

    public static long date(int year, int month, int day) {
        if (year < 1000
                || year > 9999
                || month < 1
                || month > 12
                || day < 1
                || (day > 28 && day > YearMonth.of(year, month).lengthOfMonth())) {
            return INVALID;
        }
        return Times.of(LocalDate.of(year, month, day));
    }

    public static long monthEnd(int year, int month) {
        return date(year, month, 1) == INVALID
                ? INVALID
                : Times.of(YearMonth.of(year, month).atEndOfMonth());
    }

    private static int digits(char[] chars, int from, int count) {
        int value = 0;
        for (int at = from; at < from + count; at++) {
            if (chars[at] < '0' || chars[at] > '9') {
                return -1;
            }
            value = 10 * value + chars[at] - '0';
        }
        return value;
    }
}
