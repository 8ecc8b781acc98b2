package org.trendsweep.io.internal.rows;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.TemporaryFolder;
import org.trendsweep.io.internal.Words;

/** A temporary file for the rows, or other bytes, that do not fit in memory. Threads read and write it at their own positions. */
public final class SpillFile implements AutoCloseable {
    private static final int BUFFER = 1 << 18;

    private final long budget;
    private final AtomicLong kept = new AtomicLong();
    private final AtomicLong end = new AtomicLong();
    private volatile @Nullable FileChannel file;

    /** Allows this many bytes of rows to stay in memory. */
    public SpillFile(long budget) {
        this.budget = budget;
    }

    public record Extent(long position, int count) {}

    public long budget() {
        return budget;
    }

    /** Claims memory for rows to stay in, if there is enough. */
    public boolean keep(long bytes) {
        if (kept.addAndGet(bytes) <= budget) {
            return true;
        }
        kept.addAndGet(-bytes);
        return false;
    }

    private synchronized FileChannel open() throws IOException {
        FileChannel channel = file;
        if (channel == null) {
            channel = FileChannel.open(
                    Files.createTempFile("trendsweep", ".rows"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            file = channel;
        }
        return channel;
    }

    private static int rowBytes(int fields) {
        return Long.BYTES + Integer.BYTES + fields * Double.BYTES;
    }

    public Extent write(RowChunk chunk) {
        int rowBytes = rowBytes(chunk.values.length);
        long start = end.getAndAdd((long) rowBytes * chunk.count);
        ByteBuffer buffer = ByteBuffer.allocate(rowBytes * Math.min(chunk.count, BUFFER / rowBytes))
                .order(ByteOrder.nativeOrder());
        long position = start;
        for (int row = 0; row < chunk.count; buffer.clear()) {
            for (; row < chunk.count && buffer.hasRemaining(); row++) {
                buffer.putLong(chunk.times[row]).putInt(chunk.lines[row]);
                for (double[] field : chunk.values) {
                    buffer.putDouble(field[row]);
                }
            }
            write(buffer.flip(), position);
            position += buffer.limit();
        }
        return new Extent(start, chunk.count);
    }

    /** Writes the buffer's bytes, and returns their position. */
    public long append(ByteBuffer bytes) {
        long position = end.getAndAdd(bytes.remaining());
        write(bytes, position);
        return position;
    }

    private void write(ByteBuffer bytes, long position) {
        try {
            FileChannel known = file;
            FileChannel channel = known == null ? open() : known;
            for (long at = position; bytes.hasRemaining(); ) {
                at += channel.write(bytes, at);
            }
        } catch (IOException e) {
            throw TemporaryFolder.failure("keep the input", Words.cause(e), e);
        }
    }

    /** Fills an empty buffer up to its limit, and returns it ready to be read. */
    public ByteBuffer fill(ByteBuffer buffer, long position) {
        try {
            while (buffer.hasRemaining()) {
                if (requireNonNull(file).read(buffer, position + buffer.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw TemporaryFolder.failure("keep the input", Words.cause(e), e);
        }
        return buffer.flip();
    }

    public RowChunk read(Extent extent, int fields) {
        int rowBytes = rowBytes(fields);
        RowChunk chunk = new RowChunk(
                new long[extent.count], new int[extent.count], new double[fields][extent.count], 0, extent.count);
        ByteBuffer buffer = ByteBuffer.allocate(rowBytes * Math.min(extent.count, BUFFER / rowBytes))
                .order(ByteOrder.nativeOrder());
        for (int row = 0; row < extent.count; ) {
            buffer.clear().limit((int) Math.min(buffer.capacity(), (long) rowBytes * (extent.count - row)));
            for (fill(buffer, extent.position + (long) rowBytes * row); buffer.hasRemaining(); row++) {
                chunk.times[row] = buffer.getLong();
                chunk.lines[row] = buffer.getInt();
                for (double[] field : chunk.values) {
                    field[row] = buffer.getDouble();
                }
            }
        }
        return chunk;
    }

    @Override
    public void close() {
        FileChannel channel = file;
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
