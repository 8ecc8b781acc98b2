package org.trendsweep.batch.internal.job;

import java.io.File;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.trendsweep.batch.TableFormat;

/**
 * Where and how a job writes its results.
 *
 * @param report whether the folder gets {@code report.html}
 * @param resume whether to go on from its checkpoint
 * @param replace whether earlier results are deleted, whatever their input was
 * @param clock in nanoseconds, which decides when checkpoints are due
 * @param freeBytes what may still be written in a folder
 */
public record FolderOptions(
        Path out,
        TableFormat format,
        boolean report,
        boolean resume,
        boolean replace,
        LongSupplier clock,
        ToLongFunction<Path> freeBytes) {
    /** With this machine's clock and disk. */
    public FolderOptions(Path out, TableFormat format, boolean report, boolean resume, boolean replace) {
        this(out, format, report, resume, replace, System::nanoTime, FolderOptions::usableBytes);
    }

    /** Some network file systems give no size at all, and are taken to have room. */
    private static long usableBytes(Path folder) {
        File file = folder.toFile();
        return file.getTotalSpace() == 0 ? Long.MAX_VALUE : file.getUsableSpace();
    }
}
