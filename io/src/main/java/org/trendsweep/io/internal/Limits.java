package org.trendsweep.io.internal;

import org.trendsweep.sweep.BadInputException;

/** Bounds on input, well above real use, so that a wrong or hostile file is refused before it fills memory or disk. */
public final class Limits {
    public static final int LINE_BYTES = 8 << 20;
    public static final int COLUMNS = 100_000;
    public static final int FILES = 1_000_000;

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
}
