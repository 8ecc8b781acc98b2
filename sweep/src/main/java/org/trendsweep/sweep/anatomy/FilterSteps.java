package org.trendsweep.sweep.anatomy;

import java.util.Arrays;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.rule.Blend;
import org.trendsweep.sweep.internal.rule.Filters;

/** A strategy's filters, one close at a time. A study gets the same signals from whole words. */
final class FilterSteps {
    private final Filters filters;
    private final boolean logarithmic;

    /** What turns an indicator with normalised weights into one with the rule's own, and the dead band of the latter. */
    private final double scale;

    private final double deadBand;

    /** Whether each filter says Buy. */
    private boolean banded;

    private boolean confirmed;
    private boolean held;

    /** The bars in a row that have disagreed with the confirmed signal, and those for which the held one is still locked. */
    private int against;

    private int locked;

    /** The signal that the stop watches, the best close since it changed, and whether the stop has been hit since. */
    private int side;

    private double best;
    private boolean stopped;

    FilterSteps(Strategy strategy) {
        filters = Filters.of(strategy.rule());
        logarithmic = strategy.rule().logarithmic();
        double[] weights = strategy.weights();
        scale = Blend.scale(weights);
        deadBand = Levels.DEAD_BAND * Arrays.stream(weights).map(Math::abs).sum();
    }

    boolean act() {
        return filters.act();
    }

    /**
     * Takes the next close's indicator, with normalised weights and zero inside the dead band. Gives 1 on Buy, -1 on Sell, and 0
     * once the stop has closed the position.
     */
    int next(double indicator, double price) {
        double share = indicator * scale / (logarithmic ? 1 : price);
        banded = filters.band() == 0 ? indicator > 0 : share > deadBand + (banded ? -filters.band() : filters.band());
        against = banded == confirmed ? 0 : against + 1;
        if (against >= filters.confirm()) {
            confirmed = banded;
            against = 0;
        }
        locked = Math.max(0, locked - 1);
        if (confirmed != held && locked == 0) {
            held = confirmed;
            locked = filters.hold();
        }
        return trail(held ? 1 : -1, price);
    }

    private int trail(int signal, double price) {
        if (signal != side) {
            side = signal;
            best = price;
            stopped = false;
        }
        best = side > 0 ? Math.max(best, price) : Math.min(best, price);
        stopped |= filters.stop() > 0 && side * (best - price) >= (filters.stop() - Levels.DEAD_BAND) * best;
        return stopped ? 0 : side;
    }
}
