package org.trendsweep.batch.internal.portfolio;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rows of doubles, zero at first. Given a folder, a large matrix lives in a mapped temporary file there, and takes no heap. */
public final class DoubleMatrix {
    private static final long ON_HEAP = 8 << 20;
    private static final long MAPPING = 1 << 30;

    private final DoubleBuffer[] rows;

    public DoubleMatrix(int count, int length, @Nullable Path folder) throws IOException {
        rows = new DoubleBuffer[count];
        long rowBytes = (long) length * Double.BYTES;
        if (folder == null || count * rowBytes <= ON_HEAP) {
            Arrays.setAll(rows, row -> DoubleBuffer.allocate(length));
            return;
        }
        try (FileChannel file = FileChannel.open(
                Files.createTempFile(folder, "sums", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            // Written out, so that a full disk is an error here and not a crash on some later store.
            ByteBuffer zeros = ByteBuffer.allocate(1 << 16);
            while (file.position() < count * rowBytes) {
                file.write(zeros.clear());
            }
            int each = (int) Math.max(1, MAPPING / rowBytes);
            for (int first = 0; first < count; first += each) {
                int mapped = Math.min(each, count - first);
                DoubleBuffer all = file.map(FileChannel.MapMode.READ_WRITE, first * rowBytes, mapped * rowBytes)
                        .order(ByteOrder.nativeOrder())
                        .asDoubleBuffer();
                for (int row = 0; row < mapped; row++) {
                    rows[first + row] = all.slice(row * length, length);
                }
            }
        }
    }

    /** A row, for absolute reads and writes. Different rows may be used at the same time. */
    public DoubleBuffer row(int row) {
        return rows[row];
    }

    public double[] copy(int row) {
        double[] values = new double[rows[row].capacity()];
        rows[row].get(0, values);
        return values;
    }

    public void add(int row, int at, double value) {
        rows[row].put(at, rows[row].get(at) + value);
    }

    public void write(DataOutput out) throws IOException {
        for (DoubleBuffer row : rows) {
            ByteBuffer bytes = ByteBuffer.allocate(row.capacity() * Double.BYTES);
            bytes.asDoubleBuffer().put(row.duplicate());
            out.write(bytes.array());
        }
    }

    public void read(DataInput in) throws IOException {
        for (DoubleBuffer row : rows) {
            byte[] bytes = new byte[row.capacity() * Double.BYTES];
            in.readFully(bytes);
            row.duplicate().put(ByteBuffer.wrap(bytes).asDoubleBuffer());
        }
    }
}
