package org.trendsweep.batch.internal.table;

import java.util.Optional;
import java.util.function.IntFunction;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/** The rows of the tables about portfolios. */
public final class PortfolioRows {
    private PortfolioRows() {}

    static TableColumn.Builder columns(TableColumn.Builder key) {
        return PathRows.statisticsColumns(key).whole("assets").real("turnover");
    }

    /** One row of {@link OutputTable#PORTFOLIO}, or the rest of one of {@link OutputTable#GROUPS}. */
    public static void summary(ReturnPath path, RowSink sink) {
        sink.text(path.rule()).text(path.window()).text(path.date(0)).text(path.date(path.bars() - 1));
        PathRows.statistics(sink, path.performance())
                .whole(path.market().members.ever())
                .real(path.turnover())
                .end();
    }

    /** One path's rows of {@link OutputTable#PORTFOLIO_PATHS}. */
    public static void bars(ReturnPath path, Optional<IntFunction<Strategy>> choices, RowSink sink) {
        ReturnPath.Market market = path.market();
        double[] excess = path.excess().get();
        for (int bar = 0; bar < excess.length; bar++) {
            sink.text(path.rule())
                    .text(path.window())
                    .text(path.date(bar))
                    .real(excess[bar] + market.riskFree[bar])
                    .real(market.premium[bar] + market.riskFree[bar])
                    .whole(market.members.counts()[bar]);
            if (choices.isPresent()) {
                Strategy followed = choices.get().apply(bar);
                sink.whole(followed.lookback()).text(followed.rule().text()).end();
            } else {
                sink.blank().blank().end();
            }
        }
    }

    /** All rows of {@link OutputTable#PORTFOLIO_GRID}. */
    public static void grid(Study study, PortfolioGrid whole, RowSink sink) {
        double[] sharpe = whole.sharpe();
        for (int row = 0; row < sharpe.length; row++) {
            Strategy strategy = study.strategies().get(row);
            sink.text(strategy.rule().text())
                    .whole(strategy.lookback())
                    .whole(whole.bars())
                    .real(sharpe[row])
                    .real(whole.holdSharpe())
                    .end();
        }
    }

    /** The row of {@link OutputTable#PORTFOLIO_SNOOP}. It is the only test of its kind, so its q-values are its p-values. */
    public static void snoop(SnoopResult result, RowSink sink) {
        SnoopRows.cells(result, sink.text("portfolio"))
                .real(result.realityCheckP())
                .real(result.spaP())
                .end();
    }
}
