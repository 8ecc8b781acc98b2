package org.trendsweep.io.internal.cell;

import static org.trendsweep.io.internal.cell.DateSpelling.INVALID;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date written with separators or words, cut into its numbers, its month's name and its time of day. */
public final class DateText {
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?<![\\d:])(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,](\\d{1,9}))?)? ?(?:([ap])\\.?m\\.?)? ?(?:z|[a-z]{2,4}|[a-z]+/[a-z_]+)? ?(?:[+-]\\d{1,2}(?::?\\d{2})?)?$");

    /** Next year. A two-digit year stands for the latest year up to then that ends in those digits. */
    @SuppressWarnings("TimeInStaticInitializer") // Fixed for the process, so that all of a file reads alike.
    private static final int LATEST_YEAR = LocalDate.now(ZoneOffset.UTC).getYear() + 1;

    private final List<String> numbers = new ArrayList<>(4);
    private int month;
    private int monthAt;
    private char period;
    private long clock;
    private boolean valid = true;

    public DateText(String text) {
        String date = text;
        if (text.indexOf(':') >= 0) {
            Matcher time = CLOCK.matcher(text.replace('\u202f', ' '));
            valid = time.find();
            if (valid) {
                date = text.substring(0, time.start());
                clock = clock(time);
            }
        }
        for (int at = 0, end; at < date.length(); at = end) {
            char first = date.charAt(at);
            end = at + 1;
            while (end < date.length()
                    && (isDigit(first)
                            ? isDigit(date.charAt(end))
                            : Character.isLetter(first) && Character.isLetter(date.charAt(end)))) {
                end++;
            }
            if (isDigit(first)) {
                valid &= end - at <= 8;
                numbers.add(date.substring(at, end));
            } else if (Character.isLetter(first)) {
                word(Vocabulary.key(date.substring(at, end)));
            } else {
                valid &= " -/.,'=\"\u00a0".indexOf(first) >= 0;
            }
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Whether the text is digits with at most one decimal mark among them. */
    public static boolean isNumeral(String text) {
        int marks = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            marks += isDigit(next) ? 0 : at > 0 && (next == '.' || next == ',') ? 1 : 2;
        }
        return marks <= 1;
    }

    private static long clock(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        if (time.group(5) != null) {
            hour = hour % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        long clock = DateSpelling.clock(
                hour, Integer.parseInt(time.group(2)), time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
        return DateSpelling.plus(
                clock, time.group(4) == null ? 0 : Long.parseLong((time.group(4) + "00").substring(0, 3)));
    }

    private void word(String word) {
        if (Vocabulary.month(word) > 0 && month == 0) {
            month = Vocabulary.month(word);
            monthAt = numbers.size();
        } else if (word.equals("q") || word.equals("m")) {
            period = word.charAt(0);
        } else {
            valid &= Vocabulary.DATE_FILLER.contains(word) || (word.length() == 1 && "年月日년월일".contains(word));
        }
    }

    /** Whether the date depends on the order of day, month and year, as 01/02/03 does. */
    public boolean dependsOnOrder() {
        return valid && month == 0 && numbers.size() == 3 && numbers.get(0).length() <= 2;
    }

    /** Whether it starts with a year of three digits that, counted from 1911, is not in the future. */
    public boolean hasMinguoYear() {
        return valid
                && month == 0
                && numbers.size() == 3
                && numbers.get(0).length() == 3
                && number(0) >= 100
                && 1911 + number(0) <= LATEST_YEAR;
    }

    /** Whether it has only two digits of a year. */
    public boolean lacksCentury() {
        return valid && numbers.stream().allMatch(number -> number.length() <= 2);
    }

    long time(DateSpelling order) {
        return valid ? DateSpelling.plus(day(order), clock) : INVALID;
    }

    private long day(DateSpelling order) {
        int count = numbers.size();
        if (month > 0) {
            if (count == 1) {
                // "Jan-20" is a month, but "20-Jan" is a day with no year.
                return monthAt == 0 || isYear(0) ? DateSpelling.monthEnd(year(0), month) : INVALID;
            }
            return count != 2
                    ? INVALID
                    : isYear(0)
                            ? DateSpelling.date(year(0), month, number(1))
                            : DateSpelling.date(year(1), month, number(0));
        } else if (count >= 1 && count <= 2 && numbers.get(0).length() == 8) {
            return DateSpelling.plus(
                    DateSpelling.YMD.read(numbers.get(0)), count == 1 ? 0 : DateSpelling.timeOfDay(numbers.get(1)));
        } else if (order == DateSpelling.MINGUO) {
            return count != 3 || numbers.get(0).length() > 3
                    ? INVALID
                    : DateSpelling.date(1911 + number(0), number(1), number(2));
        } else if (count == 2 && isYear(0) != isYear(1)) {
            return DateSpelling.monthEnd(year(isYear(0) ? 0 : 1), number(isYear(0) ? 1 : 0) * (period == 'q' ? 3 : 1));
        } else if (count != 3 || period != 0) {
            return INVALID;
        } else if (isYear(0) || order == DateSpelling.YMD) {
            return isYear(2) ? INVALID : DateSpelling.date(year(0), number(1), number(2));
        }
        return order == DateSpelling.DMY
                ? DateSpelling.date(year(2), number(1), number(0))
                : DateSpelling.date(year(2), number(0), number(1));
    }

    private boolean isYear(int index) {
        return numbers.get(index).length() == 4;
    }

    private int number(int index) {
        return Integer.parseInt(numbers.get(index));
    }

    private int year(int index) {
        return numbers.get(index).length() == 2 ? fullYear(number(index)) : number(index);
    }

    static int fullYear(int twoDigits) {
        return LATEST_YEAR - Math.floorMod(LATEST_YEAR - twoDigits, 100);
    }
}
