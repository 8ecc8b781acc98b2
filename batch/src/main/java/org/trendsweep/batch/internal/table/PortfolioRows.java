package org.trendsweep.batch.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.trendsweep.batch.internal.backtest.CalendarYear;
import org.trendsweep.batch.internal.backtest.Comparison;
import org.trendsweep.batch.internal.backtest.Contribution;
import org.trendsweep.batch.internal.backtest.VariantResult;
import org.trendsweep.batch.internal.holdings.Holding;
import org.trendsweep.batch.internal.holdings.LastPrice;
import org.trendsweep.batch.internal.lags.Autocorrelations;
import org.trendsweep.batch.internal.lags.Gains;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.sweep.Strategy;

/** The rows of the tables about portfolios, and about the panel as a whole. */
public final class PortfolioRows {
    private PortfolioRows() {}

    static TableColumn.Builder columns(TableColumn.Builder key) {
        return PathRows.statisticsColumns(key).whole("assets").real("turnover", "volatility");
    }

    /** One row of {@link OutputTable#PORTFOLIO}, or the rest of one of {@link OutputTable#GROUPS}. */
    static void summary(ReturnPath path, RowSink sink) {
        sink.text(path.rule()).text(path.window()).text(path.date(0)).text(path.date(path.bars() - 1));
        PathRows.statistics(sink, path.performance())
                .whole(path.market().members.ever())
                .real(path.turnover())
                .real(path.volatility(path.performance()))
                .end();
    }

    /** One path's rows of {@link OutputTable#PORTFOLIO_PATHS}. */
    static List<Consumer<RowSink>> bars(ReturnPath path, Optional<IntFunction<Strategy>> choices) {
        double[] excess = path.excess().get();
        List<Consumer<RowSink>> slices = new ArrayList<>();
        for (int first = 0; first < excess.length; first += Slices.ROWS) {
            int from = first;
            slices.add(sink -> slice(path, excess, choices, from, sink));
        }
        return slices;
    }

    private static void slice(
            ReturnPath path, double[] excess, Optional<IntFunction<Strategy>> choices, int from, RowSink sink) {
        ReturnPath.Market market = path.market();
        for (int bar = from; bar < Math.min(from + Slices.ROWS, excess.length); bar++) {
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
    static void grid(SettledJob job, RowSink sink) {
        PortfolioGrid grid = job.portfolioGrid();
        if (grid == null) {
            return;
        }
        double[] sharpe = grid.sharpe();
        for (int row = 0; row < sharpe.length; row++) {
            Strategy strategy = job.spec().study().strategies().get(row);
            sink.text(strategy.rule().text())
                    .whole(strategy.lookback())
                    .whole(grid.bars())
                    .real(sharpe[row])
                    .real(grid.holdSharpe())
                    .real(grid.volatility(row))
                    .end();
        }
    }

    /** The row of {@link OutputTable#PORTFOLIO_SNOOP}. It is the only test of its kind, so its q-values are its p-values. */
    static void snoop(SettledJob job, RowSink sink) {
        Optional.ofNullable(job.portfolioGrid())
                .flatMap(PortfolioGrid::snoop)
                .ifPresent(result -> SnoopRows.cells(result, sink.text("portfolio"))
                        .real(result.realityCheckP())
                        .real(result.spaP())
                        .end());
    }

    /** One asset's rows of {@link OutputTable#HOLDINGS}. */
    public static void holdings(List<Holding> holdings, RowSink sink) {
        for (Holding of : holdings) {
            LastPrice price = of.price();
            sink.text(price.asset())
                    .text(of.rule())
                    .text(of.window())
                    .text(price.date())
                    .real(price.close())
                    .real(of.weight())
                    .real(of.previousWeight())
                    .real(of.change())
                    .real(of.flipPrice())
                    .whole(price.ageDays())
                    .text(price.status().text())
                    .end();
        }
    }

    /** All rows of {@link OutputTable#YEARS}. */
    static void years(ReturnPath path, RowSink sink) {
        for (CalendarYear of : CalendarYear.of(path)) {
            sink.whole(of.year())
                    .whole(of.bars())
                    .real(of.totalReturn())
                    .real(of.holdReturn())
                    .real(of.volatility())
                    .real(of.maxDrawdown())
                    .end();
        }
    }

    /** All rows of {@link OutputTable#CONTRIBUTIONS}. */
    static void contributions(SettledJob job, RowSink sink) {
        for (Contribution of : requireNonNull(job.backtest()).contributions()) {
            (of.year() == Contribution.UNDATED ? sink.blank() : sink.whole(of.year()))
                    .text(of.group())
                    .real(of.longSide())
                    .real(of.shortSide())
                    .real(of.costs())
                    .real(of.total())
                    .end();
        }
    }

    /** All rows of {@link OutputTable#ROBUSTNESS}. */
    static void robustness(SettledJob job, RowSink sink) {
        for (VariantResult of : requireNonNull(job.backtest()).robustness()) {
            sink.text(of.test().text())
                    .text(of.value())
                    .text(of.start())
                    .text(of.end())
                    .real(of.sharpe())
                    .real(of.cagr())
                    .real(of.maxDrawdown())
                    .real(of.baseSharpe())
                    .text(of.strategy())
                    .end();
        }
    }

    /** All rows of {@link OutputTable#VERSUS}. */
    static void versus(SettledJob job, RowSink sink) {
        for (Comparison of : requireNonNull(job.backtest()).comparisons()) {
            sink.text(of.series())
                    .text(of.frequency())
                    .text(of.start())
                    .text(of.end())
                    .whole(of.bars())
                    .real(of.correlation())
                    .real(of.beta())
                    .real(of.alpha())
                    .real(of.alphaError())
                    .real(of.sharpe())
                    .real(of.versusSharpe())
                    .real(of.cagr())
                    .real(of.versusCagr())
                    .end();
        }
    }

    /** All rows of {@link OutputTable#LAGS}. */
    static void lags(SettledJob job, RowSink sink) {
        Autocorrelations found = requireNonNull(job.autocorrelations());
        double[] fitted = found.fittedWeights();
        found.lags()
                .forEach(of -> sink.whole(of.lag())
                        .real(of.autocorrelation())
                        .real(of.standardError())
                        .real(fitted[of.lag() - 1])
                        .end());
    }

    /** All rows of {@link OutputTable#GAINS}. */
    static void gains(SettledJob job, RowSink sink) {
        for (Gains of : Gains.of(job.spec().study(), requireNonNull(job.autocorrelations()))) {
            for (int lag = 0; lag < of.gains().length; lag++) {
                sink.text(of.strategy())
                        .whole(lag + 1)
                        .real(of.weights()[lag])
                        .real(of.gains()[lag])
                        .end();
            }
        }
    }
}
