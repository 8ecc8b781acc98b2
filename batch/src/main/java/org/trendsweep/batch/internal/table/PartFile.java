package org.trendsweep.batch.internal.table;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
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
    private final FileChannel channel;
    private final OutputStream out;

    /** Keeps the first {@code length} bytes; with none, starts with the header. */
    PartFile(OutputTable table, Path folder, long length) throws IOException {
        this.table = table;
        path = path(table, folder);
        channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .truncate(length)
                .position(length);
        out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        if (length == 0) {
            append(table.header());
        }
    }

    static Path path(OutputTable table, Path folder) {
        return folder.resolve(table.tableName() + ".part");
    }

    void append(CsvRows rows) throws IOException {
        rows.writeTo(out);
    }

    /** Puts everything on the disk and returns the length. */
    long sync() throws IOException {
        out.flush();
        channel.force(false);
        return channel.position();
    }

    /** Writes the finished table, with its q-values. This file stays, for a run that must be resumed. */
    void finish(Path target, TableFormat format, PanelTotals totals) throws IOException {
        out.flush();
        Path csv = path;
        if (QValues.areIn(table)) {
            csv = format == TableFormat.CSV ? target : path.resolveSibling(table.tableName() + ".whole");
            try (InputStream in = Files.newInputStream(path);
                    OutputStream copy = new BufferedOutputStream(Files.newOutputStream(csv), 1 << 16)) {
                QValues.copy(table, totals, in, copy);
            }
        }
        if (format == TableFormat.PARQUET) {
            ParquetFiles.write(table, csv, target);
        } else if (!QValues.areIn(table)) {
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

    /** Does not flush: a finished table has been flushed, and a resumed run cuts an unfinished one back anyway. */
    @Override
    public void close() throws IOException {
        channel.close();
    }
}
