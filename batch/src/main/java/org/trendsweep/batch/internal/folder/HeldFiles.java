package org.trendsweep.batch.internal.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Keeps files open while they are replaced. A file system frees a file's space when its last name or handle goes, which takes
 * about a millisecond for each megabyte. Closing these handles on another thread spares the job that wait.
 */
final class HeldFiles implements AutoCloseable {
    /** Smaller files are freed sooner than a thread starts. */
    private static final long LEAST_BYTES = 1 << 20;

    private final List<FileChannel> held = new ArrayList<>();

    HeldFiles(Path folder, Collection<String> names) {
        // Windows cannot replace a file that is open.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            names.forEach(name -> hold(folder.resolve(name)));
        }
    }

    private void hold(Path file) {
        try {
            if (Files.isRegularFile(file) && Files.size(file) >= LEAST_BYTES) {
                held.add(FileChannel.open(file));
            }
        } catch (IOException e) {
            // The file is then freed as it is replaced.
        }
    }

    /** Does not wait. */
    @Override
    public void close() {
        if (!held.isEmpty()) {
            Thread thread = new Thread(() -> held.forEach(HeldFiles::release), "trendsweep-release");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void release(FileChannel file) {
        try {
            file.close();
        } catch (IOException e) {
            // Nothing was written through it, so nothing is lost.
        }
    }
}
