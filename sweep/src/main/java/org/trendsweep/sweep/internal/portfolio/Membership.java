package org.trendsweep.sweep.internal.portfolio;

import com.carrotsearch.hppc.IntArrayList;

/**
 * Where one asset's bars fall in a panel's calendar, and when it counts as a member of a portfolio: on each date on which its latest
 * bar is recent enough. That looks only backwards, so it does not matter whether the asset's data go on.
 */
public final class Membership {
    private final int[] slots;
    private final long[] dates;
    private final long maxAge;

    /** The bar after each run of bars on consecutive dates. Most assets have one run, or a few. */
    private final int[] runEnds;

    /** Takes the start of a range, and the index after its last. */
    public interface Range {
        void accept(int from, int to);
    }

    /**
     * Copies neither array.
     *
     * @param slots for each of the asset's bars, the index of its date in the calendar
     * @param dates that calendar
     * @param maxAge the oldest that the latest bar may be, in milliseconds
     */
    public Membership(int[] slots, long[] dates, long maxAge) {
        this.slots = slots;
        this.dates = dates;
        this.maxAge = maxAge;
        IntArrayList ends = new IntArrayList();
        for (int bar = 1; bar < slots.length; bar++) {
            if (slots[bar] != slots[bar - 1] + 1) {
                ends.add(bar);
            }
        }
        ends.add(slots.length);
        runEnds = ends.toArray();
    }

    public int[] slots() {
        return slots;
    }

    /**
     * The latest date of which a close may know the result. Where two bars share a week or a month, that period's choices and ranks
     * have seen the second, so the first cannot know them.
     */
    public static int lastKnownDate(int[] slots, int close) {
        return close + 1 < slots.length && slots[close + 1] == slots[close] ? slots[close] - 1 : slots[close];
    }

    /** Goes over the asset's last so many bars, in ranges of bars that fall on consecutive dates. */
    public void forEachRun(int bars, Range run) {
        int from = slots.length - bars;
        for (int end : runEnds) {
            if (end > from) {
                run.accept(from, end);
                from = end;
            }
        }
    }

    /** Goes over the unbroken ranges of dates on which a path over the asset's last so many bars is a member. */
    public void forEachSpell(int bars, Range spell) {
        int from = slots[slots.length - bars];
        for (int end : runEnds) {
            if (end <= slots.length - bars) {
                continue;
            }
            boolean last = end == slots.length;
            int next = last ? dates.length : slots[end];
            int latest = slots[end - 1];
            int to = latest + 1;
            while (to < next && dates[to] - dates[latest] <= maxAge) {
                to++;
            }
            if (last || to < next) {
                spell.accept(from, to);
                from = next;
            }
        }
    }
}
