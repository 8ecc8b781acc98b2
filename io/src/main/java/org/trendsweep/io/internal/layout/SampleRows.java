package org.trendsweep.io.internal.layout;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.table.Row;

/** Questions about the values in a table's first rows. */
final class SampleRows {
    private final List<Row> rows;
    private final NumberSpelling spelling;

    SampleRows(List<Row> rows, NumberSpelling spelling) {
        this.rows = rows;
        this.spelling = spelling;
    }

    /** A column's numbers in row order, without codes for missing ones. */
    double[] numbers(int column) {
        DoubleArrayList numbers = new DoubleArrayList(rows.size());
        for (Row row : rows) {
            double value = spelling.read(row, column);
            if (Double.isFinite(value) && !Vendors.isMissingNumber(value)) {
                numbers.add(value);
            }
        }
        return numbers.toArray();
    }

    /** A column's value in each row; NaN where it has none. */
    double[] cells(int column) {
        return rows.stream()
                .mapToDouble(row -> spelling.read(row, column))
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }

    /** The median size of a column's numbers; NaN if it has none. */
    double typicalSize(int column) {
        double[] sizes = numbers(column);
        for (int at = 0; at < sizes.length; at++) {
            sizes[at] = Math.abs(sizes[at]);
        }
        Arrays.sort(sizes);
        return sizes.length == 0 ? Double.NaN : sizes[sizes.length / 2];
    }

    boolean isBlank(int column) {
        return rows.stream().allMatch(row -> row.isEmpty(column));
    }

    /** Whether a column has text and no number. */
    boolean isText(int column) {
        boolean text = false;
        for (Row row : rows) {
            if (NumberSpelling.isNumber(row, column)) {
                return false;
            }
            text |= spelling.read(row, column) == NumberSpelling.INVALID;
        }
        return text;
    }

    boolean hasPercentSigns(int column) {
        return rows.stream().anyMatch(row -> Column.hasPercentSign(row, column));
    }

    /** Whether a column could name assets: it holds text or whole numbers, and some repeat unless {@code mayBeDistinct}. */
    boolean isIdentifier(int column, boolean mayBeDistinct) {
        List<String> cells = rows.stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .toList();
        boolean whole = Arrays.stream(numbers(column)).allMatch(number -> number == Math.rint(number));
        return !cells.isEmpty()
                && whole
                && (mayBeDistinct
                        || cells.size() == 1
                        || new HashSet<>(cells).size() <= (isText(column) ? cells.size() - 1 : cells.size() / 2));
    }

    /** Whether a column counts the rows, as an index that R or pandas wrote does. */
    boolean countsRows(int column) {
        double[] numbers = numbers(column);
        return numbers.length > 1
                && numbers[0] == Math.rint(numbers[0])
                && IntStream.range(1, numbers.length).allMatch(at -> numbers[at] == numbers[at - 1] + 1);
    }

    /** Returns change sign often and are small; prices, and even spreads, keep to a level. */
    boolean looksLikeReturns(int column) {
        double[] numbers = numbers(column);
        int negatives = 0;
        int turns = 0;
        for (int at = 0; at < numbers.length; at++) {
            negatives += numbers[at] < 0 ? 1 : 0;
            turns += at > 0 && (numbers[at] < 0) != (numbers[at - 1] < 0) ? 1 : 0;
        }
        double size = typicalSize(column);
        return hasPercentSigns(column)
                || (turns > 0 && 10 * turns >= numbers.length && size < (negatives >= 3 ? 25 : 0.25));
    }

    /** Whether four columns from this one on are the open, high, low and close of at least so many bars. */
    boolean isBar(int open, int least) {
        int bars = 0;
        int rises = 0;
        int narrow = 0;
        for (Row row : rows) {
            double first = spelling.read(row, open);
            double high = spelling.read(row, open + 1);
            double low = spelling.read(row, open + 2);
            double last = spelling.read(row, open + 3);
            if (Double.isFinite(first + high + low + last)
                    && low > 0
                    && high >= Math.max(first, last)
                    && low <= Math.min(first, last)) {
                bars++;
                rises += last > first ? 1 : 0;
                narrow += high < 1.25 * low ? 1 : 0;
            }
        }
        // Four assets' prices could also stay in this order. But a close is often above its open and often below.
        return bars >= least
                && bars >= 0.9 * numbers(open + 3).length
                && 2 * narrow >= bars
                && (least == 1 || (5 * rises >= bars && 5 * rises <= 4 * bars));
    }
}
