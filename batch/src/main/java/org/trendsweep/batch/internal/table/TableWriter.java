package org.trendsweep.batch.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OutOfSample;

/** The part files of a job. Rows are formatted on all threads and appended in the assets' order. */
public final class TableWriter implements Closeable {

    public final Map<OutputTable, PartFile> parts = new EnumMap<>(OutputTable.class);
    private final TableFormat format;

    public TableWriter(Set<OutputTable> tables, Path folder, Map<OutputTable, Long> lengths, TableFormat format)
            throws IOException {
        this.format = format;
        for (OutputTable table : tables) {
            parts.put(table, new PartFile(table, folder, lengths.getOrDefault(table, 0L)));
        }
    }

    public CsvRows rows() {
        return new CsvRows(format == TableFormat.CSV);
    }

    public void append(OutputTable table, CsvRows rows) {
        try {
            requireNonNull(parts.get(table)).append(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One asset's bars can be far more than fits in memory, so they go out a few slices at a time. */
    public void appendPaths(List<AssetOutcome> outcomes, Engine engine) {
        List<Consumer<RowSink>> slices = new ArrayList<>();
        for (AssetOutcome outcome : outcomes) {
            for (OutOfSample path : outcome.paths()) {
                for (Consumer<RowSink> slice : PathRows.slices(outcome, path)) {
                    slices.add(slice);
                    if (slices.size() == 4 * engine.threads()) {
                        flush(slices, engine);
                    }
                }
            }
        }
        flush(slices, engine);
    }

    private void flush(List<Consumer<RowSink>> slices, Engine engine) {
        List<CsvRows> formatted = slices.stream().map(slice -> rows()).toList();
        engine.forEach(slices.size(), slice -> slices.get(slice).accept(formatted.get(slice)));
        formatted.forEach(rows -> append(OutputTable.PATHS, rows));
        slices.clear();
    }

    public void finish(OutputTable table, Path folder, PanelTotals totals) throws IOException {
        requireNonNull(parts.get(table)).finish(folder.resolve(table.fileName(format)), format, totals);
    }

    @Override
    public void close() throws IOException {
        for (PartFile part : parts.values()) {
            part.close();
        }
    }
}
