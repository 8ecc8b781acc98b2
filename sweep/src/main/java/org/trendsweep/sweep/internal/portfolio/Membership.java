package org.trendsweep.sweep.internal.portfolio;

/**
 * When one asset counts as a member of a portfolio: on each date on which its latest bar is recent enough. That looks only
 * backwards, so it does not matter whether the asset's data go on.
 *
 * @param slots for each of the asset's bars, the index of its date in the panel's calendar
 * @param dates that calendar; not a copy
 * @param maxAge the oldest that the latest bar may be, in milliseconds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Membership(int[] slots, long[] dates, long maxAge) {

    /** Takes an unbroken stretch of membership: the index of its first date, and that of the date after its last. */
    public interface Spell {
        void accept(int from, int to);
    }

    /** Goes over the stretches of a path that covers the asset's last so many bars. */
    public void forEachSpell(int bars, Spell spell) {
        int from = slots[slots.length - bars];
        for (int bar = slots.length - bars; bar < slots.length; bar++) {
            boolean last = bar + 1 == slots.length;
            int next = last ? dates.length : slots[bar + 1];
            int to = slots[bar] + 1;
            while (to < next && dates[to] - dates[slots[bar]] <= maxAge) {
                to++;
            }
            if (last || to < next) {
                spell.accept(from, to);
                from = next;
            }
        }
    }
}
