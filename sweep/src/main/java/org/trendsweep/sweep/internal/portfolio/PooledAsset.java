package org.trendsweep.sweep.internal.portfolio;

import java.util.Arrays;
import org.trendsweep.kernel.internal.pool.DatedPayoffs;
import org.trendsweep.kernel.internal.pool.SignalChanges;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.model.TradingModel;

/** One asset's signals, ready to be added to {@link FixedPointSums}. Different dates may be added at the same time. */
final class PooledAsset {

    private final Sample sample;

    private final SignalChanges signals;

    private final Membership membership;
    private final double weight;
    private final int[] slots;

    /** The index in the slots of the first scored bar. */
    private final int first;

    PooledAsset(Sample sample, SignalChanges signals, Membership membership, double weight) {
        this.weight = weight;
        this.sample = sample;
        this.signals = signals;
        this.membership = membership;
        slots = membership.slots();
        first = slots.length - sample.bars();
    }

    void join(FixedPointSums sums) {
        sums.join(membership, sample.bars(), weight);
    }

    /** Adds some scored bars of one word. {@code bars} is working space. */
    void add(int from, int to, FixedPointSums sums, DatedPayoffs bars) {
        price(from, to, sums, bars);
        sums.beyond.add(signals, from, to, bars);
    }

    /** The first scored bar on or after a date. */
    int barOn(int date) {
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

    /** Fills in the payoffs of some bars of one word, in fixed point, and adds all that does not depend on the signals. */
    private void price(int from, int to, FixedPointSums sums, DatedPayoffs bars) {

        TradingModel model = sample.model();
        double scale = sums.scale * weight;
        double sell = sample.sell();
        for (int bar = from; bar < to; bar++) {
            double hold = sample.holdReturns()[bar];
            double staysOnSell = model.pays(bar, sell, sell);
            double turnsToSell = model.pays(bar, 1, sell);
            double turnsToBuy = model.pays(bar, sell, 1);
            double staysOnBuy = model.pays(bar, 1, 1);
            int date = slots[first + bar];
            sums.bars[date]++;
            if (isLarge(hold)
                    || isLarge(staysOnSell)
                    || isLarge(turnsToSell)
                    || isLarge(turnsToBuy)
                    || isLarge(staysOnBuy)) {
                addLarge(bar, sums.largeOn(date));
                bars.set(bar & 63, date, 0, 0, 0, 0);
            } else {
                long sold = (long) (scale * staysOnSell);
                long bought = (long) (scale * staysOnBuy);
                bars.set(bar & 63, date, sold, (long) (scale * turnsToSell), (long) (scale * turnsToBuy), bought);
                sums.sold[date] += sold;
                sums.bought[date] += bought;
                sums.hold[date] += (long) (scale * hold);
            }
        }
    }

    private static boolean isLarge(double payoff) {
        return Math.abs(payoff) > FixedPointSums.LARGE;
    }

    /** Adds a bar that would overflow the fixed-point sums, one strategy at a time. */
    private void addLarge(int bar, double[] sums) {
        int strategies = sums.length - 2;

        int[] pairs = new int[strategies];
        signals.pairsAt(bar, pairs);
        for (int strategy = 0; strategy < strategies; strategy++) {
            sums[strategy] +=
                    weight * sample.model().pays(bar, forecast(pairs[strategy] & 1), forecast(pairs[strategy] & 2));
        }
        sums[strategies] += weight * sample.holdReturns()[bar];
        sums[strategies + 1] += weight * sample.model().pays(bar, 1, 1);
    }

    private double forecast(int buys) {
        return buys != 0 ? 1 : sample.sell();
    }
}
