package org.trendsweep.batch.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.trendsweep.io.internal.table.DuckDb;

/** A table's rows so far, in a file that a resumed run can cut back to its last checkpoint. */
public final class PartFile implements Closeable {
    private final OutputTable table;
    private final Path path;
    private final FileChannel channel;
    private final OutputStream out;

    /** Keeps the first {@code length} bytes; with none, starts with the header. */
    public PartFile(OutputTable table, Path folder, long length) throws IOException {
        this.table = table;
        path = path(table, folder);
        channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .truncate(length)
                .position(length);
        out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        if (length == 0) {
            CsvRows header = new CsvRows(false);
            table.headings().forEach(heading -> header.text(heading.name()));
            header.end();
            append(header);
        }
    }

    public static Path path(OutputTable table, Path folder) {
        return folder.resolve(table.fileName("part"));
    }

    public void append(CsvRows rows) throws IOException {
        rows.writeTo(out);
    }

    /** Puts everything on the disk and returns the length. */
    public long sync() throws IOException {
        out.flush();
        channel.force(false);
        return channel.position();
    }

    /** Writes the finished table, with {@code late} adding the q-values to each row by its index. This file stays. */
    public void finish(Path target, boolean parquet, BiConsumer<Integer, RowSink> late) throws IOException {
        out.flush();
        Path whole = path;
        if (table.lateColumns() > 0) {
            whole = parquet ? path.resolveSibling(table.fileName("late")) : target;
            appendLate(whole, late);
        }
        if (parquet) {
            toParquet(whole, target);
        } else if (table.lateColumns() == 0) {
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

    private void appendLate(Path target, BiConsumer<Integer, RowSink> late) throws IOException {
        try (InputStream in = Files.newInputStream(path);
                OutputStream copy = new BufferedOutputStream(Files.newOutputStream(target), 1 << 16)) {
            byte[] buffer = new byte[1 << 16];
            CsvRows cells = new CsvRows(false);
            boolean quoted = false;
            int row = -1;
            for (int length; (length = in.read(buffer)) > 0; ) {
                int from = 0;
                for (int at = 0; at < length; at++) {
                    quoted ^= buffer[at] == '"';
                    if (buffer[at] == '\n' && !quoted && row++ >= 0) {
                        copy.write(buffer, from, at - from);
                        late.accept(row - 1, cells.blank());
                        cells.end();
                        copy.write(cells.drain().getBytes(UTF_8));
                        from = at + 1;
                    }
                }
                copy.write(buffer, from, length - from);
            }
        }
    }

    private void toParquet(Path csv, Path target) throws IOException {
        String columns = table.headings().stream()
                .map(heading -> DuckDb.literal(heading.name()) + ": "
                        + DuckDb.literal(heading.type().name()))
                .collect(Collectors.joining(", "));
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            query.execute("COPY (SELECT * FROM read_csv(" + DuckDb.file(csv)
                    + ", auto_detect = false, hive_partitioning = false, header = true, delim = ',', quote = '\"', escape = '\"', strict_mode = false, columns = {"
                    + columns + "})) TO "
                    + DuckDb.literal(target.toAbsolutePath().toString()) + " (FORMAT parquet, COMPRESSION zstd)");
        } catch (SQLException e) {
            throw new IOException(DuckDb.cause(e), e);
        }
    }

    /** Drops what is not yet written, which only an interrupted run has. */
    @Override
    public void close() throws IOException {
        channel.close();
    }
}
