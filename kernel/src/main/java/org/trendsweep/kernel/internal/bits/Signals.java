package org.trendsweep.kernel.internal.bits;

import org.trendsweep.kernel.internal.tile.Tiles;

/** Buy (1) or Sell (0) for every strategy and scored bar, as bits. An instance is reused from job to job. */
public final class Signals {
    /** Padding. A window that starts before the first bar reads up to a tile before its row, and its result is ignored. */
    private static final int GUARD = Tiles.MAX_LANES + 2;

    public long[] bits = {};
    private int strategies;
    private int words;

    /** Makes room for a job. Earlier content is left in place, and must not be read. */
    public void reset(int strategies, int words) {
        this.strategies = strategies;
        this.words = words;
        int length = Tiles.length(GUARD + (long) strategies * (words + 1));
        if (bits.length < length) {
            bits = new long[length];
        }
    }

    public int strategies() {
        return strategies;
    }

    public int words() {
        return words;
    }

    /** Each row has one word before its first, whose top bit is the signal before bar 0. */
    public int index(int strategy, int word) {
        return GUARD + strategy * (words + 1) + word;
    }

    public long word(int strategy, int word) {
        return bits[index(strategy, word)];
    }

    /** Copies a row of signals with as many words, from the word before its first on. */
    public void copyRow(Signals source, int sourceRow, int row) {
        System.arraycopy(source.bits, source.index(sourceRow, -1), bits, index(row, -1), words + 1);
    }

    /** Fills the first row with the bits from {@code first} on. */
    public void copy(long[] source, int first) {
        for (int word = 0, from = first >>> 6; word < words; word++, from++) {
            long next = from + 1 < source.length ? source[from + 1] : 0;
            bits[index(0, word)] = from < source.length ? (source[from] >>> first) | (next << 1 << ~first) : 0;
        }
    }

    /** Sets the signal before bar 0, so that leaving cash counts as a trade. If Sell means short, that is so on either signal. */
    public void startInCash(boolean shortSelling) {
        for (int strategy = 0; strategy < strategies; strategy++) {
            bits[index(strategy, -1)] = shortSelling ? ~word(strategy, 0) << 63 : 0;
        }
    }

    /** Changes of position over the first {@code bars} bars. */
    public int trades(int strategy, int bars) {
        int trades = 0;
        long before = word(strategy, -1);
        long changes = 0;
        for (int at = index(strategy, 0), last = index(strategy, (bars - 1) >>> 6); at <= last; at++) {
            changes = bits[at] ^ ((bits[at] << 1) | (before >>> 63));
            trades += Long.bitCount(changes);
            before = bits[at];
        }
        return trades - Long.bitCount(changes >>> (bars - 1) >>> 1);
    }
}
