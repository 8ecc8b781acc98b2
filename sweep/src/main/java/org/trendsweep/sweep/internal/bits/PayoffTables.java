package org.trendsweep.sweep.internal.bits;

import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.model.TradingModel;
import org.trendsweep.sweep.internal.parallel.Workers;

/**
 * Compiles the trading model for the bit engine. A forecast with two values can give a bar only four payoffs, so those are asked
 * of the model once for each asset. The caller gives each table back to its pool.
 */
public final class PayoffTables {
    private PayoffTables() {}

    /** What every scored bar pays. */
    public static Payoffs of(Sample sample, Workers workers) {
        Payoffs table = workers.buffers().payoffs.take();
        table.reset(sample.words(), workers.kernel().lanes());
        workers.forEachRun(sample.words(), (from, to) -> fill(table, sample, from * Tiles.ROWS, to * Tiles.ROWS));
        startInCash(table, sample, 0);
        return table;
    }

    private static void fill(Payoffs table, Sample sample, int from, int to) {
        TradingModel model = sample.model();
        double sell = sample.sell();
        for (int bar = Math.max(from, 1), end = Math.min(to, sample.bars()); bar < end; bar++) {
            table.set(
                    bar,
                    model.pays(bar, sell, sell),
                    model.pays(bar, 1, sell),
                    model.pays(bar, sell, 1),
                    model.pays(bar, 1, 1));
        }
        for (int bar = Math.max(from, sample.bars()); bar < to; bar++) {
            table.set(bar, 0, 0, 0, 0);
        }
    }

    /** Makes the table's bar 0 that of a path which leaves cash on scored bar {@code first}, whatever the signal was before. */
    private static void startInCash(Payoffs table, Sample sample, int first) {
        double sold = sample.model().pays(first, 0, sample.sell());
        double bought = sample.model().pays(first, 0, 1);
        table.set(0, sold, sold, bought, bought);
    }

    /** The table of a path that starts on scored bar {@code first}, which becomes its bar 0. */
    static Payoffs startingAt(int first, Payoffs all, Sample sample, Workers workers) {
        Payoffs table = shifted(all, -first, Tiles.words(sample.bars() - first + 1), workers);
        startInCash(table, sample, first);
        return table;
    }

    /** For each bar, the payoffs of the bar that then leaves a rolling window. */
    public static Payoffs leaving(int window, Payoffs all, Sample sample, Workers workers) {
        return shifted(all, window, sample.words(), workers);
    }

    private static Payoffs shifted(Payoffs all, int bars, int words, Workers workers) {
        Payoffs table = workers.buffers().payoffs.take();
        table.reset(words, workers.kernel().lanes());
        workers.forEachRun(words, (from, to) -> table.shift(workers.kernel().returns(), all, bars, from, to));
        return table;
    }
}
