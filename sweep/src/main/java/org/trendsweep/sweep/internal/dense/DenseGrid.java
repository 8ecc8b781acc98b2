package org.trendsweep.sweep.internal.dense;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.DenseEvaluation;
import org.trendsweep.sweep.internal.model.Evaluation;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.stats.Grid;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** Fills one asset's {@link Grid} from dense forecasts. Different strategies may be scored at the same time. */
public final class DenseGrid {
    private final Grid grid;
    private final Sample sample;

    /** Null unless the study asks for every statistic. */
    private final @Nullable PathStatistics statistics;

    public DenseGrid(Study study, Sample sample) {
        this.sample = sample;
        grid = new Grid(study.strategies(), sample.bars(), sample.periodsPerYear(), study.stats());
        statistics = study.stats() ? sample.statistics(0) : null;
    }

    /** Trades and scores a vector of strategies, and returns what {@link Trader#trade} does. */
    public Columns score(Columns forecasts, int[] trades, Trader trader) {
        Columns returns = trader.trade(forecasts);
        int bars = sample.bars();
        for (int lane = 0; lane < returns.count(); lane++) {
            int place = returns.first() + lane;
            double sum = trader.early.sums[lane] + trader.late.sums[lane];
            double squares = trader.early.squares[lane] + trader.late.squares[lane];
            Moments moments = Moments.ofSums(sum, squares, bars);
            grid.put(place, moments != null ? moments : Moments.of(row(returns, lane, bars), 0, bars), trades[lane]);
            grid.putHalves(place, sum, squares, trader.early.sums[lane], trader.early.squares[lane]);
            if (statistics != null) {
                Evaluation path = new DenseEvaluation(sample, row(forecasts, lane, bars + 1), 0, statistics);
                grid.putStatistics(place, path.performance(), path.traded() * statistics.periodsPerYear() / bars);
            }
        }
        return returns;
    }

    private static double[] row(Columns columns, int lane, int bars) {
        double[] row = new double[bars];
        columns.copy(lane, 0, bars, row);
        return row;
    }

    public Grid grid() {
        return grid;
    }
}
