package org.trendsweep.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a {@code run.json} says about the output folder that it describes.
 *
 * @param command the command that wrote the folder
 * @param input equal for two runs only if they read the same data; empty if that is not known
 * @param files the names of its results, each with its size
 */
public record Manifest(String command, String input, Map<String, Long> files) {
    public static final String FILE = "run.json";
    public static final String PRODUCT = "trendsweep";

    /** The hidden folder, inside an output folder, for the files of an unfinished run. */
    public static final String WORK = ".trendsweep-work";

    /** The names that a result may have. Listed files get moved or deleted, so a name must not lead outside the folder. */
    private static final Pattern RESULT = Pattern.compile("[a-z_]+\\.(csv|parquet|html)");

    /** The options that pick which of a file's data is read. */
    private static final Set<String> PICKS = Set.of("sheet", "price-column", "return-column");

    /** Whether both runs are known to have read the same data. */
    public boolean hasSameInputAs(Manifest other) {
        return !input.isEmpty() && input.equals(other.input);
    }

    /** Whether a folder holds a run's results, so that it is skipped when it lies inside a folder of input. */
    static boolean holdsResults(Path folder) throws IOException {
        return Files.exists(folder.resolve(WORK)) || in(folder).isPresent();
    }

    /** The folder's own manifest; empty if it has none, or somebody else's file of that name. */
    public static Optional<Manifest> in(Path folder) throws IOException {
        return read(folder.resolve(FILE), folder);
    }

    /** Reads the manifest of {@code folder} from a file that may lie elsewhere; empty if that is missing or not a manifest. */
    public static Optional<Manifest> read(Path file, Path folder) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        Optional<Manifest> manifest;
        try (InputStream in = Files.newInputStream(file)) {
            manifest = parse(in);
        }
        if (manifest.isPresent() && manifest.get().files.isEmpty()) {
            // Release 0.1.0 listed no files on Spark, where every table is a folder of Parquet.
            try (Stream<Path> children = Files.list(folder)) {
                children.filter(Files::isDirectory)
                        .map(child -> child.getFileName().toString())
                        .filter(name -> RESULT.matcher(name).matches())
                        .forEach(name -> manifest.get().files.put(name, 0L));
            }
        }
        return manifest;
    }

    /**
     * Empty only if the text is not a record of trendsweep's. It is streamed, because a large study's record can be larger
     * than the heap, and because Gson's tree parser reports running out of memory as bad JSON.
     */
    public static Optional<Manifest> parse(InputStream in) throws IOException {
        String product = "";
        String command = "";
        String hashes = "";
        String columns = "";
        Map<String, Long> files = new LinkedHashMap<>();
        JsonReader json = new JsonReader(new InputStreamReader(in, UTF_8));
        try {
            for (json.beginObject(); json.hasNext(); ) {
                switch (json.nextName()) {
                    case "product" -> product = json.nextString();
                    case "command" -> command = json.nextString();
                    case "inputs" -> hashes = readHashes(json);
                    case "options" -> columns = readTexts(json, PICKS).toString();
                    case "files" -> readFiles(json, files);
                    default -> json.skipValue();
                }
            }
        } catch (MalformedJsonException | EOFException | IllegalStateException | NumberFormatException e) {
            return Optional.empty();
        }
        return product.equals(PRODUCT) && !command.isEmpty()
                ? Optional.of(new Manifest(command, hashes.isEmpty() ? "" : hashes + columns, files))
                : Optional.empty();
    }

    /**
     * The sum of the inputs' hashes, which does not depend on their order. Empty if any input has no hash, as with a
     * pipe or on Spark.
     */
    private static String readHashes(JsonReader json) throws IOException {
        BigInteger sum = BigInteger.ZERO;
        boolean known = true;
        for (json.beginArray(); json.hasNext(); ) {
            String hash = readTexts(json, Set.of("sha256")).getOrDefault("sha256", "");
            known &= !hash.isEmpty();
            // A file that could not be read has a word for its hash, and gave no data.
            sum = hash.length() == 64 ? sum.add(new BigInteger(hash, 16)) : sum;
        }
        json.endArray();
        return known ? sum.toString(16) : "";
    }

    /** The wanted members of the next object. */
    private static Map<String, String> readTexts(JsonReader json, Set<String> wanted) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (json.beginObject(); json.hasNext(); ) {
            String name = json.nextName();
            if (wanted.contains(name)) {
                texts.put(name, json.nextString());
            } else {
                json.skipValue();
            }
        }
        json.endObject();
        return texts;
    }

    private static void readFiles(JsonReader json, Map<String, Long> files) throws IOException {
        for (json.beginObject(); json.hasNext(); ) {
            String name = json.nextName();
            long size = json.nextLong();
            if (RESULT.matcher(name).matches()) {
                files.put(name, size);
            }
        }
        json.endObject();
    }
}
