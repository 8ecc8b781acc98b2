package org.trendsweep.io.internal.rows;

/** Hears, on the thread that asked for some files to be read, how many of their bytes have been. */
@FunctionalInterface
public interface ReadProgress {
    ReadProgress NONE = (done, total) -> {};

    void read(long done, long total);
}
