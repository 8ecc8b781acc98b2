package org.trendsweep.batch.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.sweep.Engine;

/**
 * A table's rows so far, in a file that a resumed run can cut back to its last checkpoint. Where rows can be final as they
 * come, it is the CSV file itself. Otherwise it is a {@link BlockFile}, from which the table is written at the end, unless its
 * {@link DraftRows} have all stayed in memory.
 */
final class PartFile implements Closeable {
    /** The most heap that a table's drafts may take. */
    static final long DRAFT_BYTES = Runtime.getRuntime().maxMemory() / 32;

    private final OutputTable table;
    private final TableFormat format;
    private final boolean isFinal;
    private final Path path;
    private final SyncedOutput out;

    /** Every row so far, or null if the table must be written from the file. */
    private volatile @Nullable List<DraftRows.Text> drafts;

    private long roomForDrafts;

    /** Keeps the first {@code length} bytes, and drafts for as long as they fit in {@code roomForDrafts} bytes. */
    PartFile(OutputTable table, TableFormat format, Path folder, long length, long roomForDrafts) throws IOException {
        this.roomForDrafts = roomForDrafts;
        this.table = table;
        this.format = format;
        isFinal = format == TableFormat.CSV && !QValues.areIn(table);
        path = path(table, folder);
        out = open(path, length);
        drafts = format == TableFormat.CSV && !isFinal && length == 0 ? new ArrayList<>() : null;
        if (length == 0 && isFinal) {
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

    boolean isFinal() {
        return isFinal;
    }

    RowSink rows() {
        if (isFinal) {
            return new CsvRows(true);
        }
        return drafts == null ? new ColumnBlock(table) : new DraftRows(table);
    }

    void append(RowSink rows) throws IOException {
        if (rows instanceof CsvRows csv) {
            csv.writeTo(out);
        } else if (rows instanceof DraftRows draft) {
            BlockFile.append(draft.block(), out);
            keep(draft.toText());
        } else {
            BlockFile.append((ColumnBlock) rows, out);
        }
    }

    private void keep(DraftRows.Text draft) {
        List<DraftRows.Text> kept = drafts;
        roomForDrafts -= draft.heapBytes();
        if (kept != null && roomForDrafts >= 0) {
            kept.add(draft);
        } else {
            drafts = null;
        }
    }

    /** Starts putting a table that is whole on the disk, if it is large, so that {@link #finish} need not wait. */
    void catchUp() throws IOException {
        if (isFinal && Files.size(path) >= SyncedOutput.STRETCH) {
            out.flush();
            out.catchUp();
        }
    }

    /** Puts everything on the disk and returns the length. */
    long sync() throws IOException {
        out.sync();
        return Files.size(path);
    }

    /** Writes the finished table, with its q-values. This file stays, for a run that must be resumed. */
    Path finish(Path folder, PanelTotals totals, Engine engine) throws IOException {
        Path target = folder.resolve(table.fileName(format));
        List<DraftRows.Text> kept = drafts;
        if (isFinal) {
            out.sync();
            link(target);
        } else if (kept != null) {
            writeCsv(kept, new QValues(table, totals), target);
        } else {
            out.flush();
            try (BlockFile blocks = new BlockFile(table, path, totals)) {
                if (format == TableFormat.PARQUET) {
                    ParquetFiles.write(table, blocks, target);
                } else {
                    writeCsv(blocks, target, engine);
                }
            }
        }
        return target;
    }

    private void writeCsv(List<DraftRows.Text> texts, QValues qValues, Path target) throws IOException {
        try (SyncedOutput csv = open(target, 0)) {
            table.header().writeTo(csv);
            for (DraftRows.Text text : texts) {
                text.writeTo(csv, qValues);
            }
            csv.sync();
        }
    }

    private void writeCsv(BlockFile blocks, Path target, Engine engine) throws IOException {
        try (SyncedOutput csv = open(target, 0)) {
            table.header().writeTo(csv);
            Slices<CsvRows> slices = new Slices<>(engine, rows -> rows.writeUnchecked(csv));
            while (blocks.left() > 0) {
                long before = blocks.left();
                List<Supplier<ColumnBlock>> slice = blocks.next();
                // A number's text is about twice as long as its bits.
                int capacity = (int) Math.min(1 << 20, 2 * (before - blocks.left()));
                slices.add(() -> format(slice, new CsvRows(true, capacity)));
            }
            slices.finish();
            csv.sync();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private static CsvRows format(List<Supplier<ColumnBlock>> slice, CsvRows csv) {
        for (Supplier<ColumnBlock> encoded : slice) {
            ColumnBlock block = encoded.get();
            block.format(0, block.size(), csv);
        }
        return csv;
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
