package org.trendsweep.io.internal.rows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.DateSpelling;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.column.Column;
import org.trendsweep.io.internal.layout.Layout;
import org.trendsweep.io.internal.source.Sources;
import org.trendsweep.io.internal.table.ColumnTable;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.support.Mentions;

/** A small table of numbers under an optional header, such as weights or a strategy's returns. */
public final class NumberTable {
    private final String file;
    private final List<Row> rows;
    private final List<String> names;
    private final NumberSpelling spelling;

    private NumberTable(String file, List<String> names, List<Row> rows) {
        this.file = file;
        this.names = names;
        this.rows = rows;
        if (rows.isEmpty()) {
            throw new BadInputException("it has no rows of numbers");
        }
        boolean comma = rows.stream()
                .limit(100)
                .anyMatch(row -> IntStream.range(0, row.size())
                        .anyMatch(cell -> NumberSpelling.shownBy(row, cell) == NumberSpelling.COMMA));
        spelling = comma ? NumberSpelling.COMMA : NumberSpelling.UNSETTLED;
        for (Row row : rows) {
            if (row.width() > names.size()) {
                throw new BadInputException("line " + row.line() + " has " + row.width() + " cells where the table has "
                        + names.size() + " columns");
            }
        }
    }

    public static NumberTable read(String file) {
        try {
            List<Row> rows = new ArrayList<>();
            try (Sources sources = Sources.of(List.of(Path.of(file)))) {
                Table.readWhole(sources.files().get(0), InputOptions.DETECT, rows);
            }
            List<String> names = takeNames(rows);
            return new NumberTable(file, names, rows);
        } catch (IOException e) {
            throw new BadInputException(file + ": it cannot be read: " + Words.cause(e));
        } catch (BadInputException e) {
            throw String.valueOf(e.getMessage()).startsWith(file)
                    ? e
                    : new BadInputException(file + ": " + Mentions.marked(e));
        }
    }

    /** Unlike a file's blank lines, its empty rows count, since each stands for a bar. */
    public static NumberTable of(DataTable table) {
        List<Row> rows = new ArrayList<>();
        try (Table.Cursor cursor = new ColumnTable(table).open(0, 0)) {
            for (Table.Block block = cursor.next(); block != null; block = cursor.next()) {
                block.scan(row -> rows.add(row.copy()));
            }
            List<String> names =
                    table.columns().stream().map(DataTable.Column::name).toList();
            return new NumberTable(table.name(), names, rows.subList(1, rows.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (BadInputException e) {
            throw new BadInputException(table.name() + ": " + Mentions.marked(e));
        }
    }

    /** Takes the header off the rows, or numbers the columns if there is none. */
    private static List<String> takeNames(List<Row> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        Row first = rows.get(0);
        boolean header = !NumberSpelling.isNumber(first, 0)
                && (first.isEmpty(0) || !Character.isDigit(first.text(0).charAt(0)));
        return header
                ? rows.remove(0).texts()
                : IntStream.rangeClosed(1, first.width())
                        .mapToObj(Integer::toString)
                        .toList();
    }

    /** The file, or the name of a table in memory. */
    public String source() {
        return file;
    }

    public List<String> names() {
        return names;
    }

    public int rows() {
        return rows.size();
    }

    /** A column's numbers, with NaN where one is missing. */
    public double[] column(int column) {
        return read(new Column(column, names.get(column), 1, Column.Content.NUMBER));
    }

    /** A column's returns as decimals. A cell with its own percent sign is not divided again. */
    public double[] returns(int column, double divisor, Column.Content content) {
        return read(new Column(column, names.get(column), divisor, content));
    }

    private double[] read(Column cells) {
        int column = cells.index();
        double[] values = new double[rows.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = cells.read(rows.get(row), spelling);
            if (values[row] == NumberSpelling.INVALID) {
                throw bad(row, column, Words.quote(rows.get(row).text(column)) + " is not a number");
            }
        }
        return values;
    }

    /** The rows' indices, sorted by the dates in the first column, or in the file's order if that column holds no dates. */
    public int[] dateOrder(InputOptions options) {
        if (startsWithReturns() || startsWithRowNumbers()) {
            return IntStream.range(0, rows.size()).toArray();
        }
        Map<Long, Integer> byTime = new TreeMap<>();
        try {
            DateSpelling dates = dateSpelling(options);
            for (int row = 0; row < rows.size(); row++) {
                long time = dates.read(rows.get(row), 0);
                if (time == DateSpelling.INVALID || byTime.put(time, row) != null) {
                    throw bad(row, 0, Words.quote(rows.get(row).text(0)) + " is not a date, or is there twice");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return byTime.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns may start with empty cells, before the strategy's first position. */
    private boolean startsWithReturns() {
        Row first = rows.stream().filter(row -> !row.isEmpty(0)).findFirst().orElse(rows.get(0));
        return NumberSpelling.isNumber(first, 0) && !names.get(0).matches("(?i).*(date|time|yyyy).*");
    }

    /** A trace of undated prices has these in place of dates. */
    private boolean startsWithRowNumbers() {
        if (!rows.stream().allMatch(row -> row.text(0).matches("\\d{1,9}"))) {
            return false;
        }
        int first = Integer.parseInt(rows.get(0).text(0));
        return IntStream.range(0, rows.size())
                .allMatch(row -> Integer.parseInt(rows.get(row).text(0)) == first + row);
    }

    private DateSpelling dateSpelling(InputOptions options) throws IOException {
        try {
            return Layout.datesOf(Table.of(rows), options);
        } catch (BadInputException e) {
            // The user cannot choose another column here, so the message must not ask for one.
            throw Mentions.marked(e).startsWith(Mentions.mention(InputOption.DATE_COLUMN))
                    ? bad(
                            0,
                            0,
                            "the first column must hold dates or returns, not "
                                    + Words.quote(rows.get(0).text(0)))
                    : e;
        }
    }

    public BadInputException bad(int row, int column, String cause) {
        return new BadInputException(
                file + ": line " + rows.get(row).line() + ", column " + Words.quote(names.get(column)) + ": " + cause);
    }
}
