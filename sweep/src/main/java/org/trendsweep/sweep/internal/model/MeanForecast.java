package org.trendsweep.sweep.internal.model;

import org.trendsweep.kernel.internal.bits.Signals;

/** The mean of some strategies' signals, each counted as 1 on Buy, and 0 or -1 on Sell. */
public final class MeanForecast implements Forecast {
    private final int strategies;
    private final double sell;

    /** How many strategies buy on each bar, as a binary number: an array for each digit, with a bit for each bar. */
    private final long[][] digits;

    public MeanForecast(Signals signals, double sell) {
        this.sell = sell;
        strategies = signals.strategies();
        digits = new long[Integer.SIZE - Integer.numberOfLeadingZeros(strategies)][signals.words()];
        for (int row = 0; row < strategies; row++) {
            for (int word = 0; word < signals.words(); word++) {
                long carry = signals.word(row, word);
                for (long[] digit : digits) {
                    digit[word] ^= carry;
                    carry &= ~digit[word];
                }
            }
        }
    }

    @Override
    public double at(int bar) {
        int buys = 0;
        for (int place = 0; place < digits.length; place++) {
            buys |= (int) (digits[place][bar >>> 6] >>> bar & 1) << place;
        }
        return (buys + sell * (strategies - buys)) / strategies;
    }

    @Override
    public void write(int first, int count, double[] forecasts) {
        for (int bar = 0; bar < count; bar++) {
            forecasts[bar] = at(first + bar);
        }
    }
}
