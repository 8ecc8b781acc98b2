package org.trendsweep.batch.internal.table;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.sweep.BadInputException;

/** Reads a file of {@link ColumnBlock}s, each after its length and checksum, and adds their q-values. */
final class BlockFile implements Closeable {
    private static final int HEADER = 2 * Integer.BYTES;

    /** Small blocks are joined into slices of about this many bytes. */
    private static final int SLICE = 1 << 18;

    private final OutputTable table;
    private final Path path;
    private final QValues qValues;
    private final DataInputStream in;
    private long left;

    BlockFile(OutputTable table, Path path, PanelTotals totals) throws IOException {
        this.table = table;
        this.path = path;
        qValues = new QValues(table, totals);
        left = Files.size(path);
        in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16));
    }

    static void append(ColumnBlock block, OutputStream out) throws IOException {
        if (block.size() > 0) {
            byte[] bytes = block.toBytes();
            out.write(ByteBuffer.allocate(HEADER)
                    .putInt(bytes.length)
                    .putInt(checksum(bytes))
                    .array());
            out.write(bytes);
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }

    /** The bytes that have not been read. */
    long left() {
        return left;
    }

    /** Reads the next slice, which is empty only at the end. Any thread may then decode its blocks. */
    List<Supplier<ColumnBlock>> next() throws IOException {
        List<Supplier<ColumnBlock>> blocks = new ArrayList<>();
        for (long end = Math.max(0, left - SLICE); left > end; ) {
            byte[] bytes = readBlock();
            double[][] own = qValues.next(ColumnBlock.sizeOf(bytes));
            blocks.add(() -> qValues.fill(ColumnBlock.fromBytes(table, bytes), own));
        }
        return blocks;
    }

    private byte[] readBlock() throws IOException {
        long header = left < HEADER ? 0 : in.readLong();
        int length = (int) (header >> 32);
        if (length > 0 && length <= left - HEADER) {
            byte[] bytes = new byte[length];
            in.readFully(bytes);
            left -= HEADER + length;
            if (checksum(bytes) == (int) header) {
                return bytes;
            }
        }
        throw new BadInputException(
                "the unfinished table " + path + " is damaged; leave out " + mention("resume") + " to start again");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
