package org.trendsweep.io.internal;

import org.trendsweep.sweep.BadInputException;

/** Bounds on input, well above real use, so that a wrong or hostile file is refused before it fills memory or disk. */
public final class Limits {
    public static final int LINE_BYTES = 8 << 20;
    public static final int COLUMNS = 100_000;
    private static final int ENTRIES = 1_000_000;

    /** The least heap that listing and then reading one entry of an archive takes. */
    private static final int ENTRY_BYTES = 400;

    /** About the heap that a cell takes, with the arrays that grow to hold it. */
    private static final int CELL_BYTES = 64;

    private static final long UNPACKED_FLOOR = 128 << 20;
    private static final int UNPACKED_RATIO = 100;

    private Limits() {}

    /** What a compressed file of this size may unpack to. Market data packs by a factor of 3 to 30. */
    public static long unpackedBytes(long packedBytes) {
        return Math.max(UNPACKED_FLOOR, UNPACKED_RATIO * packedBytes);
    }

    public static BadInputException unpacksTooFar(String file) {
        return new BadInputException(file + ": unpacks to more than the limit of " + (UNPACKED_FLOOR >> 20) + " MB or "
                + UNPACKED_RATIO + " times its size; if it is sound, unpack it first");
    }

    /** The largest file that is parsed whole. */
    public static long bytesToHold() {
        return Runtime.getRuntime().maxMemory() / 16;
    }

    public static BadInputException tooLargeToHold(String what) {
        return new BadInputException(what + " is read whole, and this is over the limit for a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB; give Java more with -Xmx, or save it as CSV with a row for each date");
    }

    /** Refuses a table that must be held in memory whole, if it would take over a quarter of the heap. */
    public static void requireFewCells(String what, long cells) {
        if (cells > Runtime.getRuntime().maxMemory() / 4 / CELL_BYTES) {
            throw tooLargeToHold(what);
        }
    }

    /** Refuses archives with more entries than the limit, or than the heap could keep track of. */
    public static void requireFewEntries(String archive, long entries) {
        if (entries > ENTRIES) {
            throw new BadInputException(archive + ": the archives hold more than the limit of " + ENTRIES + " files");
        } else if (entries > Runtime.getRuntime().maxMemory() / ENTRY_BYTES) {
            throw tooManyForTheHeap(archive);
        }
    }

    public static BadInputException tooManyForTheHeap(String archive) {
        return new BadInputException(archive + ": the archives hold more files than the limit for a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB; give Java more with -Xmx, or split them");
    }
}
