package org.trendsweep.kernel.internal.rank;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.filter.LinearFilter;

/**
 * Takes one asset's {@link LinearFilter.Exponential} filters from one bar to the next. Their whole state is in an array of the
 * caller's, so a run over some dates can start from a copy of it.
 */
final class ExponentialFilters {
    /** Added to every input, so that in a long halt the values never decay to the subnormal numbers, which are very slow. */
    private static final double TINY = 1e-290;

    private final LinearFilter.Exponential[] filters;

    /** For each filter, the weight that it would have at the lag at which it stops; 0 if it never does. */
    private final double[] cutOffs;

    final int stateLength;

    /** The most bars before the latest that a step reads. */
    final int lags;

    ExponentialFilters(List<LinearFilter.Exponential> all) {
        filters = all.toArray(new LinearFilter.Exponential[0]);
        cutOffs = all.stream()
                .mapToDouble(filter -> stops(filter) ? Math.pow(filter.decay(), filter.to() - filter.from()) : 0)
                .toArray();
        stateLength = all.stream()
                .mapToInt(filter -> filter.order() + (isHighPassed(filter) ? 1 : 0))
                .sum();
        lags = all.stream()
                .mapToInt(filter -> 1 + (stops(filter) ? filter.to() : filter.from()))
                .max()
                .orElse(0);
    }

    private static boolean stops(LinearFilter.Exponential filter) {
        return filter.to() != LinearFilter.Exponential.ENDLESS;
    }

    private static boolean isHighPassed(LinearFilter.Exponential filter) {
        return filter.highPass() != LinearFilter.Exponential.ALL_PASS;
    }

    int count() {
        return filters.length;
    }

    /** Takes in the levels from index {@code from} to before {@code to}, and keeps no values. */
    void skip(double[] levels, int from, int to, double[] state) {
        for (int index = from; filters.length > 0 && index < to; index++) {
            step(levels, index, state, null, 0);
        }
    }

    /** Takes in the level at an index. If there are rows, it writes each filter's new value to its own, at {@code at}. */
    void step(double[] levels, int index, double[] state, double @Nullable [][] rows, int at) {
        for (int number = 0, cell = 0; number < filters.length; number++) {
            LinearFilter.Exponential filter = filters[number];
            double value = change(levels, index - filter.from()) + TINY;
            if (stops(filter)) {
                value -= cutOffs[number] * change(levels, index - filter.to());
            }
            if (isHighPassed(filter)) {
                state[cell] = filter.highPass() * state[cell] + (1 - filter.highPass()) * value;
                value += TINY - state[cell++];
            }
            for (int end = cell + filter.order(); cell < end; cell++) {
                value += filter.decay() * state[cell];
                state[cell] = value;
            }
            if (rows != null) {
                rows[number][at] = value;
            }
        }
    }

    private static double change(double[] levels, int index) {
        return levels[index] - levels[index - 1];
    }
}
