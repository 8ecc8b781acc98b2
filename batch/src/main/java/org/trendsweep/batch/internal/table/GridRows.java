package org.trendsweep.batch.internal.table;

import java.util.List;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.TopScores;
import org.trendsweep.sweep.GridScore;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.stats.Grid;
import org.trendsweep.sweep.internal.walk.SweepResult;

/** The rows of the table {@code grid}. */
final class GridRows {
    private GridRows() {}

    static TableColumn.Builder columns(boolean statistics) {
        TableColumn.Builder columns = new TableColumn.Builder()
                .text("asset", "rule")
                .whole("lookback", "bars")
                .real("sharpe")
                .whole("trades");
        return !statistics
                ? columns
                : columns.text("start", "end")
                        .real("mean", "stdev", "skewness", "min", "max", "hold_sharpe", "p_value", "m2")
                        .real("sortino", "cagr", "max_drawdown", "exposure", "turnover");
    }

    static void add(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        SweepResult result = outcome.result();
        if (result == null) {
            return;
        }
        Grid grid = result.grid();
        List<Performance> statistics = grid.statistics();
        Series series = result.series();
        String start = statistics.isEmpty()
                ? ""
                : series.date(series.size() - grid.get(0).bars());
        String end = statistics.isEmpty() ? "" : series.date(series.size() - 1);
        int[] best = spec.extent().top() == 0
                ? null
                : TopScores.best(grid.size(), spec.extent().top(), grid::sharpe);
        String asset = outcome.asset().name();
        for (int row = 0; row < (best == null ? grid.size() : best.length); row++) {
            int strategy = best == null ? row : best[row];
            GridScore score = grid.get(strategy);
            sink.text(asset)
                    .text(score.strategy().rule().text())
                    .whole(score.strategy().lookback())
                    .whole(score.bars())
                    .real(score.sharpe())
                    .whole(score.trades());
            if (!statistics.isEmpty()) {
                PathRows.moments(sink.text(start).text(end), statistics.get(strategy));
                PathRows.afterSharpe(sink, statistics.get(strategy)).real(grid.turnover(strategy));
            }
            sink.end();
        }
    }
}
