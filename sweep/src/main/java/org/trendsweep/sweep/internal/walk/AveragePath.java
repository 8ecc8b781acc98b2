package org.trendsweep.sweep.internal.walk;

import java.util.Objects;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.stats.BuyAndHold;
import org.trendsweep.sweep.internal.stats.Moments;

/** The path that holds the mean of all candidates' positions, from the first scored bar. */
final class AveragePath extends AssetPath {
    private final int candidates;

    /** How many candidates buy on each bar, in binary: a bit for each bar, and an array for each digit. */
    private final long[][] digits;

    private final Performance performance;

    AveragePath(String rule, Signals signals, Sample sample, BuyAndHold buyAndHold) {
        super(rule, Window.NONE, sample, 0, buyAndHold);
        candidates = signals.strategies();
        digits = new long[Integer.SIZE - Integer.numberOfLeadingZeros(candidates)][sample.words()];
        for (int row = 0; row < candidates; row++) {
            for (int word = 0; word < sample.words(); word++) {
                long carry = signals.word(row, word);
                for (long[] digit : digits) {
                    digit[word] ^= carry;
                    carry &= ~digit[word];
                }
            }
        }
        int held = 0;
        int trades = 0;
        double before = 0;
        for (int bar = 0; bar < bars(); bar++) {
            double now = signal(bar);
            held += now * sample.size(bar) != 0 ? 1 : 0;
            trades += now != before ? 1 : 0;
            before = now;
        }
        performance = buyAndHold.measure(excessReturns(), (double) held / bars(), trades);
    }

    /** The mean position before sizing. */
    private double signal(int bar) {
        int buys = 0;
        for (int place = 0; place < digits.length; place++) {
            buys |= (int) (digits[place][bar >>> 6] >>> bar & 1) << place;
        }
        return (buys + sample.sell() * (candidates - buys)) / candidates;
    }

    @Override
    double held(int bar) {
        return signal(bar) * sample.size(bar);
    }

    @Override
    public Strategy strategy(int bar) {
        throw new IllegalStateException("an average of all lookbacks follows no one strategy");
    }

    @Override
    public int position(int bar) {
        return (int) Math.signum(signal(Objects.checkIndex(bar, bars() + 1)));
    }

    @Override
    public double size(int bar) {
        return Math.abs(held(Objects.checkIndex(bar, bars() + 1)));
    }

    @Override
    public void excessReturns(double[] target) {
        double before = 0;
        for (int bar = 0; bar < bars(); bar++) {
            double signal = signal(bar);
            double now = signal * sample.size(bar);
            target[bar] = signal * sample.premium()[bar] - sample.cost() * Math.abs(now - before) + 0.0;
            before = now;
        }
    }

    @Override
    public Performance performance() {
        return performance;
    }

    @Override
    public Distribution lookbacks() {
        return Distribution.of(new double[0]);
    }

    @Override
    public double[] m2ByBlock(int years) {
        double[] excess = excessReturns();
        return buyAndHold.m2ByBlock(years, (from, to) -> Moments.of(excess, from, to));
    }
}
