package org.trendsweep.io.internal.series;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Digest;
import org.trendsweep.io.internal.source.Sources;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;

/**
 * The SHA-256 of everything that is read, by name. Files are hashed at once, since they may change. Tables in memory may
 * not, so they are hashed when first asked for.
 */
public final class InputHashes {
    /** Stands for the hash of a pipe, which can be read only once. */
    public static final String UNKNOWN = "";

    private static final String UNREADABLE = "unreadable";

    private final Map<String, String> files = new LinkedHashMap<>();
    private final Readables inputs;
    private volatile @Nullable Map<String, String> all;

    public InputHashes(Readables inputs, InputOptions options, Engine engine) {
        this.inputs = inputs;
        List<Path> paths = paths(inputs, options);
        String[] hashes = new String[paths.size()];
        engine.forEach(hashes.length, file -> hashes[file] = of(paths.get(file)));
        for (int file = 0; file < hashes.length; file++) {
            files.put(paths.get(file).toString(), hashes[file]);
        }
    }

    /** The files that are read. */
    static List<Path> paths(Readables inputs, InputOptions options) {
        List<Path> paths = new ArrayList<>(Sources.onDisk(inputs.paths()));
        RiskFree.file(options).ifPresent(paths::add);
        return paths;
    }

    /** Whether both are sure to be of the same files, with the same content. */
    boolean hasSameFilesAs(InputHashes other) {
        return files.equals(other.files) && !files.containsValue(UNKNOWN) && !files.containsValue(UNREADABLE);
    }

    /** As {@link #all(Engine)}, on the caller's thread. */
    public Map<String, String> all() {
        try (Engine engine = Engine.create(1, KernelMode.SCALAR)) {
            return all(engine);
        }
    }

    /** Takes no lock, which would block an engine's thread. Jobs that race here find the same hashes. */
    public Map<String, String> all(Engine engine) {
        Map<String, String> known = all;
        if (known == null) {
            Map<String, String> byName = new LinkedHashMap<>(files);
            if (inputs.table() != null) {
                byName.put("(table)", of(inputs.table(), engine));
            }
            if (inputs.rates() != null) {
                byName.put("(rates)", of(inputs.rates(), engine));
            }
            known = Collections.unmodifiableMap(byName);
            all = known;
        }
        return known;
    }

    public static String of(Path file) {
        if (!Files.isRegularFile(file)) {
            return UNKNOWN;
        }
        Digest hash = new Digest();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int length; (length = in.read(buffer)) > 0; ) {
                hash.add(ByteBuffer.wrap(buffer, 0, length));
            }
            return hash.hex();
        } catch (IOException e) {
            // The reader reports it, as that file's problem.
            return UNREADABLE;
        }
    }

    /** Of a table's name, headings and cells. */
    private static String of(DataTable table, Engine engine) {
        String[] columns = new String[table.columns().size()];
        engine.forEach(
                columns.length, column -> columns[column] = of(table.columns().get(column)));
        return new Digest().add(table.name() + String.join("", columns)).hex();
    }

    private static String of(DataTable.Column column) {
        Digest hash = new Digest().add(column.name() + "\0");
        ByteBuffer bytes = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
        int step = bytes.capacity() / Long.BYTES;
        for (int from = 0; from < column.size(); from += step) {
            int count = Math.min(step, column.size() - from);
            if (column instanceof DataTable.Texts texts) {
                hash.add(String.join("\0", texts.values().subList(from, from + count)) + "\0");
                continue;
            } else if (column instanceof DataTable.Numbers numbers) {
                bytes.asDoubleBuffer().put(numbers.values(), from, count);
            } else if (column instanceof DataTable.Dates dates) {
                bytes.asLongBuffer().put(dates.values(), from, count);
            }
            hash.add(bytes.slice(0, count * Long.BYTES));
        }
        return hash.hex();
    }
}
