package org.trendsweep.io.internal.text;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.support.InOrder;

/** A text as chunks of one size. */
public interface Chunks extends Closeable {
    /** Must not be called after the last chunk. */
    Chunk next() throws IOException;

    /** Reads each chunk when it is asked for. */
    static Chunks of(InputStream in, int size) {
        return new Chunks() {
            @Override
            public Chunk next() throws IOException {
                return Chunk.read(in, size);
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    /**
     * Reads a file from the position {@code first} on, with up to {@code ahead} chunks being read at once on the
     * engine's threads.
     */
    static Chunks of(Path file, long first, int size, int ahead, Engine engine) {
        InOrder<Chunk> reads = new InOrder<>(engine);
        return new Chunks() {
            private long position = first;

            @Override
            public Chunk next() throws IOException {
                for (; reads.size() < ahead; position += size) {
                    long start = position;
                    reads.submit(1, unused -> read(file, start, size));
                }
                try {
                    return reads.take().get(0);
                } catch (UncheckedIOException e) {
                    throw requireNonNull(e.getCause());
                }
            }

            @Override
            public void close() {
                reads.close();
            }
        };
    }

    private static Chunk read(Path file, long start, int size) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return Chunk.read(Channels.newInputStream(channel.position(start)), start < channel.size() ? size : 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
