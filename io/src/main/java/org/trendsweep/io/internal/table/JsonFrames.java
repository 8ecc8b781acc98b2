package org.trendsweep.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** Finds the table in a JSON document by its shape, since every service nests it in its own way. The largest wins. */
final class JsonFrames {
    private static final List<String> HEADERS = List.of("columns", "column_names", "fields", "header", "headers");
    private static final List<String> TICKERS = List.of("ticker", "symbol", "code", "name", "id");

    /** A date, a Unix time or a row's number. A ticker such as 7203 or 600519.SS is none. */
    private static final Pattern ROW_KEY =
            Pattern.compile("-?\\d{8,19}|\\d{1,4}[-/.]\\d\\d?([-/.]\\d{1,4}.*)?|\\d{4}-?Q[1-4]");

    private JsonFrames() {}

    static Table table(InputStream utf8) throws IOException {
        Object document = JsonTree.parse(utf8);
        Frame frame = find(document, "");
        if (frame.height() == 0) {
            throw new BadInputException("its JSON holds no table, so the download may have failed; it says "
                    + Words.quote(firstText(document)));
        }
        return Table.inMemory(
                "JSON" + (frame.place.isEmpty() ? "" : " under " + Words.quote(frame.place))
                        + " (whose records count as lines)",
                frame.rows());
    }

    private static String firstText(Object node) {
        return isCell(node)
                ? node.toString()
                : children(node).stream()
                        .map(JsonFrames::firstText)
                        .max(Comparator.comparingInt(String::length))
                        .orElse("");
    }

    private static boolean isCell(Object node) {
        return !(node instanceof Map) && !(node instanceof List);
    }

    private static Collection<?> children(Object node) {
        return node instanceof Map<?, ?> map ? map.values() : node instanceof List<?> list ? list : List.of();
    }

    private static boolean isColumn(Object node) {
        return node instanceof List<?> list && !list.isEmpty() && list.stream().allMatch(JsonFrames::isCell);
    }

    private static boolean isRows(@Nullable Object node) {
        return node instanceof List<?> list && !list.isEmpty() && list.stream().allMatch(JsonFrames::isColumn);
    }

    /** A map with a key for each row. */
    private static boolean isKeyed(Object node) {
        return node instanceof Map<?, ?> map
                && !map.isEmpty()
                && (map.containsKey("0")
                        || map.keySet().stream()
                                .allMatch(key -> ROW_KEY.matcher(key.toString()).matches()));
    }

    private static Frame find(Object node, String place) {

        if (node instanceof List<?> list) {
            return isRows(list) ? rows(list, Map.of(), place) : larger(records(list, place), eachAsset(list, place));
        }
        return node instanceof Map<?, ?> map ? inMap(map, place) : new Frame(place);
    }

    private static Frame inMap(Map<?, ?> map, String place) {
        Frame own = new Frame(place);
        if (isKeyed(map)) {
            addKeyed(map, own, "value", new HashMap<>());
            return own;
        } else if (!map.isEmpty()
                && map.values().stream()
                        .allMatch(child ->
                                isKeyed(child) && children(child).stream().allMatch(JsonFrames::isCell))) {
            Map<Object, Integer> rows = new HashMap<>();
            map.forEach((name, column) -> addKeyed((Map<?, ?>) column, own, name.toString(), rows));
            return own;
        }
        return nested(map, place);
    }

    private static Frame nested(Map<?, ?> map, String place) {
        Map<String, Frame> frames = new LinkedHashMap<>();
        map.forEach((name, child) -> {
            Frame frame = isRows(child) ? rows((List<?>) child, map, name.toString()) : find(child, name.toString());
            if (frame.height() > 0) {
                frames.put(name.toString(), frame);
            }
        });
        // CoinGecko gives prices, market capitalisations and volumes alike.
        if (frames.containsKey("prices")) {
            return requireNonNull(frames.get("prices"));
        }
        Frame largest = frames.values().stream().reduce(new Frame(place), JsonFrames::larger);
        Frame tickers = new Frame(place);
        if (frames.values().stream()
                        .filter(frame -> frame.names().equals(largest.names()))
                        .count()
                > 1) {
            frames.forEach((ticker, frame) -> {
                if (!Collections.disjoint(frame.names(), largest.names())) {
                    tickers.append(ticker, frame);
                }
            });
        }
        return larger(larger(largest, tickers), columns(map, place));
    }

    private static Frame larger(Frame first, Frame second) {
        return second.cells() > first.cells() ? second : first;
    }

    /** A list for each row, with the names and perhaps the dates beside them, as pandas and Nasdaq Data Link write. */
    private static Frame rows(List<?> rows, Map<?, ?> beside, String place) {
        Frame frame = new Frame(place);
        List<?> names = HEADERS.stream()
                .map(beside::get)
                .filter(List.class::isInstance)
                .<List<?>>map(List.class::cast)
                .findFirst()
                .orElse(List.of());
        if (names.isEmpty()) {
            frame.dropNames();
        }
        for (int row = 0; row < rows.size(); row++) {
            if (beside.get("index") instanceof List<?> index && index.size() == rows.size()) {
                frame.put(row, Frame.INDEX, index.get(row));
            }
            List<?> cells = (List<?>) rows.get(row);
            for (int cell = 0; cell < cells.size(); cell++) {
                Object name = cell >= names.size()
                        ? "column " + (cell + 1)
                        : names.get(cell) instanceof Map<?, ?> field ? field.get("name") : names.get(cell);
                frame.put(row, String.valueOf(name), cells.get(cell));
            }
        }
        return frame;
    }

    /** A map for each row. */
    private static Frame records(List<?> list, String place) {
        Frame frame = new Frame(place);
        for (Object record : list) {
            if (record instanceof Map<?, ?> map) {
                addFields(map, frame, frame.height(), "");
            }
        }
        return frame;
    }

    private static void addFields(Map<?, ?> record, Frame frame, int row, String prefix) {
        record.forEach((name, cell) -> {
            if (cell instanceof Map<?, ?> inner && !isKeyed(inner)) {
                addFields(inner, frame, row, prefix + name + ".");
            } else if (isCell(cell)) {
                frame.put(row, prefix + name, cell);
            }
        });
    }

    /** A key for each row, with one cell or a record. {@code rows} has the keys that earlier columns had. */
    private static void addKeyed(Map<?, ?> map, Frame frame, String column, Map<Object, Integer> rows) {
        map.forEach((key, value) -> {
            int row = rows.computeIfAbsent(key, unseen -> rows.size());
            frame.put(row, map.containsKey("0") ? Frame.INDEX : "timestamp", key);
            if (value instanceof Map<?, ?> record) {
                addFields(record, frame, row, "");
            } else {
                frame.put(row, column, value);
            }
        });
    }

    /** A list of maps that each hold a table, and perhaps a ticker. */
    private static Frame eachAsset(List<?> list, String place) {
        Frame all = new Frame(place);
        for (Object item : list) {
            if (item instanceof Map<?, ?> map && !map.values().stream().allMatch(JsonFrames::isCell)) {
                all.append(list.size() == 1 ? "" : ticker(map), find(map, place));
            }
        }
        return all;
    }

    private static String ticker(Map<?, ?> map) {
        return TICKERS.stream()
                .map(map::get)
                .filter(String.class::isInstance)
                .map(String::valueOf)
                .findFirst()
                .orElseGet(() -> map.get("meta") instanceof Map<?, ?> meta ? ticker(meta) : "");
    }

    /** A list for each column. Yahoo keeps the times at the top, and the prices further down. */
    private static Frame columns(Map<?, ?> map, String place) {
        Frame frame = new Frame(place);
        int height = map.values().stream()
                .filter(JsonFrames::isColumn)
                .mapToInt(column -> children(column).size())
                .max()
                .orElse(0);
        if (height > 0) {
            addColumns(map, height, frame);
        }
        return frame.names().size() > 1 ? frame : new Frame(place);
    }

    private static void addColumns(Map<?, ?> map, int height, Frame frame) {
        map.forEach((name, child) -> {
            if (isColumn(child) && child instanceof List<?> column && column.size() == height) {
                String unique = frame.names().contains(name.toString())
                        ? name + " (" + frame.names().size() + ")"
                        : name.toString();
                for (int row = 0; row < height; row++) {
                    frame.put(row, unique, column.get(row));
                }
            } else if (child instanceof Map<?, ?> inner) {
                addColumns(inner, height, frame);
            } else if (child instanceof List<?> list && list.size() == 1 && list.get(0) instanceof Map<?, ?> inner) {
                addColumns(inner, height, frame);
            }
        });
    }
}
