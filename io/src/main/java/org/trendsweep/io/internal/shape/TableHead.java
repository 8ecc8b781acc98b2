package org.trendsweep.io.internal.shape;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;

/** A table, its first rows, from which its layout is detected, and the options that still apply to it. */
public record TableHead(Table table, List<Row> rows, InputOptions options) {
    private static final int ROWS = 400;
    private static final int CELLS = 60_000;

    /** The most rows above a header. */
    private static final int TITLES = 100;

    public static TableHead of(Table table, InputOptions options) throws IOException {
        List<Row> rows = new ArrayList<>();
        table.scan(row ->
                rows.add(row.copy()) && rows.size() < ROWS && (rows.size() < 24 || rows.size() * row.size() < CELLS));
        return new TableHead(table, rows, options);
    }

    /** The same data with a row for each date and the date in one cell, which is the shape that the rest of the reader knows. */
    public TableHead upright() throws IOException {
        if (options.get(InputOption.DATE_COLUMN).isPresent()) {
            return this;
        }
        for (int header = 0; header < Math.min(rows.size() - 1, TITLES); header++) {
            boolean aboveDate = Outline.isDate(rows.get(header + 1), 0, false);
            if (aboveDate && Outline.isDate(rows.get(header), 0, false)) {
                break;
            } else if (aboveDate) {
                // A row above a date is an ordinary header. Skipping the tests below saves time in a folder of
                // thousands of files.
                continue;
            }
            Optional<Table> across = DatesAcross.transposed(this, header);
            if (across.isPresent()) {
                return of(across.get(), options.without(InputOption.ASSET_COLUMN));
            } else if (holdsDate(rows.get(header)) && holdsDate(rows.get(header + 1))) {
                break;
            }
            Optional<Table> mapped = MonthsAcross.unfolded(this, header);
            mapped = mapped.isPresent() ? mapped : SplitDates.joined(this, header);
            if (mapped.isPresent()) {
                return of(mapped.get(), options);
            }
        }
        return this;
    }

    /** The three rows after a header. Its data may begin in any of them, since rows of units may come first. */
    List<Row> below(int header) {
        return rows.subList(header + 1, Math.min(rows.size(), header + 4));
    }

    /** Whether one of the row's first cells is an unmistakable date, which a bare number is not. */
    static boolean holdsDate(Row row) {
        return IntStream.range(0, Math.min(row.size(), 16)).anyMatch(cell -> Outline.isDate(row, cell, false));
    }
}
