package org.trendsweep.kernel.internal.filter;

/**
 * Prices or log prices, lined up with the scored bars.
 */
public final class Levels {
    /** An indicator must exceed this share of the price to buy, so that a true tie sells whatever the rounding. */
    public static final double DEAD_BAND = 1e-12;

    public final double[] values;
    public final boolean logarithmic;
    public final int firstSignal;

    /** Wraps the values; the signal at {@code firstSignal} sets the position for scored bar 0. */
    public Levels(double[] values, boolean logarithmic, int firstSignal) {
        this.values = values;
        this.logarithmic = logarithmic;
        this.firstSignal = firstSignal;
    }

    /** Writes the dead bands of some bars, from an index of the values on. */
    public void bands(int first, int bars, double[] target) {
        for (int bar = 0; bar < bars; bar++) {
            target[bar] = DEAD_BAND * (logarithmic ? 1 : values[Math.max(0, Math.min(first + bar, values.length - 1))]);
        }
    }
}
