package org.trendsweep.batch.internal.portfolio;

import java.io.Serializable;
import java.util.Arrays;

/** How a portfolio turns its assets' weighted positions into shares of its own capital, bar by bar. */
public final class Capital implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] slots;

    /** The scale of the whole portfolio over each bar, and over the one after the data. */
    private final double[] scales;

    /** On each bar, the sum of the weights among which the capital is shared. */
    private final double[] weights;

    /** The scale before the first bar: 0 for a scaled portfolio, which starts in cash, and otherwise 1. */
    private final double scaleBefore;

    Capital(int[] slots, double scaleBefore, double[] scales, double[] weights) {
        this.scaleBefore = scaleBefore;
        this.slots = slots;
        this.scales = scales;
        this.weights = weights;
    }

    public int bars() {
        return slots.length;
    }

    /** The index of a bar's date in the panel's calendar. */
    public int slot(int bar) {
        return slots[bar];
    }

    /** The portfolio's bar on a date of the calendar; negative if it has none. */
    public int bar(int slot) {
        return Arrays.binarySearch(slots, slot);
    }

    /** The share of the capital that a weighted position of 1 takes over a bar. */
    public double share(int bar) {
        return scales[bar] / weights[bar];
    }

    /** The same for the next bar, as it is known at this bar's close. */
    public double shareAfter(int bar) {
        return scales[bar + 1] / weights[bar];
    }

    /** How much of such a position is traded as a bar begins, because the scale changes. */
    public double rescaled(int bar) {
        return Math.abs(scales[bar] - (bar == 0 ? scaleBefore : scales[bar - 1])) / weights[bar];
    }
}
