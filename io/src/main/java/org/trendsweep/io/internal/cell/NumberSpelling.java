package org.trendsweep.io.internal.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.ShortDecimals;

/** How a table writes numbers. A cell reads as its value, as NaN if it is missing, or as {@link #INVALID}. */
public enum NumberSpelling {
    POINT,
    COMMA,
    /**
     * The first rows did not show the decimal mark. A point is then read as the mark, and a number with a comma but no
     * point is invalid.
     */
    UNSETTLED;

    public static final double INVALID = Double.POSITIVE_INFINITY;

    public double read(Row row, int cell) {
        if (row.isTyped(cell)) {
            return Math.abs(row.number(cell)) == INVALID ? INVALID : row.number(cell);
        } else if (row.isPlain(cell)) {
            return this == COMMA ? read(row.text(cell)) : row.number(cell);
        }
        char[] chars = row.chars();
        int from = row.from(cell);
        int to = row.to(cell);
        if (from == to) {
            return Double.NaN;
        }
        char mark = this == COMMA ? ',' : '.';
        int first = chars[from] == '-' ? from + 1 : from;
        long digits = 0;
        int point = -1;
        for (int at = first; at < to; at++) {
            int digit = chars[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (chars[at] == mark && point < 0) {
                point = at;
            } else {
                return read(row.text(cell));
            }
        }
        int count = to - first - (point < 0 ? 0 : 1);
        if (count == 0 || (count > ShortDecimals.MOST_DIGITS && this == COMMA)) {
            return read(row.text(cell));
        } else if (count > ShortDecimals.MOST_DIGITS) {
            return finite(JavaDoubleParser.parseDouble(chars, from, to - from));
        }
        return ShortDecimals.value(first > from, digits, point < 0 ? 0 : to - point - 1);
    }

    private static double finite(double value) {
        return Double.isInfinite(value) ? INVALID : value;
    }

    private double read(String cell) {
        if (Vocabulary.isMissing(cell)) {
            return Double.NaN;
        }
        String text = Decorated.strip(cell);
        boolean percent = text.endsWith("%");
        Matcher number = (this == COMMA ? Decorated.COMMA : Decorated.POINT)
                .matcher(percent ? text.substring(0, text.length() - 1).strip() : text);
        if (!number.matches() || (this == UNSETTLED && text.contains(",") && !text.contains("."))) {
            return INVALID;
        }
        StringBuilder plain = new StringBuilder();
        for (char next : number.group().toCharArray()) {
            if (next == (this == COMMA ? ',' : '.')) {
                plain.append('.');
            } else if (".,' ".indexOf(next) < 0) {
                plain.append(next);
            }
        }
        return finite(JavaDoubleParser.parseDouble(plain) / (percent ? 100 : 1));
    }

    /** Whether the cell is a number with either decimal mark. */
    public static boolean isNumber(Row row, int cell) {
        return Double.isFinite(POINT.read(row, cell)) || Double.isFinite(COMMA.read(row, cell));
    }

    /**
     * The decimal mark that this cell proves. {@link #UNSETTLED} if the cell is a number with both marks, as 1.234 is,
     * or with neither.
     */
    public static NumberSpelling shownBy(Row row, int cell) {
        if (row.isTyped(cell) || row.isEmpty(cell)) {
            return UNSETTLED;
        }
        // A volume such as 10,90M shows the mark too.
        Row bare = row.isPlain(cell) || "KMB".indexOf(row.chars()[row.to(cell) - 1]) < 0
                ? row
                : Row.of(0, List.of(row.text(cell).replaceFirst(".$", "")));
        boolean point = Double.isFinite(POINT.read(bare, bare == row ? cell : 0));
        boolean comma = Double.isFinite(COMMA.read(bare, bare == row ? cell : 0));
        return point == comma ? UNSETTLED : point ? POINT : COMMA;
    }

    /** Patterns for numbers with currency signs or thousands marks. In their own class, they are compiled only if needed. */
    private static final class Decorated {
        static final Pattern POINT = pattern("\\.", ",");
        static final Pattern COMMA = pattern(",", "\\.");
        static final Pattern CURRENCY = Pattern.compile(
                "^([+-]?) ?(?:[A-Z]{0,2}\\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|Rs\\.?) ?) ?| ?(?:\\p{Sc}|USD|EUR|GBP|CHF|JPY|zł|kr)$");

        /** The pattern of a number. Digits are grouped in threes, or as in India in twos before the last three. */
        private static Pattern pattern(String mark, String group) {
            String separator = "[" + group + "' ]";
            return Pattern.compile(
                    "[+-]?(?:(?:[1-9]\\d{0,2}(?:" + separator + "\\d{3}){1,9}|[1-9]\\d?(?:" + separator + "\\d{2}){1,9}"
                            + separator + "\\d{3}|\\d+)(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][+-]?\\d{1,4})?");
        }

        static String strip(String cell) {
            String text = cell.replace('\u2212', '-')
                    .replace('\u2013', '-')
                    .replace('\u00a0', ' ')
                    .replace('\u202f', ' ')
                    .replace('\u2009', ' ')
                    .replace('\u2019', '\'');
            if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2) {
                text = text.substring(2, text.length() - 1);
            } else if (text.startsWith("'")) {
                text = text.substring(1);
            }
            text = CURRENCY.matcher(text).replaceAll("$1");
            if (text.startsWith("(") && text.endsWith(")")) {
                return "-"
                        + CURRENCY.matcher(text.substring(1, text.length() - 1)).replaceAll("$1");
            }
            return text;
        }
    }
}
