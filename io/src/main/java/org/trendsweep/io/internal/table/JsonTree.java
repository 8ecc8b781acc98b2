package org.trendsweep.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** Parses JSON, or a JSON value on each line, into maps, lists, texts and doubles, within the limits on input. */
final class JsonTree {
    private static final int DEEPEST = 32;

    /** Longer whole numbers, such as nanoseconds, stay text, since a double would round them. */
    private static final int EXACT_DIGITS = 15;

    /** What a value costs as a tree and then as a table, in cells. */
    private static final int CELLS_A_VALUE = 3;

    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    private final JsonReader json;
    private final Map<String, String> names = new HashMap<>();
    private long cells;

    private JsonTree(Reader text) {
        json = new JsonReader(text);
        // For several values in a row, and for the NaN that Python writes.
        json.setStrictness(Strictness.LENIENT);
    }

    /** Null, NaN and the like are the empty text. */
    static Object parse(InputStream utf8) throws IOException {
        JsonTree tree = new JsonTree(new InputStreamReader(
                BoundedInputStream.builder()
                        .setInputStream(utf8)
                        .setOnMaxCount((most, count) -> {
                            throw Limits.tooLargeToHold("JSON");
                        })
                        .setMaxCount(Limits.bytesToHold())
                        .get(),
                UTF_8));
        List<Object> values = new ArrayList<>();
        try {
            while (tree.json.peek() != JsonToken.END_DOCUMENT) {
                values.add(tree.value(0));
            }
        } catch (EOFException e) {
            throw new BadInputException("its JSON ends too early; the download may have been cut off");
        } catch (MalformedJsonException | IllegalStateException | NumberFormatException e) {
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw new BadInputException("its JSON is damaged" + (place.find() ? " at " + place.group() : ""));
        }
        return values.size() == 1 ? values.get(0) : values;
    }

    private Object value(int depth) throws IOException {
        cells += CELLS_A_VALUE;
        Limits.requireFewCells("JSON", cells);
        if (depth > DEEPEST) {
            throw new BadInputException("its JSON is nested deeper than the limit of " + DEEPEST + " levels");
        }
        return switch (json.peek()) {
            case BEGIN_ARRAY -> list(depth);
            case BEGIN_OBJECT -> map(depth);
            case NUMBER -> number(json.nextString());
            case STRING -> json.nextString();
            case BOOLEAN -> Boolean.toString(json.nextBoolean());
            default -> {
                json.nextNull();
                yield "";
            }
        };
    }

    private static Object number(String text) {
        return text.length() > EXACT_DIGITS && text.matches("-?\\d{1,19}") ? text : (Object) Double.valueOf(text);
    }

    private List<Object> list(int depth) throws IOException {
        List<Object> list = new ArrayList<>();
        for (json.beginArray(); json.hasNext(); ) {
            list.add(value(depth + 1));
        }
        json.endArray();
        return list;
    }

    private Map<String, Object> map(int depth) throws IOException {
        Map<String, Object> map = new LinkedHashMap<>();
        for (json.beginObject(); json.hasNext(); ) {
            // Every record repeats the same names.
            String name = names.computeIfAbsent(json.nextName(), same -> same);
            Object value = value(depth + 1);
            Object earlier = map.put(name, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new BadInputException("its JSON has two different values for " + Words.quote(name));
            }
        }
        json.endObject();
        return map;
    }
}
