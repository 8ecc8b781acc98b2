package org.trendsweep.sweep.internal.support;

import org.trendsweep.sweep.BadInputException;

/** Shares of Java's heap, and the refusal of what does not fit in one. */
public final class Heap {
    /** Read once, since the parallel collector's answer moves as it resizes its spaces. */
    private static final long BYTES = Runtime.getRuntime().maxMemory();

    /** Advice is a multiple of this many megabytes, and has at least as many to spare for Java itself. */
    private static final int STEP = 64;

    private Heap() {}

    /** The bytes in one of so many equal parts of the heap. */
    public static long share(int parts) {
        return BYTES / parts;
    }

    /**
     * Refuses what would take more than one of so many parts of the heap, and names a heap in which it fits.
     *
     * @param besides about what the rest of the job will need, so that the heap that is named does not run out later
     * @param what the subject of "need", in the plural
     * @param otherwise how to need less
     */
    public static void require(long bytes, int parts, long besides, String what, String otherwise) {
        if (bytes > share(parts)) {
            long megabytes = megabytesToAsk(bytes * parts + besides);
            throw new BadInputException(what + " need a heap of " + megabytes + " MB; give Java that with -Xmx"
                    + megabytes + "m, " + otherwise);
        }
    }

    /** A collector keeps up to a ninth of {@code -Xmx} for itself, so a quarter more is asked for than must be usable. */
    private static long megabytesToAsk(long usable) {
        return (((usable + usable / 4) >> 20) / STEP + 2) * STEP;
    }
}
