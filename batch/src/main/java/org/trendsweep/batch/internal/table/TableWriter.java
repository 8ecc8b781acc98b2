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
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OutOfSample;

/** The part files of a job. Rows are formatted on all threads and appended in the assets' order. */
public final class TableWriter implements Closeable {
    /** Bars of a path that one task formats. */
    private static final int SLICE = 8192;

    public final Map<OutputTable, PartFile> parts = new EnumMap<>(OutputTable.class);
    private final boolean parquet;

    public TableWriter(Set<OutputTable> tables, Path folder, Map<OutputTable, Long> lengths, boolean parquet)
            throws IOException {
        this.parquet = parquet;
        for (OutputTable table : tables) {
            parts.put(table, new PartFile(table, folder, lengths.getOrDefault(table, 0L)));
        }
    }

    public CsvRows rows() {
        return new CsvRows(!parquet);
    }

    public void append(OutputTable table, CsvRows rows) {
        try {
            requireNonNull(parts.get(table)).append(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One asset's bars can be far more than fits in memory, so they go out a few slices at a time. */
    public void appendPaths(List<AssetResult> results, Engine engine) {
        List<Consumer<CsvRows>> slices = new ArrayList<>();
        for (AssetResult result : results) {
            for (OutOfSample path : result.paths()) {
                double[] excess = path.excessReturns();
                for (int first = 0; first < excess.length; first += SLICE) {
                    int from = first;
                    slices.add(rows -> ResultRows.bars(
                            result.series(), path, excess, from, Math.min(from + SLICE, excess.length), rows));
                    if (slices.size() == 4 * engine.threads()) {
                        flush(slices, engine);
                    }
                }
            }
        }
        flush(slices, engine);
    }

    private void flush(List<Consumer<CsvRows>> slices, Engine engine) {
        List<CsvRows> formatted = slices.stream().map(slice -> rows()).toList();
        engine.forEach(slices.size(), slice -> slices.get(slice).accept(formatted.get(slice)));
        formatted.forEach(rows -> append(OutputTable.PATHS, rows));
        slices.clear();
    }

    public void finish(OutputTable table, Path folder, PanelTotals totals, int paths) throws IOException {
        double[] realityCheck = table == OutputTable.SNOOP ? totals.snoopQ(AssetSummary::realityCheckP) : new double[0];
        double[] spa = table == OutputTable.SNOOP ? totals.snoopQ(AssetSummary::spaP) : new double[0];
        requireNonNull(parts.get(table))
                .finish(
                        folder.resolve(table.publishedName(parquet)),
                        parquet,
                        table == OutputTable.SNOOP
                                ? (row, sink) -> sink.real(realityCheck[row]).real(spa[row])
                                : (row, sink) -> sink.real(totals.qValue(row % paths, row / paths)));
    }

    @Override
    public void close() throws IOException {
        for (PartFile part : parts.values()) {
            part.close();
        }
    }
}
