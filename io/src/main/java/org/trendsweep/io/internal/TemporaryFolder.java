package org.trendsweep.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Temporary files that are deleted on closing, and also if Java is stopped first, as by Ctrl-C. */
public final class TemporaryFolder implements AutoCloseable {
    private final Thread onShutdown = new Thread(this::stop, "trendsweep-clean-up");
    private @Nullable Path folder;
    private int files;
    private boolean stopped;

    /** An error that blames the system's temporary folder, and not the input, for what could not be done there. */
    public static UncheckedIOException failure(String action, String reason, Throwable cause) {
        return new UncheckedIOException(new IOException(
                "cannot " + action + " in the temporary folder " + System.getProperty("java.io.tmpdir") + ": " + reason
                        + "; choose another with the Java option -Djava.io.tmpdir=FOLDER, which the command takes from JAVA_OPTS",
                cause));
    }

    /** Copies the stream to a new file. Only a failure to read the stream is an {@link IOException}. */
    public Path copy(InputStream content) throws IOException {
        Path file = newFile();
        byte[] buffer = new byte[1 << 13];
        boolean reading = false;
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            for (int length = 0; length >= 0; ) {
                out.write(buffer, 0, length);
                reading = true;
                length = content.read(buffer);
                reading = false;
            }
        } catch (IOException e) {
            if (reading) {
                throw e;
            }
            throw cannotWrite(e);
        }
        return file;
    }

    private synchronized UncheckedIOException cannotWrite(IOException e) {
        requireRunning();
        return failure("unpack the input", Words.cause(e), e);
    }

    private synchronized Path newFile() {
        requireRunning();
        try {
            if (folder == null) {
                changeHooks(runtime -> runtime.addShutdownHook(onShutdown));
                folder = Files.createTempDirectory("trendsweep");
            }
            return Files.createFile(folder.resolve(Integer.toString(files++)));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private static void changeHooks(Consumer<Runtime> change) {
        try {
            change.accept(Runtime.getRuntime());
        } catch (IllegalStateException e) {
            // Java is shutting down, and its hooks can no longer be changed.
        }
    }

    private void requireRunning() {
        if (stopped) {
            throw new CancellationException("Java is shutting down");
        }
    }

    private synchronized void stop() {
        stopped = true;
        delete();
    }

    private void delete() {
        if (folder != null) {
            for (int file = 0; file < files; file++) {
                folder.resolve(Integer.toString(file)).toFile().delete();
            }
            folder.toFile().delete();
            folder = null;
        }
    }

    /** Throws {@link CancellationException} if the files were deleted early, so that they do not pass for unreadable input. */
    @Override
    public synchronized void close() {
        changeHooks(runtime -> runtime.removeShutdownHook(onShutdown));
        delete();
        requireRunning();
    }
}
