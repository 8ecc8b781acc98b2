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

    /** Takes the next close's indicator, with normalised weights and zero inside the dead band. Gives 1 on Buy and -1 on Sell. */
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
        return held ? 1 : -1;
    }
}
