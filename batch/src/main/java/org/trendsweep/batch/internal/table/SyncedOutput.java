package org.trendsweep.batch.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Writes a file, and has the disk catch up in the background, so that little is left to wait for in {@link #sync}. */
final class SyncedOutput extends OutputStream {
    /** The bytes after which the disk is asked to catch up. */
    static final int STRETCH = 1 << 22;

    private final OutputStream file;
    private final OutputStream out;
    private final Flushable disk;
    private long unsynced;

    /** The system reports a failed write only once, so the failure is kept here for every later sync. */
    private CompletableFuture<Void> catchingUp = CompletableFuture.completedFuture(null);

    SyncedOutput(FileChannel channel) {
        this(Channels.newOutputStream(channel), () -> channel.force(false));
    }

    /** Flushing {@code disk} waits until it has all that the file has been given. */
    SyncedOutput(OutputStream file, Flushable disk) {
        this.file = file;
        this.disk = disk;
        out = new BufferedOutputStream(file, 1 << 16);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        out.write(bytes, from, length);
        unsynced += length;
        if (unsynced >= STRETCH) {
            catchUp();
        }
    }

    /** Has the disk take what has been flushed, unless it is busy with that already. Does not wait. */
    void catchUp() throws IOException {
        if (catchingUp.isDone()) {
            awaitDisk();
            unsynced = 0;
            catchingUp = CompletableFuture.runAsync(this::force, SyncedOutput::startThread);
        }
    }

    /** A thread of its own, since one of the engine's would leave a core idle while it waits. */
    private static void startThread(Runnable task) {
        Thread thread = new Thread(task, "trendsweep-sync");
        thread.setDaemon(true);
        thread.start();
    }

    private void force() {
        try {
            disk.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void awaitDisk() throws IOException {
        try {
            catchingUp.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw requireNonNull(failure.getCause());
            }
            throw e;
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** Puts everything on the disk. */
    void sync() throws IOException {
        out.flush();
        awaitDisk();
        disk.flush();
        unsynced = 0;
    }

    /** Does not flush: a finished table has been synced, and a resumed run cuts an unfinished one back anyway. */
    @Override
    public void close() throws IOException {
        file.close();
    }
}
