package org.trendsweep.batch.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.PanelTotals;

/** The tables that a job has put in an output folder. */
public final class FolderTables implements FinishedTables {
    /** Tells a file from one that a later run or the user has put in its place. */
    private record Version(long size, FileTime modified) {
        static Version of(Path file) throws IOException {
            return new Version(Files.size(file), Files.getLastModifiedTime(file));
        }
    }

    private final Path folder;
    private final TableFormat format;
    private final PanelTotals totals;
    private final Map<OutputTable, Version> versions = new EnumMap<>(OutputTable.class);

    public FolderTables(Set<OutputTable> tables, Path folder, TableFormat format, PanelTotals totals)
            throws IOException {
        this.folder = folder;
        this.format = format;
        this.totals = totals;
        for (OutputTable table : tables) {
            versions.put(table, Version.of(folder.resolve(table.fileName(format))));
        }
    }

    @Override
    public Set<OutputTable> names() {
        return versions.keySet();
    }

    @Override
    public TableCells read(OutputTable table) throws IOException {
        Path file = folder.resolve(table.fileName(format));
        if (!Files.exists(file) || !Version.of(file).equals(versions.get(table))) {
            throw new IOException(file + " has been changed, moved or deleted since this job wrote it");
        } else if (format == TableFormat.PARQUET) {
            return ParquetFiles.read(table, file);
        }
        // An asset's name may begin with an apostrophe of its own.
        Set<String> assets = totals.summaries().stream().map(AssetSummary::name).collect(Collectors.toSet());
        try (InputStream in = Files.newInputStream(file)) {
            return TableCells.ofCsv(table, in, cell -> assets.contains(cell) ? cell : CsvRows.unguarded(cell));
        }
    }

    @Override
    public boolean lieIn(Path other) throws IOException {
        return Files.exists(folder) && Files.exists(other) && Files.isSameFile(folder, other);
    }
}
