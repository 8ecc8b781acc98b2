package org.trendsweep.batch.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.internal.support.Times;
import org.trendsweep.sweep.internal.walk.AssetPath;

/** The cells that tables about out-of-sample paths share. */
public final class PathRows {
    private PathRows() {}

    /** One path's rows of {@link OutputTable#PATHS}, in slices that any thread may write. */
    public static List<Consumer<RowSink>> slices(AssetOutcome outcome, AssetPath path) {
        double[] excess = path.excessReturns();
        List<Consumer<RowSink>> slices = new ArrayList<>();
        for (int first = 0; first < excess.length; first += Slices.ROWS) {
            int from = first;
            slices.add(sink -> {
                for (int bar = from; bar < Math.min(from + Slices.ROWS, excess.length); bar++) {
                    key(outcome, path, sink).text(date(outcome, path, bar));
                    lookback(path, bar, sink).whole(path.position(bar)).real(excess[bar] + path.riskFree(bar));
                    chosenRule(path, bar, sink).real(path.size(bar)).end();
                }
            });
        }
        return slices;
    }

    /** Empty where nothing is chosen, as is {@link #chosenRule}. */
    static RowSink lookback(AssetPath path, int bar, RowSink sink) {
        return path.window().isNone()
                ? sink.blank()
                : sink.whole(path.strategy(bar).lookback());
    }

    static RowSink chosenRule(AssetPath path, int bar, RowSink sink) {
        return path.window().isNone()
                ? sink.blank()
                : sink.text(path.strategy(bar).rule().text());
    }

    static RowSink key(AssetOutcome outcome, AssetPath path, RowSink sink) {
        return sink.text(outcome.asset().name())
                .text(path.rule())
                .text(path.window().text());
    }

    static String date(AssetOutcome outcome, AssetPath path, int bar) {
        return Times.format(
                path.time(bar), requireNonNull(outcome.result()).series().frequency());
    }

    /** Adds a path's first and last date, and then the columns of {@link #statistics}. */
    static TableColumn.Builder statisticsColumns(TableColumn.Builder columns) {
        return columns.text("start", "end")
                .whole("bars")
                .real("mean", "stdev", "skewness", "min", "max", "sharpe", "hold_sharpe", "p_value", "m2")
                .real("sortino", "cagr", "max_drawdown", "exposure")
                .whole("trades");
    }

    static RowSink statistics(RowSink sink, Performance of) {
        moments(sink.whole(of.bars()), of).real(of.sharpe());
        return afterSharpe(sink, of).whole(of.trades());
    }

    /** The columns from {@code mean} to {@code max}. */
    static RowSink moments(RowSink sink, Performance of) {
        return sink.real(of.mean())
                .real(of.stdev())
                .real(of.skewness())
                .real(of.min())
                .real(of.max());
    }

    /** The columns from {@code hold_sharpe} to {@code exposure}. */
    static RowSink afterSharpe(RowSink sink, Performance of) {
        return sink.real(of.holdSharpe())
                .real(of.pValue())
                .real(of.m2())
                .real(of.sortino())
                .real(of.cagr())
                .real(of.maxDrawdown())
                .real(of.exposure());
    }
}
