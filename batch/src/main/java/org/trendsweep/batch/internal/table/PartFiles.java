package org.trendsweep.batch.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.sweep.Engine;

/** A job's unfinished tables in a folder. */
public final class PartFiles extends TableWriter implements Closeable {
    private final Map<OutputTable, PartFile> parts = new EnumMap<>(OutputTable.class);

    /** Each table goes on from its given length, or else starts afresh. */
    public PartFiles(Set<OutputTable> tables, Path folder, Map<OutputTable, Long> lengths, TableFormat format)
            throws IOException {
        super(tables);
        for (OutputTable table : tables) {
            parts.put(
                    table, new PartFile(table, format, folder, lengths.getOrDefault(table, 0L), PartFile.DRAFT_BYTES));
        }
    }

    /** The bytes of a table that an earlier run left in the folder. */
    public static long length(OutputTable table, Path folder) {
        return PartFile.path(table, folder).toFile().length();
    }

    @Override
    public RowSink rows(OutputTable table) {
        return requireNonNull(parts.get(table)).rows();
    }

    @Override
    public void append(OutputTable table, RowSink rows) {
        try {
            requireNonNull(parts.get(table)).append(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void endAssets() {
        try {
            for (PartFile part : parts.values()) {
                part.catchUp();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts every row on the disk, and returns each table's length. */
    public Map<OutputTable, Long> sync() throws IOException {
        Map<OutputTable, Long> lengths = new EnumMap<>(OutputTable.class);
        for (Map.Entry<OutputTable, PartFile> part : parts.entrySet()) {
            lengths.put(part.getKey(), part.getValue().sync());
        }
        return lengths;
    }

    /** Whether the table's rows are in their final form, so that finishing it only waits for the disk. */
    public boolean isFinal(OutputTable table) {
        return requireNonNull(parts.get(table)).isFinal();
    }

    /** Writes a finished table into the folder, and returns its file. */
    public Path finish(OutputTable table, Path folder, PanelTotals totals, Engine engine) throws IOException {
        return requireNonNull(parts.get(table)).finish(folder, totals, engine);
    }

    @Override
    public void close() throws IOException {
        for (PartFile part : parts.values()) {
            part.close();
        }
    }
}
