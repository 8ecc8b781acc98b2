package org.trendsweep.sweep.internal.walk;

import java.util.List;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.stats.Histogram;

/**
 * The strategy that one path follows over each scored bar.
 *
 * @param runs with a delay, the latest are for bars after the data
 * @param refit the bars that count as one choice
 */
record ChosenStrategies(Candidates candidates, Runs runs, int refit) {
    Strategy at(int bar) {
        return candidates.strategies().get(runs.at(bar));
    }

    /** The chosen strategies' signals, joined. Whole words are copied, so each run overwrites the end of the run before it. */
    long[] join(Signals signals, int bars) {
        long[] buys = new long[signals.words()];
        int[] starts = runs.starts();
        int[] chosen = runs.chosen();
        for (int run = 0; run < starts.length && starts[run] <= bars; run++) {
            long mask = -1L << starts[run];
            for (int word = starts[run] >>> 6, last = Math.min(runs.end(run) - 1, bars) >>> 6;
                    word <= last;
                    word++, mask = -1) {
                buys[word] = (buys[word] & ~mask) | (signals.word(chosen[run], word) & mask);
            }
        }
        return buys;
    }

    /** Copies the forecasts of any of these strategies that were chosen, over the bars for which they were. */
    void copy(Columns forecasts, double[] path) {
        int[] starts = runs.starts();
        for (int run = 0; run < starts.length; run++) {
            int lane = candidates.places()[runs.chosen()[run]] - forecasts.first();
            if (lane >= 0 && lane < forecasts.count()) {
                forecasts.copy(lane, starts[run], Math.min(runs.end(run), path.length), path);
            }
        }
    }

    Distribution lookbacks() {
        List<Strategy> strategies = candidates.strategies();
        double[] lookbacks = new double[strategies.size()];
        for (int row = 0; row < lookbacks.length; row++) {
            lookbacks[row] = strategies.get(row).lookback();
        }
        int[] counts = new int[lookbacks.length];
        for (int run = 0; run < runs.starts().length; run++) {
            counts[runs.chosen()[run]] += (runs.end(run) - runs.starts()[run] + refit - 1) / refit;
        }
        return Histogram.summarise(lookbacks, counts);
    }
}
