package org.trendsweep.io.internal.column;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.vendor.Vendors;

/** Questions about the values in a table's first rows. */
public final class SampleRows {
    private final List<Row> rows;
    private final NumberSpelling spelling;

    private final boolean newestFirst;

    /** Shows every row of data to a visitor, until it returns false. */
    private final Consumer<Predicate<Row>> whole;

    public SampleRows(List<Row> rows, NumberSpelling spelling, boolean newestFirst, Consumer<Predicate<Row>> whole) {
        this.whole = whole;
        this.newestFirst = newestFirst;
        this.rows = rows;
        this.spelling = spelling;
    }

    int size() {
        return rows.size();
    }

    boolean isNewestFirst() {
        return newestFirst;
    }

    List<Row> rows() {
        return rows;
    }

    /**
     * Reads the whole table again, on one thread. This is slow, and is for the rare question that the first rows cannot
     * answer.
     */
    void scanWhole(Predicate<Row> visitor) {
        whole.accept(visitor);
    }

    double value(Row row, int column) {
        return spelling.read(row, column);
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
        return median(sizes);
    }

    /** The median, or NaN if there are no values. Sorts the array in place. */
    static double median(double[] values) {
        Arrays.sort(values);
        return values.length == 0 ? Double.NaN : values[values.length / 2];
    }

    /** Whether a column holds a workbook's plain numbers while another has its percent format. */
    boolean isUnformattedBesidePercents(int column) {
        return rows.stream()
                .anyMatch(row -> row.isTyped(column)
                        && IntStream.range(0, row.size()).anyMatch(other -> Column.hasPercentSign(row, other)));
    }

    boolean isBlank(int column) {
        return rows.stream().allMatch(row -> row.isEmpty(column));
    }

    /** Whether a column has text and no number. */
    public boolean isText(int column) {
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
    public boolean isIdentifier(int column, boolean mayBeDistinct) {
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

    /** How often a column's numbers change sign from one row to the next. */
    private static int turns(double[] numbers) {
        return (int) IntStream.range(1, numbers.length)
                .filter(at -> (numbers[at] < 0) != (numbers[at - 1] < 0))
                .count();
    }

    /** Whether a column changes sign too often to be an interest rate, which stays negative for years if it ever is. */
    boolean swingsAroundZero(int column) {
        double[] numbers = numbers(column);
        return 4 * turns(numbers) > numbers.length;
    }

    /**
     * Whether a column has percent signs, or small values that often change sign. Prices, and even spreads, seldom
     * change sign.
     */
    boolean looksLikeReturns(int column) {
        double[] numbers = numbers(column);
        long negatives = Arrays.stream(numbers).filter(number -> number < 0).count();
        int turns = turns(numbers);
        double size = typicalSize(column);
        return hasPercentSigns(column)
                || (turns > 0 && 10 * turns >= numbers.length && size < (negatives >= 3 ? 25 : 0.25));
    }
}
