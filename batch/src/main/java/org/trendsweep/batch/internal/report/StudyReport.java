package org.trendsweep.batch.internal.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.portfolio.HoldingsHistory;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.TopScores;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.Words;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Frequency.Spacing;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Weighting;

/** {@code report.html}. Every list in it has a bound, which keeps it under 5 MB for a study of any size. */
public final class StudyReport {
    /** As many as the palette has colours. */
    private static final int MAX_CHARTED = 7;

    private static final int MAX_WINDOWS = 8;
    private static final int MAX_ROWS = 400;

    /** The values of all charts over time together, which take under 2 MB. */
    private static final int MAX_VALUES = 550_000;

    /** The lookback of Zakamulin's Figure 1. */
    private static final int WEIGHTS_LOOKBACK = 10;

    private final Findings findings;
    private final List<ReturnPath> lines;
    private final int windows;
    private final List<String> omissions = new ArrayList<>();

    /** The rules that have lines, and a key that hides them. */
    private final List<Integer> charted;

    private StudyReport(Findings findings) {
        this.findings = findings;
        lines = findings.paths();
        windows = findings.windows();
        charted = best(
                lines.size() / windows,
                MAX_CHARTED,
                rule -> IntStream.range(0, windows)
                        .mapToDouble(window -> m2(rule * windows + window))
                        .max()
                        .orElseThrow());
    }

    /** Writes it on this thread alone. */
    public static void write(Findings findings, OutputStream out) throws IOException {
        try (Engine alone = Engine.create(1, KernelMode.SCALAR)) {
            write(findings, out, alone);
        }
    }

    /** Writes it with its parts made on the engine's threads. */
    public static void write(Findings findings, OutputStream out, Engine engine) throws IOException {
        if (findings.spec().measuresLags()) {
            new LagsReport(findings).write(out);
            return;
        } else if (!findings.spec().walks()) {
            GridReport.write(findings, out);
            return;
        } else if (findings.spec().isBacktest()) {
            BacktestReport.write(findings, out);
            return;
        }
        StudyReport report = new StudyReport(findings);
        JsonObject data = report.data(engine);
        SweepSection sweep =
                new SweepSection(findings.spec().study(), findings.inSample(), report.chartedNames(), report.omissions);
        Map<String, Object> model = new HashMap<>();
        new TodaySection(findings).addTo(model, data, report.omissions);
        TradeSection.addTo(findings, model, data, report.omissions);
        model.putAll(report.model());
        sweep.addTo(model, data);
        Page.write("study", model, data, out);
    }

    static String shorten(String text, int most) {
        return text.length() > most ? text.substring(0, most - 1) + "…" : text;
    }

    private Map<String, Object> model() {
        ReturnPath longest = Collections.max(lines, Comparator.comparingInt(ReturnPath::bars));
        Map<String, Object> model = ReportNotes.of(findings, omissions);
        model.put("title", "Trend rules on " + shorten(findings.subject(), 200));
        model.put("period", longest.date(0) + " to " + longest.date(longest.bars() - 1));
        model.put("verdict", Verdict.outOfSample(findings));

        model.put("snooping", Verdict.snooping(findings));
        model.put("snooped", findings.spec().snoop() != null);

        Study study = findings.spec().study();
        model.put("outOfSample", findings.spec().fixedRules().isEmpty());
        model.put("chooses", findings.spec().chooses());
        model.put("averages", findings.spec().averages());
        model.put("snoopBenchmark", Verdict.snoopBenchmark(study));
        model.put("lookbacks", findings.spec().chooses() && findings.choices(0).isPresent());

        model.put("sized", study.targetVol().isPresent());
        model.put("weighted", study.weighting() != Weighting.EQUAL);
        model.put("ranked", study.holdTop().isPresent());
        model.put("scaled", study.portfolioVol().isPresent());
        model.put("tested", findings.snoop().isPresent());
        model.put("years", hasYears());
        model.put("groups", !findings.groups().isEmpty());
        model.put("benchmark", study.benchmark() == Benchmark.CASH ? "cash" : "buy-and-hold or over cash");
        model.put("severalAssets", findings.overview().studied() > 1);
        model.put("listsAssets", findings.sole() == null);
        model.put("severalWindows", windows > 1);
        return model;
    }

    private JsonObject data(Engine engine) {
        if (charted.size() < lines.size() / windows) {
            omissions.add("Charts show the " + MAX_CHARTED + " best of " + lines.size() / windows
                    + " rules. They were picked in hindsight, so they flatter the rest.");
        }
        if (windows > MAX_WINDOWS) {
            omissions.add("Charts over time show the first " + MAX_WINDOWS + " of " + windows + " windows.");
        }
        JsonObject[] charts = new JsonObject[Math.min(windows, MAX_WINDOWS)];
        // Each rule and buy-and-hold have up to three lines in a window.
        int dates = MAX_VALUES / (3 * (charted.size() + 1) * charts.length);
        if (lines.stream().limit(charts.length).anyMatch(line -> line.bars() > dates)) {
            omissions.add("Charts over time are thinned to at most " + Words.count(dates, "date")
                    + ", keeping each line's high and low in every stretch.");
        }
        if (findings.groups().size() > PortfolioSection.MAX_GROUPS) {
            omissions.add("The list of groups stops at " + PortfolioSection.MAX_GROUPS + "; the groups table has all.");
        }
        if (HoldingsSection.history(findings).isPresent() && findings.overview().studied() > HoldingsHistory.ASSETS) {
            omissions.add("The map of holdings shows the " + HoldingsHistory.ASSETS + " assets that were held most; "
                    + findings.spec().names().spell("paths") + " writes every position.");
        }
        List<JsonObject> summary = summary();
        AtomicReference<JsonObject> panel = new AtomicReference<>();
        // The list of assets takes longest, so it is the first task. No other adds to the omissions.
        engine.forEach(1 + charts.length, task -> {
            if (task > 0) {
                charts[task - 1] = window(task - 1, dates, engine);
            } else if (findings.sole() == null) {
                panel.set(PanelSection.of(findings, omissions));
            }
        });
        return Json.object(
                "rules",
                chartedNames(),
                "windowNames",
                lines.stream().limit(windows).map(ReturnPath::window).toList(),
                "undated",
                lines.get(0).market().frequency.spacing() == Spacing.UNDATED,
                "summary",
                summary,
                "byWindow",
                charted.stream()
                        .map(rule -> IntStream.range(0, windows)
                                .mapToObj(window -> lines.get(rule * windows + window)
                                        .performance()
                                        .m2())
                                .toList())
                        .toList(),
                "windows",
                List.of(charts),
                "weights",
                charted.stream().map(this::weights).toList(),
                "snoop",
                findings.snoop().map(StudyReport::snoop).orElse(null),
                "extraCost",
                BreakEven.isExtra(findings.spec().study()),
                "panel",
                panel.get());
    }

    private List<String> chartedNames() {
        return charted.stream().map(rule -> lines.get(rule * windows).rule()).toList();
    }

    private double m2(int line) {
        double m2 = lines.get(line).performance().m2();
        return Double.isNaN(m2) ? Double.NEGATIVE_INFINITY : m2;
    }

    /** The indices with the highest scores, in their own order. */
    private static List<Integer> best(int count, int most, IntToDoubleFunction score) {
        return Arrays.stream(TopScores.best(count, most, score))
                .sorted()
                .boxed()
                .toList();
    }

    private List<JsonObject> summary() {
        List<JsonObject> rows = new ArrayList<>();
        Map<Integer, List<String>> byLength = new LinkedHashMap<>();
        lines.stream()
                .limit(windows)
                .forEach(line -> byLength.computeIfAbsent(line.bars(), bars -> new ArrayList<>())
                        .add(line.window()));
        for (ReturnPath line : lines.subList(0, windows)) {
            List<String> sharing = byLength.remove(line.bars());
            if (sharing != null) {
                JsonObject row = row(
                        "buy-and-hold", sharing.size() == windows ? "" : String.join(", ", sharing), line, line.hold());
                Stream.of("p_value", "m2", "trades").forEach(row::remove);
                row.addProperty("hold", true);
                rows.add(row);
            }
        }
        best(lines.size(), MAX_ROWS, this::m2).forEach(line -> rows.add(row(lines.get(line))));
        if (lines.size() > MAX_ROWS) {
            omissions.add("The main table has the best " + MAX_ROWS + " of " + lines.size()
                    + " rows; the output tables have all.");
        }
        return rows;
    }

    private JsonObject row(ReturnPath line) {
        JsonObject row = row(line.rule(), line.window(), line, line.performance());
        row.add("turnover", Json.of(line.turnover()));
        row.add("break_even", Json.of(BreakEven.cost(line, findings.spec().study())));
        return row;
    }

    private static JsonObject row(String rule, String window, ReturnPath line, Performance of) {
        return Json.object(
                "rule",
                shorten(rule, 300),
                "window",
                window,
                "mean",
                of.mean(),
                "stdev",
                of.stdev(),
                "skewness",
                of.skewness(),
                "min",
                of.min(),
                "max",
                of.max(),
                "sharpe",
                of.sharpe(),
                "p_value",
                of.pValue(),
                "m2",
                of.m2(),
                "cagr",
                of.cagr(),
                "volatility",
                line.volatility(of),
                "max_drawdown",
                of.maxDrawdown(),
                "trades",
                of.trades());
    }

    private JsonObject window(int window, int dates, Engine engine) {
        boolean panel = findings.single() == null;
        JsonObject[] rules = new JsonObject[charted.size()];
        engine.forEach(rules.length, at -> {
            int path = charted.get(at) * windows + window;
            rules[at] = PathCharts.rule(lines.get(path), findings.choices(path), dates);
            rules[at].add("spread", Json.of(panel ? PanelSection.spread(findings.totals(), path) : null));
        });
        List<ReturnPath> own =
                charted.stream().map(rule -> lines.get(rule * windows + window)).toList();
        return Json.object(
                "wealth",
                PathCharts.wealth(own, dates),
                "drawdown",
                PathCharts.drawdown(own, dates),
                "rules",
                List.of(rules),
                "leftOut",
                PathCharts.leftOutOfBlocks(lines.get(window)),
                "years",
                hasYears() ? PortfolioSection.years(own) : null,
                "holdings",
                HoldingsSection.history(findings)
                        .map(history -> HoldingsSection.of(
                                history,
                                lines,
                                charted.stream()
                                        .map(rule -> rule * windows + window)
                                        .toList()))
                        .orElse(null),
                "groups",
                PortfolioSection.groups(findings, own));
    }

    private boolean hasYears() {
        return findings.single() == null && lines.get(0).market().frequency.spacing() != Spacing.UNDATED;
    }

    /** At the lookback nearest the paper's, or nearest the middle one if the study's are much longer. */
    private JsonElement weights(int rule) {
        List<Strategy> all = findings.spec().study().strategies();
        int middle = (all.get(0).lookback() + all.get(all.size() - 1).lookback()) / 2;
        int wanted = middle > 3 * WEIGHTS_LOOKBACK ? middle : WEIGHTS_LOOKBACK;
        String name = lines.get(rule * windows).rule();
        return Json.of(all.stream()
                .filter(strategy -> strategy.rule().text().equals(name))
                .min(Comparator.comparingInt(strategy -> Math.abs(strategy.lookback() - wanted)))
                .map(strategy -> Json.object(
                        "lookback", strategy.lookback(), "points", Thinning.weights(strategy.normalisedWeights())))
                .orElse(null));
    }

    private static JsonObject snoop(SnoopResult of) {
        return Json.object(
                "strategies",
                of.strategies(),
                "best",
                of.best().map(Strategy::text).orElse(""),
                "naive_p",
                of.naiveP(),
                "reality_check_p",
                of.realityCheckP(),
                "spa_p",
                of.spaP(),
                "stepm_count",
                of.superior().size(),
                "deflated_sharpe",
                of.deflatedSharpe(),
                "pbo",
                of.pbo());
    }
}
