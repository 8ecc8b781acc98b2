package org.trendsweep.kernel.internal.tile;

/** The layout. A word is 64 bars, oldest in bit 0; a tile is one word for each lane, stored as 64 rows of lanes. */
public final class Tiles {
    /** Bars in a word, and rows in a tile. */
    public static final int ROWS = 64;

    /** The widest tile. Work is split and padded at multiples of this, which suits every width. */
    public static final int MAX_LANES = 8;

    /** Where data starts in an array: after a 16-byte header, this is a cache line's start if the array is at one. */
    public static final int ORIGIN = 6;

    /** Words in one task of a long series: 8,192 bars, enough to dwarf the cost of a fork. */
    public static final int RUN = 16 * MAX_LANES;

    private Tiles() {}

    /** The runs that cover this many words. */
    public static int runs(int words) {
        return (words + RUN - 1) / RUN;
    }

    /** Words that hold this many bars, padded to whole tiles. */
    public static int words(int bars) {
        return (int) ((bars + (long) ROWS * MAX_LANES - 1) / (ROWS * MAX_LANES)) * MAX_LANES;
    }

    public static int length(long elements) {
        if (elements > Integer.MAX_VALUE - 64) {
            throw new IllegalArgumentException("too many lookbacks for a series this long: test fewer at a time");
        }
        return (int) elements;
    }
}
