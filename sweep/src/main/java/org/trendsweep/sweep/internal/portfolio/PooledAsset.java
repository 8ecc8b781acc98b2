package org.trendsweep.sweep.internal.portfolio;

import java.util.Arrays;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.pool.DatedSums;
import org.trendsweep.kernel.internal.pool.PoolKernel;
import org.trendsweep.kernel.internal.returns.SizedCosts;
import org.trendsweep.sweep.internal.model.Sample;

/** One asset's signals, ready to be added to {@link StrategySums}. Different dates may be added at the same time. */
final class PooledAsset {

    private final Sample sample;

    /** As {@link Signals#transposeInto} leaves them. */
    private final long[] signals;

    private final Membership membership;
    private final int[] slots;

    /** Where the slots have the first scored bar. */
    private final int first;

    PooledAsset(Sample sample, long[] signals, Membership membership) {
        this.sample = sample;
        this.signals = signals;
        this.membership = membership;
        slots = membership.slots();
        first = slots.length - sample.bars();
    }

    void join(StrategySums sums) {
        membership.forEachSpell(sample.bars(), (from, to) -> {
            sums.joins[from]++;
            sums.joins[to]--;
        });
        sums.opened = Math.min(sums.opened, slots[first - 1]);
    }

    /** Adds the bars on some dates. Takes room for a word of them. */
    void add(int fromDate, int toDate, StrategySums sums, PoolKernel kernel, DatedSums.Word bars) {
        for (int from = barOn(fromDate), end = barOn(toDate), to; from < end; from = to) {
            to = Math.min(end, (from | 63) + 1);
            price(from, to, sums, bars);
            sums.beyond.add(kernel, bars);
        }
    }

    /** The first scored bar on or after a date. */
    private int barOn(int date) {
        // Most assets have a bar on every date, so that is tried first.
        int guess = first + date - slots[first];
        if (guess > first && guess < slots.length && slots[guess] == date && slots[guess - 1] < date) {
            return guess - first;
        }
        int at = Arrays.binarySearch(slots, first, slots.length, date);
        while (at > first && slots[at - 1] == date) {
            at--;
        }
        return (at < 0 ? -at - 1 : at) - first;
    }

    /** Fills in what some bars of one word pay, and adds all that does not depend on the signals. */
    private void price(int from, int to, StrategySums sums, DatedSums.Word bars) {
        bars.reset(signals, from, to);
        double scale = sums.scale;
        double sell = sample.sell();
        double cost = sample.cost();
        double earlier = from == 0 ? 0 : sample.model().target().size(from - 1);
        for (int bar = from; bar < to; bar++) {
            double premium = sample.holdReturns()[bar];
            double size = sample.model().target().size(bar);
            int date = slots[first + bar];
            sums.bars[date]++;
            if (Math.abs(premium) + cost * (size + earlier) > StrategySums.LARGE) {
                addLarge(bar, earlier, sums.largeOn(date));
                bars.set(bar & 63, date, 0, 0, 0);
            } else {
                long sold = (long) (scale * (sell * premium - SizedCosts.of(cost, sell, size, sell, earlier)));
                long bought = (long) (scale * (premium - SizedCosts.of(cost, 1, size, 1, earlier)));
                bars.set(
                        bar & 63,
                        date,
                        (long) (scale * (sell * premium - SizedCosts.of(cost, sell, size, 1, earlier))) - sold,
                        (long) (scale * (premium - SizedCosts.of(cost, 1, size, sell, earlier))) - sold,
                        bought - sold);
                sums.sold[date] += sold;
                sums.bought[date] += bought;
                sums.hold[date] += (long) (scale * premium);
            }
            earlier = size;
        }
    }

    private void addLarge(int bar, double earlier, double[] sums) {
        double premium = sample.holdReturns()[bar];
        int strategies = sums.length - 2;
        int stride = DatedSums.stride(strategies);
        for (int strategy = 0; strategy < strategies; strategy++) {
            double now = position(strategy, stride, bar);
            sums[strategy] += now * premium
                    - SizedCosts.of(
                            sample.cost(),
                            now,
                            sample.model().target().size(bar),
                            position(strategy, stride, bar - 1),
                            earlier);
        }
        sums[strategies] += premium;
        sums[strategies + 1] += premium
                - SizedCosts.of(sample.cost(), 1, sample.model().target().size(bar), 1, earlier);
    }

    private double position(int strategy, int stride, int bar) {
        return (signals[((bar >> 6) + 1) * stride + strategy] >>> bar & 1) != 0 ? 1 : sample.sell();
    }
}
