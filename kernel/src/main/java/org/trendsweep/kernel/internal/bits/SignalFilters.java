package org.trendsweep.kernel.internal.bits;

import org.trendsweep.kernel.internal.filter.Levels;

/**
 * Filters against whipsaws, on one row of signals at a time and on a word of 64 bars at once. Each starts on Sell, and no bar
 * depends on a later one.
 */
public final class SignalFilters {
    private SignalFilters() {}

    public static void copy(Signals source, int from, Signals target, int row) {
        System.arraycopy(source.bits, source.index(from, 0), target.bits, target.index(row, 0), source.words());
    }

    /** Follows a row of plain signals on the bars that another row marks as outside a band, and keeps the signal on the rest. */
    public static void band(Signals layers, int plain, int outside, Signals target, int row) {
        long[] bits = layers.bits;
        long[] out = target.bits;
        int plainAt = layers.index(plain, 0);
        int outsideAt = layers.index(outside, 0);
        int at = target.index(row, 0);
        long latched = 0;
        for (int word = 0, words = layers.words(); word < words; word++) {
            long buys = bits[plainAt + word];
            long counts = bits[outsideAt + word];
            latched = latch(buys & counts, buys | ~counts, latched);
            out[at + word] = latched;
        }
    }

    /**
     * Sets each bit of {@code start}, and carries Buy on from there for as long as the bits of {@code stay} are set. Those include
     * the bits of {@code start}. Adding the two words does this, since a carry ripples through set bits.
     */
    private static long latch(long start, long stay, long wordBefore) {
        long carries = (start + stay + (wordBefore >>> 63)) ^ start ^ stay;
        return start | (stay & carries);
    }

    /** Changes only once the signal has been the same for this many bars, which are at least 2. */
    public static void confirm(Signals signals, int row, int bars) {
        long[] bits = signals.bits;
        int reach = Math.min(bars - 1, Long.SIZE);
        long before = 0;
        long latched = 0;
        // How many of this word's first bars come too soon after a change in an earlier word to confirm it.
        int young = 0;
        for (int at = signals.index(row, 0), end = at + signals.words(); at < end; at++) {
            long signal = bits[at];
            long changes = signal ^ (signal << 1 | before >>> 63);
            long unsure = changes;
            for (int covered = 1; covered < reach; covered *= 2) {
                unsure |= unsure << Math.min(covered, reach - covered);
            }
            unsure |= young < Long.SIZE ? ~(-1L << young) : -1;
            latched = latch(signal & ~unsure, signal | unsure, latched);
            bits[at] = latched;
            before = signal;
            young = left(changes == 0 ? young - Long.SIZE : bars - 2 - Long.numberOfLeadingZeros(changes));
        }
    }

    /** Keeps each change for at least this many bars. The work is for each change, not each bar. */
    public static void hold(Signals signals, int row, int bars) {
        long[] bits = signals.bits;
        long endsInWord = bars < Long.SIZE ? -1 : 0;
        long held = 0;
        // How many of this word's first bars must still keep a change from an earlier word.
        int locked = 0;
        for (int at = signals.index(row, 0), end = at + signals.words(); at < end; at++) {
            long signal = bits[at];
            held >>= 63;
            long free = locked < Long.SIZE ? -1L << locked : 0;
            locked = left(locked - Long.SIZE);
            for (long differ; (differ = (signal ^ held) & free) != 0; ) {
                long sinceChange = differ | -differ;
                held ^= sinceChange;
                free = sinceChange << bars & endsInWord;
                locked = left(bars - Long.bitCount(sinceChange));
            }
            bits[at] = held;
        }
    }

    /**
     * A trailing stop. Each run of set bits is a position on one side. It is cleared from the first close that is {@code loss} or
     * more worse than the run's best close.
     *
     * @param side 1 if the positions are long, and -1 if they are short
     * @param bars how many of the row's bits have a close
     */
    public static void stop(Signals signals, int row, int side, double loss, Levels prices, int bars) {
        // The dead band makes a loss of exactly that size count, whatever the rounding.
        double limit = side * (loss - Levels.DEAD_BAND);
        // Prices are taken times the side, so that the best is always the highest.
        double best = 0;
        boolean stopped = false;
        long before = 0;
        for (int first = 0, at = signals.index(row, 0); first < bars; first += Long.SIZE, at++) {
            long held = signals.bits[at];
            long entries = held & ~(held << 1 | before >>> 63);
            before = held;
            for (long rest = bars - first < Long.SIZE ? held & ~(-1L << bars) : held; rest != 0; rest &= rest - 1) {
                int bar = Long.numberOfTrailingZeros(rest);
                boolean enters = (entries >>> bar & 1) != 0;
                double price = side * prices.values[prices.firstSignal + first + bar];
                best = enters ? price : Math.max(best, price);
                stopped = (stopped && !enters) || best - price >= limit * best;
                held &= stopped ? ~(1L << bar) : -1;
            }
            signals.bits[at] = held;
        }
    }

    /** At least zero, with no branch to mispredict. */
    private static int left(int bars) {
        return bars & ~(bars >> 31);
    }
}
