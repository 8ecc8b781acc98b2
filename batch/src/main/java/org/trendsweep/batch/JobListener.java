package org.trendsweep.batch;

/** Hears how a job is going. */
public interface JobListener {
    /** Something the user should know. */
    void note(String text);

    /** Something the user should check. */
    void warning(String text);

    /** A batch has finished, and the first {@code done} assets with it. */
    void progress(int done, int total);
}
