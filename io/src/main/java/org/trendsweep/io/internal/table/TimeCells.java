package org.trendsweep.io.internal.table;

import java.time.LocalDateTime;

/** Writes times into rows as ISO text. Each thread needs its own. */
final class TimeCells {
    private final char[] pattern = "0000-00-00 00:00:00".toCharArray();

    /** Writes the usual date and time into a pattern, which takes a fraction of the time that making a string does. */
    void add(Row row, LocalDateTime time, boolean withClock) {
        if (time.getNano() != 0 || time.getYear() < 0 || time.getYear() > 9999) {
            row.add(withClock ? time.toString() : time.toLocalDate().toString());
            return;
        }
        twoDigits(time.getYear() / 100, pattern, 0);
        twoDigits(time.getYear() % 100, pattern, 2);
        twoDigits(time.getMonthValue(), pattern, 5);
        twoDigits(time.getDayOfMonth(), pattern, 8);
        twoDigits(time.getHour(), pattern, 11);
        twoDigits(time.getMinute(), pattern, 14);
        twoDigits(time.getSecond(), pattern, 17);
        row.add(pattern, 0, withClock ? pattern.length : "0000-00-00".length());
    }

    private static void twoDigits(int value, char[] target, int at) {
        target[at] = (char) ('0' + value / 10);
        target[at + 1] = (char) ('0' + value % 10);
    }
}
