package org.trendsweep.sweep.internal.walk;

import java.util.Objects;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.stats.BuyAndHold;

/** An out-of-sample path over the last bars of a sample, with what portfolios need of it. */
public abstract class AssetPath implements OutOfSample {
    final Sample sample;
    final BuyAndHold buyAndHold;

    /** The scored bar at which the path starts. */
    final int first;

    private final String rule;
    private final Window window;

    AssetPath(String rule, Window window, Sample sample, int first, BuyAndHold buyAndHold) {
        this.rule = rule;
        this.window = window;
        this.sample = sample;
        this.first = first;
        this.buyAndHold = buyAndHold;
    }

    /** The share of wealth held over a bar, negative if short. */
    abstract double held(int bar);

    /** Adds to a row the absolute change of the share held as each bar begins. The last slots say where each bar goes. */
    public void addTrades(int[] slots, double[] row) {
        double before = 0;
        for (int bar = 0, at = slots.length - bars(); at < slots.length; bar++, at++) {
            double now = held(bar);
            row[slots[at]] += Math.abs(now - before);
            before = now;
        }
    }

    /** The sum of those changes. */
    double traded() {
        double sum = 0;
        double before = 0;
        for (int bar = 0; bar < bars(); bar++) {
            double now = held(bar);
            sum += Math.abs(now - before);
            before = now;
        }
        return sum;
    }

    @Override
    public final double turnover() {
        return traded() * buyAndHold.periodsPerYear() / bars();
    }

    /** How many of the first bars {@link #m2ByBlock} covers. */
    public int barsInBlocks(int years) {
        return buyAndHold.barsInBlocks(years);
    }

    /** The largest share of wealth held, long or short. */
    public double highestLeverage() {
        double most = 0;
        for (int bar = 0; bar < bars(); bar++) {
            double now = Math.abs(held(bar));
            most = now > most ? now : most;
        }
        return most;
    }

    @Override
    public final String rule() {
        return rule;
    }

    @Override
    public final Window window() {
        return window;
    }

    @Override
    public final int bars() {
        return sample.bars() - first;
    }

    @Override
    public final long time(int bar) {
        return sample.time(first + Objects.checkIndex(bar, bars()));
    }

    @Override
    public final double holdExcessReturn(int bar) {
        return sample.premium()[first + Objects.checkIndex(bar, bars())];
    }

    @Override
    public final double riskFree(int bar) {
        return sample.riskFree()[first + Objects.checkIndex(bar, bars())];
    }

    @Override
    public final Performance hold() {
        return buyAndHold.performance();
    }
}
