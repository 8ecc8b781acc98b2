package org.trendsweep.io.internal.shape;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.DateSpelling;
import org.trendsweep.io.internal.cell.DateText;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.table.MappedTable;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.BadInputException;

/**
 * Transposes a table that has its dates across the header and a row for each asset or field. That needs the whole table
 * in memory.
 */
final class DatesAcross {
    private static final int LEAST_DATES = 3;

    /** The most columns that may come before the dates, to describe each row, and the most that may follow the dates. */
    private static final int MOST_LABELS = 32;

    private static final int MOST_TRAILING = 3;

    /** R puts an X before a name that starts with a digit, and the World Bank repeats the year in brackets. */
    private static final Pattern DECORATION = Pattern.compile("^X(?=\\d{4})| \\[YR\\d{4}]$");

    private final Row header;
    private final int first;
    private final int end;

    /** The cells before the dates, of each row of data. */
    private final List<List<String>> labels = new ArrayList<>();

    private final List<Row> dated = new ArrayList<>();

    private DatesAcross(Row header, int first, int end) {
        this.header = header;
        this.first = first;
        this.end = end;
    }

    /** The transposed table, or empty unless the row at {@code at} is a header of dates. */
    static Optional<Table> transposed(TableHead head, int at) throws IOException {
        Row header = head.rows().get(at);
        Row below = head.rows().get(at + 1);
        int end = header.width();
        while (end > 0 && end > header.width() - MOST_TRAILING && time(header, end - 1) == DateSpelling.INVALID) {
            end--;
        }
        int first = firstOfRun(header, end);
        // Rows of data have dates of their own, and tickers such as 1301 can look like years.
        if (end - first < LEAST_DATES
                || first > MOST_LABELS
                || !Outline.holdsNumber(below, -1)
                || end - firstOfRun(below, end) >= end - first
                || IntStream.range(0, first)
                        .anyMatch(cell -> Outline.isDate(header, cell, false)
                                || Outline.isDate(
                                        below,
                                        cell,
                                        cell == 0 && Vocabulary.DATE.contains(Vocabulary.key(header.text(cell)))))) {
            return Optional.empty();
        }
        return Optional.of(new DatesAcross(header, first, end).read(head));
    }

    private static String date(Row row, int cell) {
        return DECORATION.matcher(row.text(cell)).replaceAll("");
    }

    /**
     * A cell's time, or {@link DateSpelling#INVALID}. A bare number counts only as YYYY, YYYYMM or YYYYMMDD, since a
     * price could pass for the other numeric spellings.
     */
    private static long time(Row row, int cell) {
        String text = date(row, cell);
        boolean possible = !text.isEmpty()
                && (!NumberSpelling.isNumber(Row.of(0, List.of(text)), 0)
                        || text.matches("(18|19|20)\\d\\d(\\d\\d){0,2}"));
        return possible ? Outline.anyTime(Row.of(0, List.of(text)), 0) : DateSpelling.INVALID;
    }

    /** The first cell of the run of dates that ends just before {@code end}. Bare years must be consecutive. */
    private static int firstOfRun(Row row, int end) {
        int first = end;
        while (first > 0
                && time(row, first - 1) != DateSpelling.INVALID
                && (first == end
                        || Vocabulary.year(date(row, first)) == 0
                        || Math.abs(Vocabulary.year(date(row, first)) - Vocabulary.year(date(row, first - 1))) == 1)) {
            first--;
        }
        return first;
    }

    private Table read(TableHead head) throws IOException {
        for (int cell = first; cell < end; cell++) {
            dated.add(Row.of(cell + (first == 0 ? 2 : 1), List.of(date(header, cell))));
        }
        head.table().scan(row -> {
            if (row.line() > header.line() && row.width() > first) {
                add(row);
            }
            return true;
        });
        List<String> names = new ArrayList<>(List.of("date"));
        names.addAll(names(head.options()));
        dated.add(0, Row.of(1, names));
        return MappedTable.replaced(head.table(), "dates across the header (whose columns count as lines)", dated);
    }

    private void add(Row row) {
        Limits.requireFewCells("a table with dates across its header", (labels.size() + 1L) * end);
        if (labels.size() + 1 == Limits.COLUMNS) {
            throw new BadInputException(
                    "with dates across its header, it may have at most " + (Limits.COLUMNS - 1) + " rows");
        }
        labels.add(IntStream.range(0, first).mapToObj(row::text).toList());
        for (int cell = first; cell < end; cell++) {
            dated.get(cell - first).add(row, cell);
        }
    }

    /**
     * Each row's name. It comes from the column that the user named, else from the likeliest column whose cells are all
     * different, else from all the label columns joined.
     */
    private List<String> names(InputOptions options) {
        List<String> keys = IntStream.range(0, first)
                .mapToObj(cell -> Vocabulary.key(header.text(cell)))
                .toList();
        Optional<String> named = options.get(InputOption.ASSET_COLUMN);
        if (named.isPresent()) {
            int column = named.get().matches("[1-9]\\d?")
                    ? Integer.parseInt(named.get()) - 1
                    : keys.indexOf(Vocabulary.key(named.get()));
            if (column < 0 || column >= first) {
                throw new BadInputException(mention(InputOption.ASSET_COLUMN) + ": there is no column "
                        + Words.quote(named.get()) + " before the dates; there are "
                        + Words.list(header.texts().subList(0, first), 20));
            }
            return column(column);
        }
        return IntStream.range(0, first)
                .boxed()
                .sorted(Comparator.comparing(cell -> column(cell).stream().allMatch(DateText::isNumeral)
                        ? 2
                        : Vocabulary.ASSET.contains(keys.get(cell)) ? 0 : 1))
                .map(this::column)
                .filter(names -> !names.contains("") && new HashSet<>(names).size() == names.size())
                .findFirst()
                .orElseGet(() -> labels.stream()
                        .map(cells -> String.join(" ", cells).strip())
                        .toList());
    }

    private List<String> column(int cell) {
        return labels.stream().map(cells -> cells.get(cell)).toList();
    }
}
