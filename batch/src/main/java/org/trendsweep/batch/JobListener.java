package org.trendsweep.batch;

/** Hears how a job is going, on the thread that runs it. An exception from any method ends the job. */
@FunctionalInterface
public interface JobListener {
    /** The first {@code done} of the panel's assets are finished. */
    void progress(int done, int total);

    /** This many of the bytes of the input files have been read. It is an estimate, and comes before any {@link #progress}. */
    default void reading(long done, long total) {}

    /** Something that the user should know, such as where earlier results were moved. */
    default void note(String text) {}

    /** Something that the user should check, or a group of such things. {@link JobResult#warnings} has all. */
    default void warning(String text) {}
}
