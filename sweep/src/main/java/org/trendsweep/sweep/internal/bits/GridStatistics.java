package org.trendsweep.sweep.internal.bits;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.GridPaths;
import org.trendsweep.kernel.internal.returns.GridTotals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.stats.Grid;

/** Adds to a {@link Grid} every statistic that an out-of-sample path has. */
final class GridStatistics {
    private final Grid grid;
    private final Sample sample;

    private final Workers workers;
    private final PathMeter meter;
    private final Turnover turnover;

    GridStatistics(Grid grid, Sample sample, Payoffs payoffs, Workers workers) {
        this.grid = grid;
        this.sample = sample;
        this.workers = workers;

        meter = new PathMeter(sample, payoffs, 0, workers);
        turnover = new Turnover(sample);
    }

    /** A listener that measures these strategies as the totals go over their signals. */
    GridPaths following(GridTotals totals, int[] places, Signals signals) {
        GridPaths paths = workers.buffers().gridPaths;
        paths.reset(meter.market, (row, sums, repeated) -> {
            if (repeated) {
                grid.copyStatistics(places[row - 1], places[row]);
            } else {
                put(places[row], meter.measure(sums, signals, row, totals.trades(row)), signals, row);
            }
        });
        return paths;
    }

    /** Measures one strategy, with a pass of its own over its signals. */
    void measure(int place, Signals signals, int row) {
        put(place, meter.evaluate(sample.words(signals, row)).performance(), signals, row);
    }

    private void put(int place, Performance performance, Signals signals, int row) {
        grid.putStatistics(
                place,
                performance,
                turnover.traded(signals, row, performance.trades())
                        * meter.statistics.periodsPerYear()
                        / sample.bars());
    }

    void release() {
        meter.release();
    }
}
