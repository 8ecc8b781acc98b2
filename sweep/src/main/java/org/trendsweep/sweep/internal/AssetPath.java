package org.trendsweep.sweep.internal;

import java.util.Objects;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Window;

/** An out-of-sample path over the last bars of a sample, with what portfolios need of it. */
public abstract class AssetPath implements OutOfSample {
    final Sample sample;
    final BuyAndHold buyAndHold;

    /** The scored bar at which the path starts. */
    final int first;

    private final String rule;
    private final Window window;

    /** Takes the absolute change of the share held as a bar begins. */
    public interface Trades {
        void add(int bar, double amount);
    }

    AssetPath(String rule, Window window, Sample sample, int first, BuyAndHold buyAndHold) {
        this.rule = rule;
        this.window = window;
        this.sample = sample;
        this.first = first;
        this.buyAndHold = buyAndHold;
    }

    /** The share of wealth held over a bar, negative if short. */
    abstract double held(int bar);

    /** Shows the trades in their order. Bars without one may be left out. */
    public void trades(Trades trades) {
        double before = 0;
        for (int bar = 0; bar < bars(); bar++) {
            double now = held(bar);
            trades.add(bar, Math.abs(now - before));
            before = now;
        }
    }

    @Override
    public double turnover() {
        double[] sum = {0};
        trades((bar, amount) -> sum[0] += amount);
        return sum[0] * buyAndHold.periodsPerYear() / bars();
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
