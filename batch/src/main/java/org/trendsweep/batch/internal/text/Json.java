package org.trendsweep.batch.internal.text;

import com.google.gson.FormattingStyle;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds and prints JSON trees. A number that is not finite becomes null. */
public final class Json {
    /** The release, from the jar's manifest. */
    public static final String VERSION =
            Objects.requireNonNullElse(Json.class.getPackage().getImplementationVersion(), "unpackaged");

    private Json() {}

    /** An object of names and values in turn. A value is a text, number, boolean, element, array of doubles, list or map. */
    public static JsonObject object(@Nullable Object... pairs) {
        JsonObject object = new JsonObject();
        for (int at = 0; at < pairs.length; at += 2) {
            object.add(String.valueOf(pairs[at]), of(pairs[at + 1]));
        }
        return object;
    }

    public static JsonElement of(@Nullable Object value) {
        if (value instanceof JsonElement element) {
            return element;
        } else if (value instanceof String text) {
            return new JsonPrimitive(text);
        } else if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
        } else if (value instanceof Boolean flag) {
            return new JsonPrimitive(flag);
        } else if (value instanceof double[] numbers) {
            return of(Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Map<?, ?> map) {
            JsonObject object = new JsonObject();
            map.forEach((name, member) -> object.add(String.valueOf(name), of(member)));
            return object;
        } else if (value instanceof List<?> list) {
            JsonArray array = new JsonArray(list.size());
            list.forEach(item -> array.add(of(item)));
            return array;
        }
        return value == null ? JsonNull.INSTANCE : new JsonPrimitive(value.toString());
    }

    public static String pretty(JsonElement json) {
        return print(json, false) + "\n";
    }

    /** On one line, with everything escaped that could end a script element. */
    public static String forHtml(JsonElement json) {
        return print(json, true);
    }

    /** A Gson instance would load all its reflective adapters first, which a short run notices. */
    private static String print(JsonElement json, boolean html) {
        Writer text = new UnlockedWriter();
        try (JsonWriter writer = new JsonWriter(text)) {
            writer.setHtmlSafe(html);
            writer.setFormattingStyle(html ? FormattingStyle.COMPACT : FormattingStyle.PRETTY);
            write(json, writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonElement json, JsonWriter writer) throws IOException {
        if (json instanceof JsonObject object) {
            writer.beginObject();
            for (Map.Entry<String, JsonElement> member : object.entrySet()) {
                write(member.getValue(), writer.name(member.getKey()));
            }
            writer.endObject();
        } else if (json instanceof JsonArray array) {
            writer.beginArray();
            for (JsonElement item : array) {
                write(item, writer);
            }
            writer.endArray();
        } else if (!(json instanceof JsonPrimitive primitive)) {
            writer.nullValue();
        } else if (primitive.isString()) {
            writer.value(primitive.getAsString());
        } else {
            writer.jsonValue(primitive.getAsString());
        }
    }

    /** A StringWriter takes a lock for every comma, and a report's data has a hundred thousand. */
    private static final class UnlockedWriter extends Writer {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void write(int letter) {
            text.append((char) letter);
        }

        @Override
        public void write(String part, int from, int length) {
            text.append(part.substring(from, from + length));
        }

        @Override
        public void write(char[] part, int from, int length) {
            text.append(part, from, length);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}

        @Override
        public String toString() {
            return text.toString();
        }
    }
}
