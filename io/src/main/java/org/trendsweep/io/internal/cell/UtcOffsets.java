package org.trendsweep.io.internal.cell;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.io.internal.table.Row;

/**
 * Reads the offset from UTC that follows a time of day. When clocks go back an hour repeats, and only the offset tells
 * the two apart.
 */
public final class UtcOffsets {
    private static final long MINUTE = 60_000;
    private static final Pattern OFFSET = Pattern.compile(
            ":\\d\\d[\\d.,]* ?(?:[AP]M ?)?(?:(?:GMT|UTC)?([+-])(\\d\\d?)(?::?(\\d\\d))?|([A-Z]{1,4}))$");
    private static final Pattern SUMMER = Pattern.compile(".*DT|BST|[CEMW]EST");

    /** Hours from UTC, by common names. CST is Chicago's, and IST is India's. */
    private static final Map<String, Double> NAMED = Map.ofEntries(
            Map.entry("EST", -5.0),
            Map.entry("EDT", -4.0),
            Map.entry("CST", -6.0),
            Map.entry("CDT", -5.0),
            Map.entry("MST", -7.0),
            Map.entry("MDT", -6.0),
            Map.entry("PST", -8.0),
            Map.entry("PDT", -7.0),
            Map.entry("CET", 1.0),
            Map.entry("CEST", 2.0),
            Map.entry("EET", 2.0),
            Map.entry("EEST", 3.0),
            Map.entry("IST", 5.5),
            Map.entry("HKT", 8.0),
            Map.entry("SGT", 8.0),
            Map.entry("JST", 9.0),
            Map.entry("KST", 9.0));

    private UtcOffsets() {}

    /**
     * The cell's offset in milliseconds, or NaN if it has none. An unknown zone's name counts as one hour if it names a
     * summer time, and otherwise as zero.
     */
    public static double read(Row row, int cell) {
        char[] chars = row.chars();
        int at = row.to(cell) - "+00:00".length();
        if (at > row.from(cell) && endsWithOffset(chars, at)) {
            return (chars[at] == '-' ? -MINUTE : MINUTE)
                    * (600.0 * (chars[at + 1] - '0')
                            + 60 * (chars[at + 2] - '0')
                            + 10 * (chars[at + 4] - '0')
                            + (chars[at + 5] - '0'));
        }
        Matcher offset = OFFSET.matcher(row.text(cell));
        if (!offset.find()) {
            return Double.NaN;
        } else if (offset.group(4) != null) {
            return offset.group(4).matches("[AP]M")
                    ? Double.NaN
                    : 60
                            * MINUTE
                            * NAMED.getOrDefault(
                                    offset.group(4),
                                    SUMMER.matcher(offset.group(4)).matches() ? 1.0 : 0.0);
        }
        return (offset.group(1).equals("-") ? -MINUTE : MINUTE)
                * (60.0 * Integer.parseInt(offset.group(2))
                        + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3))));
    }

    /** Whether the six characters from here look like +01:00. */
    static boolean endsWithOffset(char[] chars, int at) {
        return (chars[at] == '+' || chars[at] == '-')
                && chars[at + 3] == ':'
                && Character.isDigit(chars[at + 1])
                && Character.isDigit(chars[at + 2])
                && Character.isDigit(chars[at + 4])
                && Character.isDigit(chars[at + 5]);
    }
}
