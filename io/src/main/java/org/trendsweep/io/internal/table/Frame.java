package org.trendsweep.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.trendsweep.io.internal.Limits;

/** A table found in JSON: named columns, and for each row the cells that it has. */
final class Frame {
    /** The name of a column that had none, such as the keys of a map of dates. */
    static final String INDEX = "";

    private static final Pattern NUMBERING = Pattern.compile("^\\d+[a-z]?\\. ");

    /** Where in the document it is; empty for the top. */
    final String place;

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<List<Object>> rows = new ArrayList<>();

    /** Whether the columns have only their numbers for names. */
    private boolean unnamed;

    Frame(String place) {
        this.place = place;
    }

    int height() {
        return rows.size();
    }

    long cells() {
        return (long) rows.size() * columns.size();
    }

    Set<String> names() {
        return columns.keySet();
    }

    void dropNames() {
        unnamed = true;
    }

    /** Sets a cell in an existing row, or in the next. */
    void put(int row, String column, Object cell) {
        int at = columns.computeIfAbsent(column, name -> columns.size());
        if (row == rows.size()) {
            rows.add(new ArrayList<>(columns.size()));
        }
        Limits.requireFewCells("JSON", cells());
        List<Object> cells = rows.get(row);
        while (cells.size() <= at) {
            cells.add("");
        }
        cells.set(at, cell);
    }

    /** Adds another frame's rows, under a ticker unless they have their own. */
    void append(String ticker, Frame other) {
        unnamed = other.unnamed;
        for (List<Object> cells : other.rows) {
            int row = rows.size();
            other.columns.forEach((name, at) -> put(row, name, at < cells.size() ? cells.get(at) : ""));
            if (!ticker.isEmpty() && !other.columns.containsKey("ticker")) {
                put(row, "ticker", ticker);
            }
        }
    }

    /** The header as line 1, and then a line for each record. */
    List<Row> rows() {
        List<Row> table = new ArrayList<>();
        if (!unnamed) {
            table.add(Row.of(1, columns.keySet().stream().map(Frame::plainName).toList()));
        }
        for (List<Object> cells : rows) {
            Row row = new Row();
            row.start(table.size() + 1);
            for (int at = 0; at < columns.size(); at++) {
                Object cell = at < cells.size() ? cells.get(at) : "";
                if (cell instanceof Double number) {
                    row.add(number);
                } else {
                    row.add(cell instanceof String text ? text : "");
                }
            }
            table.add(row);
        }
        return table;
    }

    /** Alpha Vantage numbers its fields, as in "4. close", and several services shorten the time to t. */
    private static String plainName(String name) {
        return name.equals("t") ? "timestamp" : NUMBERING.matcher(name).replaceFirst("");
    }
}
