package org.trendsweep.batch.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.trendsweep.batch.internal.study.ReturnPath;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.GridScore;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.Times;

/** Results as the rows of {@link OutputTable}, without the late columns. */
public final class ResultRows {
    /** The block lengths of Zakamulin's Table 4. */
    public static final List<Integer> HORIZON_YEARS = List.of(5, 10);

    private ResultRows() {}

    public static void asset(Asset asset, String problem, RowSink sink) {
        sink.text(asset.name())
                .text(problem.isEmpty() ? "ok" : "skipped")
                .text(problem)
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

    /** All strategies in order or, if {@code top} is above 0, that many with the highest Sharpe ratios, best first. */
    public static void grid(AssetResult result, int top, RowSink sink) {
        List<GridScore> scores = top == 0
                ? result.grid()
                : result.grid().stream()
                        .sorted(Comparator.comparingDouble(score -> -score.sharpe() + 0.0))
                        .limit(top)
                        .toList();
        for (GridScore score : scores) {
            sink.text(result.series().name())
                    .text(score.strategy().rule().text())
                    .whole(score.strategy().lookback())
                    .whole(score.bars())
                    .real(score.sharpe())
                    .whole(score.trades())
                    .end();
        }
    }

    /** The rows of the four tables that describe each path. */
    public static void walks(AssetResult result, Function<OutputTable, RowSink> sinks) {
        Series series = result.series();
        String end = Times.format(series.time(series.size() - 1), series.frequency());
        for (OutOfSample path : result.paths()) {
            performance(
                            key(series, path, sinks.apply(OutputTable.SUMMARY))
                                    .text(Times.format(path.time(0), series.frequency()))
                                    .text(end),
                            path.performance())
                    .end();
            Distribution chosen = path.lookbacks();
            key(series, path, sinks.apply(OutputTable.LOOKBACKS))
                    .whole(chosen.count())
                    .real(chosen.mean())
                    .real(chosen.median())
                    .real(chosen.stdev())
                    .real(chosen.min())
                    .real(chosen.max())
                    .end();
            Strategy next = path.strategy(path.bars());
            key(series, path, sinks.apply(OutputTable.SIGNALS))
                    .text(end)
                    .whole(next.lookback())
                    .whole(path.position(path.bars()))
                    .text(next.rule().text())
                    .end();
            for (int years : HORIZON_YEARS) {
                double[] blocks = path.m2ByBlock(years);
                Distribution m2 = Distribution.of(blocks);
                key(series, path, sinks.apply(OutputTable.HORIZONS))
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
                        .end();
            }
        }
    }

    /** Some bars of one path, given its excess returns. */
    public static void bars(Series series, OutOfSample path, double[] excess, int from, int to, RowSink sink) {
        for (int bar = from; bar < to; bar++) {
            Strategy strategy = path.strategy(bar);
            key(series, path, sink)
                    .text(Times.format(path.time(bar), series.frequency()))
                    .whole(strategy.lookback())
                    .whole(path.position(bar))
                    .real(excess[bar] + path.riskFree(bar))
                    .text(strategy.rule().text())
                    .end();
        }
    }

    public static void snoop(String asset, SnoopResult result, Function<OutputTable, RowSink> sinks) {
        RowSink sink = sinks.apply(OutputTable.SNOOP).text(asset).whole(result.strategies());
        result.best()
                .ifPresentOrElse(
                        best -> sink.text(best.rule().text()).whole(best.lookback()),
                        () -> sink.blank().blank());
        sink.real(result.naiveP())
                .real(result.realityCheckP())
                .real(result.spaP())
                .whole(result.superior().size())
                .real(result.deflatedSharpe())
                .real(result.pbo())
                .real(result.spaLowerP())
                .real(result.spaUpperP())
                .real(result.bestSharpe())
                .real(result.blockLength())
                .whole(result.bars())
                .end();
        for (Strategy strategy : result.superior()) {
            sinks.apply(OutputTable.STEPM)
                    .text(asset)
                    .text(strategy.rule().text())
                    .whole(strategy.lookback())
                    .end();
        }
    }

    public static void portfolio(ReturnPath line, int assets, RowSink sink) {
        performance(
                        sink.text(line.rule())
                                .text(line.window())
                                .text(line.date(0))
                                .text(line.date(line.bars() - 1)),
                        line.performance())
                .whole(assets)
                .end();
    }

    private static RowSink key(Series series, OutOfSample path, RowSink sink) {
        return sink.text(series.name()).text(path.rule()).text(path.window().text());
    }

    private static RowSink performance(RowSink sink, Performance of) {
        return sink.whole(of.bars())
                .real(of.mean())
                .real(of.stdev())
                .real(of.skewness())
                .real(of.min())
                .real(of.max())
                .real(of.sharpe())
                .real(of.holdSharpe())
                .real(of.pValue())
                .real(of.m2())
                .real(of.sortino())
                .real(of.cagr())
                .real(of.maxDrawdown())
                .real(of.exposure())
                .whole(of.trades());
    }
}
