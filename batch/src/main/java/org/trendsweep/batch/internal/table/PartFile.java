package org.trendsweep.batch.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.study.PanelTotals;

/** A table's rows so far, in a file that a resumed run can cut back to its last checkpoint. */
final class PartFile implements Closeable {
    private final OutputTable table;
    private final Path path;
    private final SyncedOutput out;

    /** Keeps the first {@code length} bytes; with none, starts with the header. */
    PartFile(OutputTable table, Path folder, long length) throws IOException {
        this.table = table;
        path = path(table, folder);
        out = open(path, length);
        if (length == 0) {
            append(table.header());
        }
    }

    private static SyncedOutput open(Path file, long length) throws IOException {
        return new SyncedOutput(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .truncate(length)
                .position(length));
    }

    static Path path(OutputTable table, Path folder) {
        return folder.resolve(table.tableName() + ".part");
    }

    void append(CsvRows rows) throws IOException {
        rows.writeTo(out);
    }

    /** Puts everything on the disk and returns the length. */
    long sync() throws IOException {
        out.sync();
        return Files.size(path);
    }

    /** Writes the finished table, with its q-values. This file stays, for a run that must be resumed. */
    void finish(Path target, TableFormat format, PanelTotals totals) throws IOException {
        out.flush();
        Path csv = path;
        if (QValues.areIn(table)) {
            csv = format == TableFormat.CSV ? target : path.resolveSibling(table.tableName() + ".whole");
            try (InputStream in = Files.newInputStream(path);
                    SyncedOutput copy = open(csv, 0)) {
                QValues.copy(table, totals, in, copy);
                copy.sync();
            }
        }
        if (format == TableFormat.PARQUET) {
            ParquetFiles.write(table, csv, target);
        } else if (!QValues.areIn(table)) {
            out.sync();
            link(target);
        }
    }

    private void link(Path target) throws IOException {
        try {
            Files.createLink(target, path);
        } catch (UnsupportedOperationException | FileSystemException e) {
            Files.copy(path, target);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
