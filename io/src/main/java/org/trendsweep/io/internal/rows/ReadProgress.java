package org.trendsweep.io.internal.rows;

/** Is told how many bytes of the input have been read. It is called on the thread that started the reading. */
@FunctionalInterface
public interface ReadProgress {
    ReadProgress NONE = (done, total) -> {};

    void read(long done, long total);
}
