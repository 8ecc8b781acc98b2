package org.trendsweep.io.internal.shape;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.DateSpelling;
import org.trendsweep.io.internal.cell.DateText;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.cell.NumeralDates;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.support.Times;

/** Where in a table's first rows the header ends and the data begins, and which column holds the dates. */
public final class Outline {
    private static final List<DateSpelling> NUMERALS = List.of(DateSpelling.values());

    /** The spellings to try on a date that is not a bare number. The others read such a date as one of these does. */
    private static final List<DateSpelling> ORDERS =
            List.of(DateSpelling.YMD, DateSpelling.DMY, DateSpelling.MDY, DateSpelling.MINGUO);

    /** The column of dates, or -1 if there is none. */
    public final int dateColumn;

    /** The rows just above the data, the nearest first. */
    public final List<Row> above = new ArrayList<>();

    public final List<Row> data;

    /** All text above the data, in lower case. */
    public final String titles;

    private Outline(List<Row> rows, int first, int dateColumn) {
        this.dateColumn = dateColumn;
        data = rows.subList(first, rows.size());
        StringBuilder text = new StringBuilder();
        for (int at = first - 1; at >= 0; at--) {
            above.add(rows.get(at));
            text.append(String.join(" ", rows.get(at).texts()).toLowerCase(Locale.ROOT))
                    .append('\n');
        }
        titles = text.toString();
    }

    public static Outline of(List<Row> rows, InputOptions options) {
        if (rows.isEmpty()) {
            throw new BadInputException("it is empty: there are no rows");
        }
        Optional<String> named = options.get(InputOption.DATE_COLUMN);
        Outline outline = byHeader(rows, named.isPresent() ? List.of(Vocabulary.key(named.get())) : Vocabulary.DATE);
        if (outline == null && named.isPresent()) {
            outline = named.get().matches("[1-9]\\d{0,4}")
                    ? byValues(rows, Integer.parseInt(named.get()) - 1, true)
                    : null;
            if (outline == null) {
                throw new BadInputException(mention(InputOption.DATE_COLUMN) + ": no column " + Words.quote(named.get())
                        + " holds dates; the first row is "
                        + Words.list(rows.get(0).texts(), 12));
            }
        }
        // Unmistakable dates are accepted in any column, but bare numbers only in the first.
        int width = rows.stream().mapToInt(Row::size).max().orElse(0);
        for (int column = 0; outline == null && column < width; column++) {
            outline = column < 32 || column >= width - 4 ? byValues(rows, column, false) : null;
        }
        outline = outline == null ? byValues(rows, 0, true) : outline;
        return outline == null ? undated(rows) : outline;
    }

    /** Finds the dates by their column's name. If several header rows have one, the lowest counts: Shiller's has "Date" above "Fraction" too. */
    private static @Nullable Outline byHeader(List<Row> rows, List<String> names) {
        Outline outline = null;
        for (int header = 0;
                header < (outline == null ? Math.min(rows.size() - 1, 100) : outline.above.size());
                header++) {
            List<String> keys =
                    rows.get(header).texts().stream().map(Vocabulary::key).toList();
            for (String name : names) {
                // "Index" heads prices as often as dates, and a year beside a month is only part of one.
                boolean numerals = !name.equals("index") && !(name.equals("year") && keys.contains("month"));
                int first = keys.contains(name) ? firstData(rows, header, keys.indexOf(name), numerals) : -1;
                if (first >= 0) {
                    outline = new Outline(rows, first, keys.indexOf(name));
                    break;
                }
            }
        }
        return outline;
    }

    /** The first row of data soon after a header, or -1 if this column holds no dates there. */
    private static int firstData(List<Row> rows, int header, int column, boolean numerals) {
        for (int at = header + 1; at < Math.min(rows.size(), header + 5); at++) {
            if (isDate(
                            rows.get(at),
                            column,
                            numerals || rows.get(at).text(column).matches("\\d{8}"))
                    && (holdsNumber(rows.get(at), column) || startsData(rows, at, column))) {
                // A row of numbers between the two is data with a bad date, and must be reported as such.
                while (at - 1 > header && holdsNumber(rows.get(at - 1), column)) {
                    at--;
                }
                return at;
            }
        }
        return -1;
    }

    private static @Nullable Outline byValues(List<Row> rows, int column, boolean numerals) {
        for (int at = 0; at < Math.min(rows.size(), 100); at++) {
            if (isDate(rows.get(at), column, numerals)
                    && startsData(rows, at, column)
                    && (!numerals || runsLikeDates(rows, at, column))) {
                while (at > 0
                        && holdsNumber(rows.get(at - 1), column)
                        && rows.get(at - 1).text(column).matches("\\d.*")) {
                    at--;
                }
                return new Outline(rows, at, column);
            }
        }
        return null;
    }

    /** Tells a row of data from a title with a date in it: data has a number beside the date, or more dates under it. */
    private static boolean startsData(List<Row> rows, int at, int column) {
        boolean followed = at + 1 < rows.size() && isDate(rows.get(at + 1), column, true);
        return followed
                || (holdsNumber(rows.get(at), column)
                        && (at + 1 == rows.size() || !namesDate(rows.get(at + 1), column)));
    }

    private static boolean namesDate(Row row, int column) {
        return Vocabulary.DATE.contains(Vocabulary.key(row.text(column)));
    }

    /** Tells bare years or day numbers from prices: the first ten must all be valid dates, and only rise or only fall. */
    private static boolean runsLikeDates(List<Row> rows, int first, int column) {
        if (rows.get(first).width() < 2
                || (first > 0 && rows.get(first - 1).text(column).matches("\\d+"))) {
            return false;
        }
        int rises = 0;
        int falls = 0;
        for (int at = first + 1; at < Math.min(rows.size(), first + 10) && holdsNumber(rows.get(at), column); at++) {
            if (!isDate(rows.get(at), column, true)) {
                return false;
            }
            double step = NumberSpelling.POINT.read(rows.get(at), column)
                    - NumberSpelling.POINT.read(rows.get(at - 1), column);
            // Dates of six digits or more are compared as numbers, since their spelling is not known yet.
            double order = Double.isFinite(step) && rows.get(at).text(column).matches("-?\\d{6,}")
                    ? step
                    : Long.compare(anyTime(rows.get(at), column), anyTime(rows.get(at - 1), column));
            rises += order > 0 ? 1 : 0;
            falls += order < 0 ? 1 : 0;
        }
        return rises == 0 || falls == 0;
    }

    static long anyTime(Row row, int column) {
        for (DateSpelling spelling : NumberSpelling.isNumber(row, column) ? NUMERALS : ORDERS) {
            long time = spelling.read(row, column);
            if (time != DateSpelling.INVALID && isLikely(spelling, row.text(column), time)) {
                return time;
            }
        }
        return DateSpelling.INVALID;
    }

    /** Whether the text is typical of this spelling. Some spellings accept nearly any number, so being valid is not enough. */
    private static boolean isLikely(DateSpelling spelling, String text, long time) {
        if (spelling == DateSpelling.MINGUO) {
            return new DateText(text).hasMinguoYear();
        } else if (DateSpelling.UNIX.contains(spelling)) {
            return text.matches("-?\\d{9,}.*") || (text.length() > 5 && NumeralDates.isOnTheHalfHour(text));
        }
        return DateSpelling.SIX_DIGITS.contains(spelling)
                ? text.length() == 6
                : spelling != DateSpelling.SERIAL_1904
                        && (spelling != DateSpelling.SERIAL || time > -Times.DAY * 15_000);
    }

    static boolean isDate(Row row, int column, boolean numerals) {
        return !row.isEmpty(column)
                && (numerals || !NumberSpelling.isNumber(row, column))
                && anyTime(row, column) != DateSpelling.INVALID;
    }

    static boolean holdsNumber(Row row, int except) {
        for (int cell = 0; cell < row.size(); cell++) {
            if (cell != except && NumberSpelling.isNumber(row, cell)) {
                return true;
            }
        }
        return false;
    }

    private static Outline undated(List<Row> rows) {
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            if (holdsNumber(row, -1)) {
                if (row.text(0).matches("\\d[.,]\\d{1,6}[eE]\\+\\d\\d")) {
                    throw new BadInputException(
                            "line " + row.line() + ", column 1: the date " + Words.quote(row.text(0))
                                    + " is a timestamp that a spreadsheet has rounded, so the dates are lost; download the file again");
                }
                for (int cell = 0; at > 0 && cell < row.size(); cell++) {
                    if (namesDate(rows.get(at - 1), cell)
                            && !row.isEmpty(cell)
                            && !NumberSpelling.isNumber(row, cell)) {
                        throw new BadInputException("line " + row.line() + ", column "
                                + Words.quote(rows.get(at - 1).text(cell)) + ": " + Words.quote(row.text(cell))
                                + " is not a date; write dates like 2024-01-31, or give "
                                + mention(InputOption.DATE_COLUMN));
                    }
                }
                return new Outline(rows, at, -1);
            }
        }
        throw new BadInputException("it has no rows of data: no row holds a date and a number");
    }
}
