package org.trendsweep.batch.internal.folder;

import java.util.function.LongSupplier;

/** Spaces a pass's checkpoints, so that they take a small share of its time. */
public final class SaveSchedule {
    /** Work goes on for this many times as long as a save took before the next is due, so saving takes 0.5% of the time. */
    private static final int WORK_PER_SAVE = 200;

    private final LongSupplier clock;
    private long due;

    /** The clock counts nanoseconds, and so does the wait for the first save. */
    public SaveSchedule(LongSupplier clock, long firstWait) {
        this.clock = clock;
        due = clock.getAsLong() + firstWait;
    }

    public boolean isDue() {
        return clock.getAsLong() - due >= 0;
    }

    /** Saves now, and sets the time of the next save. */
    public void run(Runnable save) {
        long start = clock.getAsLong();
        save.run();
        long end = clock.getAsLong();
        due = end + WORK_PER_SAVE * (end - start);
    }
}
