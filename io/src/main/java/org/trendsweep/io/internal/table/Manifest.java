package org.trendsweep.io.internal.table;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What a {@code run.json} says about the folder that it is in: which command wrote it, and which files are its own. */
public record Manifest(String command, Map<String, Long> files) {
    public static final String FILE = "run.json";
    public static final String PRODUCT = "trendsweep";

    /** The version of the output folder's format. */
    public static final int FORMAT_VERSION = 1;

    public static final Manifest NONE = new Manifest("", Map.of());

    /** Empty if the file is missing or is somebody else's. */
    public static Optional<Manifest> read(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > 1 << 30) {
                return Optional.empty();
            }
            JsonElement parsed = JsonParser.parseString(Files.readString(file));
            if (!(parsed instanceof JsonObject json
                    && new JsonPrimitive(PRODUCT).equals(json.get("product"))
                    && json.get("files") instanceof JsonObject listed
                    && json.has("command"))) {
                return Optional.empty();
            }
            Map<String, Long> files = new LinkedHashMap<>();
            for (String name : listed.keySet()) {
                // The list decides what is deleted, so it may name nothing outside the folder.
                if (name.matches("[a-z]+\\.(csv|parquet|html)")) {
                    files.put(name, listed.get(name).getAsLong());
                }
            }
            return Optional.of(new Manifest(json.get("command").getAsString(), files));
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }
}
