package org.trendsweep.sweep.internal.model;

/** The share of wealth that a path holds over each of its bars, negative if short. The path is in cash before its bar 0. */
public final class Positions {
    private final double[] held;
    private final int bars;

    /** Takes the first {@code bars} values of the array, without copying them. */
    Positions(double[] held, int bars) {
        this.held = held;
        this.bars = bars;
    }

    public int bars() {
        return bars;
    }

    public double at(int bar) {
        return held[bar];
    }

    /** The position that a bar inherits from the one before. */
    double before(int bar) {
        return bar == 0 ? 0 : held[bar - 1];
    }

    /** The share of wealth that is bought or sold as a bar begins. */
    public double traded(int bar) {
        return Math.abs(held[bar] - before(bar));
    }

    /** The sum of what is traded over all bars. */
    public double traded() {
        double sum = 0;
        for (int bar = 0; bar < bars; bar++) {
            sum += traded(bar);
        }
        return sum;
    }

    /** The share of bars with a position. */
    double exposure() {
        int invested = 0;
        for (int bar = 0; bar < bars; bar++) {
            invested += held[bar] != 0 ? 1 : 0;
        }
        return (double) invested / bars;
    }

    /** The largest position, long or short. */
    public double highestLeverage() {
        double most = 0;
        for (int bar = 0; bar < bars; bar++) {
            most = Math.abs(held[bar]) > most ? Math.abs(held[bar]) : most;
        }
        return most;
    }
}
