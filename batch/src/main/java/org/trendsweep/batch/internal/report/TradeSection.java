package org.trendsweep.batch.internal.report;

import static org.trendsweep.batch.internal.text.Figures.fixed;
import static org.trendsweep.batch.internal.text.Figures.percent;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.walk.AssetPath;
import org.trendsweep.sweep.internal.walk.Trade;
import org.trendsweep.sweep.internal.walk.TradeStatistics;

/** The trades of a job on one asset, for the screen and for a page. A run shows those of its best path. */
final class TradeSection {
    private static final int MAX_TRADES = 2000;
    private static final int MAX_DATES = 20_000;

    private final Series series;
    private final AssetPath path;
    private final List<Trade> trades;
    private final boolean onePath;

    private TradeSection(Findings findings, AssetOutcome outcome) {
        series = outcome.asset().require();
        path = outcome.paths().get(Verdict.bestPath(findings).orElse(0));
        trades = Trade.of(path, series, findings.spec().study().execute());
        onePath = outcome.paths().size() == 1;
    }

    /** Empty if the job has several assets, lists no trades or made none. */
    static Optional<TradeSection> of(Findings findings) {
        return Optional.ofNullable(findings.sole())
                .filter(outcome -> findings.spec().listsTrades())
                .map(outcome -> new TradeSection(findings, outcome))
                .filter(section -> !section.trades.isEmpty());
    }

    String sentence() {
        TradeStatistics of = TradeStatistics.of(trades);
        String subject = onePath
                ? "It"
                : StudyReport.shorten(path.rule(), 80)
                        + (path.window().isNone()
                                ? ""
                                : " with " + path.window().text());
        if (of.closed() == 0) {
            return subject + " made one trade, which is still open.";
        }
        return subject + " closed " + Words.count(of.closed(), "trade") + ", with a median length of "
                + Figures.plain(of.medianBars()) + " bars. After costs, " + percent(of.winRate(), 0) + " won"
                + (Double.isNaN(of.profitFactor())
                        ? "."
                        : ", and the gains were " + fixed(of.profitFactor(), 2) + " times the losses.");
    }

    /** Fills {@code trades.html} and {@code today.js}, or leaves the section out. */
    static void addTo(Findings findings, Map<String, Object> model, JsonObject data, List<String> omissions) {
        of(findings).ifPresentOrElse(section -> section.fill(model, data, omissions), () -> model.put("traded", false));
    }

    private void fill(Map<String, Object> model, JsonObject data, List<String> omissions) {
        List<Trade> shown = trades.subList(Math.max(0, trades.size() - MAX_TRADES), trades.size());
        if (shown.size() < trades.size()) {
            omissions.add("The latest " + MAX_TRADES + " of " + trades.size()
                    + " trades are shown; the trades table has all.");
        }
        int first = series.size() - path.bars() - 1;
        long[] times =
                IntStream.range(first, series.size()).mapToLong(series::time).toArray();
        double[] logs = IntStream.range(first, series.size())
                .mapToDouble(bar -> Math.log10(series.price(bar)))
                .toArray();
        int[] marked = shown.stream()
                .flatMapToInt(trade -> IntStream.of(trade.entry() - first, trade.exit() - first))
                .toArray();
        model.put("traded", sentence());
        data.add("price", new TimeLines(times, series.frequency(), MAX_DATES).pack(List.of(() -> logs), 1e-7, marked));
        data.add(
                "trades",
                Json.of(shown.stream()
                        .map(trade -> Json.object(
                                "side",
                                trade.side() > 0 ? "long" : "short",
                                "entered",
                                series.date(trade.entry()),
                                "entry",
                                trade.entryPrice(),
                                "exited",
                                series.date(trade.exit()),
                                "exit",
                                trade.exitPrice(),
                                "bars",
                                trade.bars(),
                                "move",
                                (float) trade.priceReturn(),
                                "gain",
                                (float) trade.excessReturn(),
                                "status",
                                trade.closed() ? "closed" : "open"))
                        .toList()));
    }
}
