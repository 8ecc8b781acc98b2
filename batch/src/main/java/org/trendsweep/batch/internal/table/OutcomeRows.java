package org.trendsweep.batch.internal.table;

import java.util.List;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.walk.AssetPath;
import org.trendsweep.sweep.internal.walk.Trade;
import org.trendsweep.sweep.internal.walk.TradeStatistics;

/** One asset's rows in the tables that have a few for each asset. */
final class OutcomeRows {
    private OutcomeRows() {}

    /** Each path's statistics. */
    static void summary(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        for (AssetPath path : outcome.paths()) {
            PathRows.statistics(
                            PathRows.key(outcome, path, sink)
                                    .text(PathRows.date(outcome, path, 0))
                                    .text(PathRows.date(outcome, path, path.bars() - 1)),
                            path.performance())
                    .real(path.turnover())
                    .end();
        }
    }

    /** The lookbacks that each path chose. */
    static void lookbacks(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        for (AssetPath path : outcome.paths()) {
            Distribution chosen = path.lookbacks();
            PathRows.key(outcome, path, sink)
                    .whole(chosen.count())
                    .real(chosen.mean())
                    .real(chosen.median())
                    .real(chosen.stdev())
                    .real(chosen.min())
                    .real(chosen.max())
                    .end();
        }
    }

    /** Each path's M² over blocks of years. */
    static void horizons(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        for (AssetPath path : outcome.paths()) {
            for (int years : ReturnPath.HORIZON_YEARS) {
                Distribution m2 = Distribution.of(path.m2ByBlock(years));
                int covered = path.barsInBlocks(years);
                PathRows.key(outcome, path, sink)
                        .whole(years)
                        .whole(m2.count())
                        .real(m2.min())
                        .real(m2.q1())
                        .real(m2.median())
                        .real(m2.mean())
                        .real(m2.q3())
                        .real(m2.max())
                        .real(m2.stdev())
                        .real(m2.sharePositive())
                        .real(m2.meanNegative())
                        .real(m2.meanPositive())
                        .text(covered == 0 ? "" : PathRows.date(outcome, path, covered - 1))
                        .end();
            }
        }
    }

    /** Each path's position for the bar after the data. */
    static void signals(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        for (AssetPath path : outcome.paths()) {
            int next = path.bars();
            PathRows.key(outcome, path, sink).text(PathRows.date(outcome, path, next - 1));
            PathRows.lookback(path, next, sink).whole(path.position(next));
            PathRows.chosenRule(path, next, sink).real(path.size(next)).end();
        }
    }

    /** Each path's trades. */
    static void trades(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        for (AssetPath path : outcome.paths()) {
            Series series = outcome.asset().require();
            for (Trade trade : Trade.of(path, series, spec.study().execute())) {
                PathRows.key(outcome, path, sink)
                        .text(trade.side() > 0 ? "long" : "short")
                        .text(series.date(trade.entry()))
                        .real(trade.entryPrice())
                        .text(series.date(trade.exit()))
                        .real(trade.exitPrice())
                        .whole(trade.bars())
                        .real(trade.priceReturn())
                        .real(trade.excessReturn())
                        .text(trade.closed() ? "closed" : "open")
                        .end();
            }
        }
    }

    /** The statistics of each path's closed trades. */
    static void tradeStatistics(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        for (AssetPath path : outcome.paths()) {
            TradeStatistics of = TradeStatistics.of(
                    Trade.of(path, outcome.asset().require(), spec.study().execute()));
            PathRows.key(outcome, path, sink)
                    .whole(of.closed())
                    .real(of.winRate())
                    .real(of.profitFactor())
                    .real(of.meanWin())
                    .real(of.meanLoss())
                    .real(of.medianBars())
                    .end();
        }
    }

    /** How the asset was read, and why it was skipped if it was. */
    static void status(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        Asset asset = outcome.asset();
        sink.text(asset.name())
                .text(outcome.problem().isEmpty() ? "ok" : "skipped")
                .text(outcome.problem())
                .text(asset.firstDate())
                .text(asset.lastDate())
                .whole(asset.values())
                .whole(asset.gaps())
                .text(asset.series().map(series -> series.frequency().name()).orElse(""))
                .text(asset.file())
                .text(asset.column())
                .text(String.join(" | ", asset.warnings()))
                .end();
    }

    /** The snooping tests, if the asset had them. */
    static void snoop(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        SnoopResult result = outcome.snoop();
        if (result != null) {
            SnoopRows.cells(result, sink.text(outcome.asset().name())).end();
        }
    }

    /** The strategies that StepM found superior. */
    static void stepm(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        SnoopResult result = outcome.snoop();
        for (Strategy strategy : result == null ? List.<Strategy>of() : result.superior()) {
            sink.text(outcome.asset().name())
                    .text(strategy.rule().text())
                    .whole(strategy.lookback())
                    .end();
        }
    }
}
