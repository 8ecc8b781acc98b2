package org.trendsweep.io.internal.shape;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.sweep.BadInputException;

/** The names of a table's columns, from one header row, from a row of fields stacked with a row of tickers, or none. */
public final class Header {
    private static final List<String> TICKER_ROW = List.of("ticker", "tickers", "symbol", "symbols");

    private static final String JOINED_FIELD = "(adjclose|close|price|open|high|low|volume)";
    private static final Pattern UNSPACED = Pattern.compile("(?i)(.+?)" + JOINED_FIELD + "|" + JOINED_FIELD + "(.+)");

    /** Words that are not tickers in a name such as BidClose, but kinds of one asset's price. */
    private static final List<String> NO_TICKERS = List.of("bid", "ask", "mid", "adj", "adjusted", "prev");

    /** Each column's name as written; empty where it has none. */
    public final List<String> names;

    /** The key of the field that each column holds. */
    public final List<String> fields = new ArrayList<>();

    /** The asset that each column belongs to, where the header says; otherwise empty. */
    public final List<String> tickers = new ArrayList<>();

    /** The header row's cells, by which a repeated header is recognised further down; empty if there is no header. */
    public final List<String> row;

    private final Map<String, Integer> firstColumns = new HashMap<>();

    /** The first column for each ticker and field. It is filled on first use, since most tables never need it. */
    private final Map<List<String>, Integer> tickersColumns = new HashMap<>();

    public Header(Outline outline, int width) {
        int dates = outline.dateColumn;
        // A row such as "Date,,," only names the index.
        List<Row> rows = outline.above.stream()
                .limit(4)
                .filter(above -> isHeader(above, dates, width))
                .toList();
        Row fieldRow = rows.size() == 1 ? rows.get(0) : fieldRow(rows, dates);
        if (fieldRow != null && holdsOnlyDates(fieldRow, dates)) {
            fieldRow = topOfNotes(outline, fieldRow);
            rows = List.of(fieldRow);
        }
        row = fieldRow == null ? List.of() : fieldRow.texts();
        names = new ArrayList<>(row);
        if (omitsRowNames(outline, width)) {
            names.add(0, "");
        }
        while (names.size() < width) {
            names.add("");
        }
        Row tickerRow = fieldRow == null || rows.size() == 1 ? null : tickerRow(rows, fieldRow, dates);
        String ticker = "";
        for (int column = 0; column < names.size(); column++) {
            ticker = tickerRow == null || column == dates
                    ? ""
                    : tickerRow.isEmpty(column)
                            ? (ticker.isEmpty()
                                            && dates >= 0
                                            && !TICKER_ROW.contains(Vocabulary.key(tickerRow.text(dates)))
                                    ? tickerRow.text(dates)
                                    : ticker)
                            : tickerRow.text(column);
            tickers.add(ticker);
            fields.add(column == dates ? "" : Vocabulary.key(names.get(column)));
        }
        boolean hasFields = fields.stream().anyMatch(Vocabulary::isField) || splitJoinedNames(dates);
        // Matching every name of a wide table is slow, and in vain unless some name has a price in it.
        if (!hasFields && (outline.titles.contains("close") || outline.titles.contains("price"))) {
            splitUnspacedNames();
        }
        for (int column = 0; column < fields.size(); column++) {
            firstColumns.putIfAbsent(fields.get(column), column);
        }
    }

    /** Which of the header's rows names the fields; null if there is none. */
    private static @Nullable Row fieldRow(List<Row> rows, int dates) {
        return rows.stream()
                .limit(3)
                .filter(above -> holdsField(above, dates))
                .findFirst()
                .or(() -> rows.stream()
                        .limit(2)
                        .filter(above -> dates >= 0 && Vocabulary.DATE.contains(Vocabulary.key(above.text(dates))))
                        .findFirst())
                .or(() -> rows.stream()
                        .skip(rows.size() > 1 && holdsUnits(rows.get(0), rows.get(1)) ? 1 : 0)
                        .findFirst())
                .orElse(null);
    }

    /**
     * Whether a row above the data holds only dates. Such a row is a note, such as the time of the last update, and
     * names no columns.
     */
    private static boolean holdsOnlyDates(Row row, int dates) {
        return IntStream.range(0, row.size())
                .allMatch(cell -> cell == dates || row.isEmpty(cell) || holdsDate(row.text(cell)));
    }

    private static boolean holdsDate(String text) {
        return Outline.isDate(Row.of(0, List.of(text.replaceFirst("(:\\d\\d) \\p{L}+$", "$1"))), 0, false);
    }

    /**
     * Finds the row of names above a note. It is the highest row that has as many cells as the note, with no shorter
     * row in between.
     */
    private static Row topOfNotes(Outline outline, Row note) {
        return outline.above.stream()
                .filter(row -> row.line() <= note.line())
                .takeWhile(row -> row.size() >= note.size())
                .filter(row -> row.width() >= note.width())
                .reduce(note, (lower, higher) -> higher);
    }

    private static boolean isHeader(Row row, int dates, int width) {
        boolean named = IntStream.range(0, row.size()).anyMatch(cell -> cell != dates && !row.isEmpty(cell));
        return named && (row.width() > 1 || width <= 2) && !row.text(0).startsWith("sep=");
    }

    /** Whether a row only gives the units of the names above it. */
    private static boolean holdsUnits(Row row, Row above) {
        return above.width() >= row.width()
                && row.texts().stream()
                        .allMatch(
                                cell -> Vocabulary.isMissing(cell)
                                        || cell.matches(
                                                "[\\[(].*|\\P{Alnum}{1,3}|USD|EUR|GBP|JPY|CHF|(?i:percent|pct|points|y+\\W?m+\\W?d*)"));
    }

    private static boolean holdsField(Row row, int dates) {
        return IntStream.range(0, row.size())
                .anyMatch(cell -> cell != dates && Vocabulary.isField(Vocabulary.key(row.text(cell))));
    }

    /** R's write.table gives its column of row names no header cell. */
    private boolean omitsRowNames(Outline outline, int width) {
        boolean datesLineUp = outline.dateColumn >= 0
                && outline.dateColumn < row.size()
                && Vocabulary.DATE.contains(Vocabulary.key(row.get(outline.dateColumn)));
        return !row.isEmpty()
                && !row.get(0).isEmpty()
                && !datesLineUp
                && outline.above.get(0).size() == width - 1
                && outline.data.stream().allMatch(data -> data.size() == width);
    }

    private static @Nullable Row tickerRow(List<Row> rows, Row fieldRow, int dates) {
        List<String> prices = IntStream.range(0, fieldRow.size())
                .filter(cell -> cell != dates)
                .mapToObj(cell -> Vocabulary.key(fieldRow.text(cell)))
                .filter(Vocabulary::isField)
                .toList();
        // A repeated field means several tickers, except in Shiller's table, which repeats names for its real figures.
        boolean repeated = new HashSet<>(prices).size() < prices.size()
                && !fieldRow.texts().contains("CPI");
        for (Row other : rows) {
            boolean adjacent = Math.abs(rows.indexOf(other) - rows.indexOf(fieldRow)) == 1;
            if (adjacent
                    && !prices.isEmpty()
                    && (repeated
                            || TICKER_ROW.contains(Vocabulary.key(other.text(0)))
                            || (other.isEmpty(0) && other.line() > fieldRow.line() && fieldRow.isEmpty(0)))) {
                return other;
            }
        }
        return null;
    }

    /** Splits names such as AAPL.Close, Close_AAPL or ('Close', 'AAPL'), if any holds a price. Returns whether one does. */
    private boolean splitJoinedNames(int dates) {
        String[][] parts = new String[names.size()][];
        boolean anyPrice = false;
        for (int column = 0; column < parts.length; column++) {
            parts[column] = column == dates ? null : split(withoutTuple(names.get(column)));
            anyPrice |= parts[column] != null && Vocabulary.PRICE.contains(parts[column][1]);
        }
        for (int column = 0; anyPrice && column < parts.length; column++) {
            if (parts[column] != null) {
                tickers.set(column, parts[column][0]);
                fields.set(column, parts[column][1]);
            }
        }
        return anyPrice;
    }

    /** Turns ('Close', 'AAPL') into Close_AAPL. */
    private static String withoutTuple(String name) {
        return name.indexOf('\'') < 0
                ? name
                : name.replace("('", "").replace("')", "").replace("', '", "_");
    }

    /**
     * Splits names such as abcclose or CloseABC. Any word could end in "close", so this needs several tickers that each
     * have a close and another field.
     */
    private void splitUnspacedNames() {
        Map<String, Map<String, Integer>> byTicker = new HashMap<>();
        for (int column = 0; column < names.size(); column++) {
            Matcher name = UNSPACED.matcher(names.get(column));
            if (name.matches()) {
                int ticker = name.group(1) != null ? 1 : 4;
                byTicker.computeIfAbsent(name.group(ticker), unused -> new HashMap<>())
                        .put(Vocabulary.key(name.group(ticker == 1 ? 2 : 3)), column);
            }
        }
        byTicker.entrySet()
                .removeIf(own -> NO_TICKERS.contains(Vocabulary.key(own.getKey()))
                        || own.getValue().keySet().stream().noneMatch(Vocabulary.PRICE::contains)
                        || own.getValue().keySet().stream().noneMatch(Vocabulary.BAR::contains));
        if (byTicker.size() > 1) {
            byTicker.forEach((ticker, own) -> own.forEach((field, column) -> {
                tickers.set(column, ticker);
                fields.set(column, field);
            }));
        }
    }

    /** Splits a name into its ticker and its field's key, preferring the longest field; null if the name holds no field. */
    private static String @Nullable [] split(String name) {
        String[] best = null;
        char[] letters = name.toCharArray();
        for (int at = 1; at < letters.length - 1; at++) {
            char mark = letters[at];
            if (mark == ' ' || mark == '.' || mark == '_' || mark == ':' || mark == '-') {
                String[] sides = {name.substring(0, at), name.substring(at + 1)};
                for (int side = 0; side < 2; side++) {
                    String key = Vocabulary.key(sides[side]);
                    boolean field = Vocabulary.PRICE.contains(key)
                            || Vocabulary.SPLIT.contains(key)
                            || (key.length() > 2 && Vocabulary.BAR.contains(key));
                    if (field && (best == null || key.length() > best[1].length())) {
                        best = new String[] {sides[1 - side].replaceAll("^[ .:-]+|[ .:-]+$", ""), key};
                    }
                }
            }
        }
        return best;
    }

    /** The first column that has one of these keys, trying the keys in order, or -1. */
    public int find(List<String> keys) {
        for (String key : keys) {
            Integer column = firstColumns.get(key);
            if (column != null) {
                return column;
            }
        }
        return -1;
    }

    public int find(String... keys) {
        return find(List.of(keys));
    }

    /** Like {@link #find(List)}, but among the other columns that have the same ticker as {@code column}. */
    public int findBeside(int column, List<String> keys) {
        for (String key : keys) {
            Integer found =
                    firstColumns.containsKey(key) ? tickersColumns().get(List.of(tickers.get(column), key)) : null;
            if (found != null && found != column) {
                return found;
            }
        }
        return -1;
    }

    private Map<List<String>, Integer> tickersColumns() {
        for (int column = tickersColumns.isEmpty() ? 0 : fields.size(); column < fields.size(); column++) {
            tickersColumns.putIfAbsent(List.of(tickers.get(column), fields.get(column)), column);
        }
        return tickersColumns;
    }

    /** The column of total returns, or else of returns, or -1. */
    public int returns() {
        int total = find(Vocabulary.TOTAL_RETURN);
        return total >= 0 ? total : find(Vocabulary.RETURN);
    }

    /** The column that an option names, by its name or its number from 1. */
    public int named(InputOption option, String name) {
        int column = names.indexOf(name);
        for (int at = 0; column < 0 && at < names.size(); at++) {
            column = names.get(at).equalsIgnoreCase(name.strip()) ? at : -1;
        }
        column = column < 0 && !Vocabulary.key(name).isEmpty() ? fields.indexOf(Vocabulary.key(name)) : column;
        if (column < 0 && name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= names.size()) {
            return Integer.parseInt(name) - 1;
        } else if (column < 0) {
            throw new BadInputException(
                    mention(option) + ": there is no " + (option == InputOption.RISK_FREE ? "file or " : "")
                            + "column " + Words.quote(name) + "; the columns are "
                            + Words.list(
                                    IntStream.range(0, names.size())
                                            .mapToObj(this::label)
                                            .toList(),
                                    20));
        }
        return column;
    }

    /** The column's name, or its number if it has none. */
    public String label(int column) {
        return names.get(column).isEmpty() ? "column " + (column + 1) : names.get(column);
    }
}
