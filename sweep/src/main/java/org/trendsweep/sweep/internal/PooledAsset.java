package org.trendsweep.sweep.internal;

import java.util.Arrays;
import org.trendsweep.kernel.internal.Signals;
import org.trendsweep.kernel.internal.SizedCosts;
import org.trendsweep.kernel.internal.Tiles;

/** One asset's signals, ready to be added to {@link StrategySums}. Different dates may be added at the same time. */
final class PooledAsset {
    /** A bar pays one of four amounts: twice the signal now, plus the signal before, tells which. */
    static final int CASES = 4;

    private final Sample sample;
    private final Signals[] bundles;
    private final int[] slots;

    /** Where the slots have the first scored bar. */
    private final int first;

    PooledAsset(Sample sample, Signals[] bundles, int[] slots) {
        this.sample = sample;
        this.bundles = bundles;
        this.slots = slots;
        first = slots.length - sample.bars();
    }

    void join(StrategySums sums) {
        sums.joins[slots[first]]++;
        sums.joins[slots[slots.length - 1] + 1]--;
        sums.opened = Math.min(sums.opened, slots[first - 1]);
    }

    /** Adds the bars on some dates. Takes room for a word's payoffs. */
    void add(int fromDate, int toDate, StrategySums sums, long[] payoffs) {
        for (int from = barOn(fromDate), end = barOn(toDate), to; from < end; from = to) {
            to = Math.min(end, (from | 63) + 1);
            long bars = price(from, to, sums, payoffs);
            int row = 0;
            for (Signals signals : bundles) {
                addWord(signals, from >>> 6, bars, payoffs, sums.rows, row);
                row += signals.strategies();
            }
        }
    }

    /** The first scored bar on or after a date. */
    private int barOn(int date) {
        int at = Arrays.binarySearch(slots, first, slots.length, date);
        while (at > first && slots[at - 1] == date) {
            at--;
        }
        return (at < 0 ? -at - 1 : at) - first;
    }

    /** Fills in what some bars of one word pay, and returns a bit for each of them that is not large. */
    private long price(int from, int to, StrategySums sums, long[] payoffs) {
        long bars = 0;
        double scale = sums.scale;
        double sell = sample.sell();
        double cost = sample.cost();
        double earlier = from == 0 ? 0 : sample.size(from - 1);
        for (int bar = from; bar < to; bar++) {
            double premium = sample.premium()[bar];
            double size = sample.size(bar);
            int date = slots[first + bar];
            sums.bars[date]++;
            if (Math.abs(premium) + cost * (size + earlier) > StrategySums.LARGE) {
                addLarge(bar, earlier, sums.largeOn(date));
            } else {
                int at = CASES * (bar & 63);
                payoffs[at] = (long) (scale * (sell * premium - SizedCosts.of(cost, sell, size, sell, earlier)));
                payoffs[at + 1] = (long) (scale * (sell * premium - SizedCosts.of(cost, sell, size, 1, earlier)));
                payoffs[at + 2] = (long) (scale * (premium - SizedCosts.of(cost, 1, size, sell, earlier)));
                payoffs[at + 3] = (long) (scale * (premium - SizedCosts.of(cost, 1, size, 1, earlier)));
                sums.hold[date] += (long) (scale * premium);
                bars |= 1L << bar;
            }
            earlier = size;
        }
        return bars;
    }

    private void addWord(Signals signals, int word, long bars, long[] payoffs, long[][] rows, int firstRow) {
        int[] dates = slots;
        int base = first + word * Tiles.ROWS;
        long aboveNow = signals.word(0, word);
        long aboveBefore = aboveNow << 1 | signals.word(0, word - 1) >>> 63;
        for (long left = bars; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            rows[firstRow][dates[base + bit]] += payoffs[index(aboveNow, aboveBefore, bit)];
        }
        for (int strategy = 1; strategy < signals.strategies(); strategy++) {
            long now = signals.word(strategy, word);
            long before = now << 1 | signals.word(strategy, word - 1) >>> 63;
            long[] row = rows[firstRow + strategy];
            for (long left = bars & ((now ^ aboveNow) | (before ^ aboveBefore)); left != 0; left &= left - 1) {
                int bit = Long.numberOfTrailingZeros(left);
                row[dates[base + bit]] += payoffs[index(now, before, bit)] - payoffs[index(aboveNow, aboveBefore, bit)];
            }
            aboveNow = now;
            aboveBefore = before;
        }
    }

    private static int index(long now, long before, int bit) {
        return CASES * bit + 2 * (int) (now >>> bit & 1) + (int) (before >>> bit & 1);
    }

    private void addLarge(int bar, double earlier, double[] sums) {
        double premium = sample.premium()[bar];
        int row = 0;
        for (Signals signals : bundles) {
            for (int strategy = 0; strategy < signals.strategies(); strategy++) {
                double now = position(signals, strategy, bar);
                sums[row++] += now * premium
                        - SizedCosts.of(
                                sample.cost(), now, sample.size(bar), position(signals, strategy, bar - 1), earlier);
            }
        }
        sums[row] += premium;
    }

    private double position(Signals signals, int strategy, int bar) {
        return (signals.word(strategy, bar >> 6) >>> bar & 1) != 0 ? 1 : sample.sell();
    }
}
