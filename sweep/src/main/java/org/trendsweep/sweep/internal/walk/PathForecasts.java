package org.trendsweep.sweep.internal.walk;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.sweep.internal.plan.Candidates;

/** Gathers the forecasts that one path follows, as its candidates' go by: those of the chosen strategies, or the mean of all. */
final class PathForecasts {
    final Candidates candidates;

    /** Null for an average. */
    final @Nullable ChosenStrategies chosen;

    private final double[] values;

    PathForecasts(Candidates candidates, @Nullable ChosenStrategies chosen, int bars) {
        this.candidates = candidates;
        this.chosen = chosen;
        values = new double[bars];
    }

    /** The strategies must come in the same order on every run, so that an average always rounds alike. */
    void take(Columns forecasts) {
        if (chosen != null) {
            chosen.copy(forecasts, values);
            return;
        }
        for (int lane = 0; lane < forecasts.count(); lane++) {
            for (int bar = 0; bar < values.length; bar++) {
                values[bar] += forecasts.get(lane, bar);
            }
        }
    }

    /** Call it once, when all candidates have gone by. */
    double[] finish() {
        for (int bar = 0; chosen == null && bar < values.length; bar++) {
            values[bar] /= candidates.places().length;
        }
        return values;
    }
}
