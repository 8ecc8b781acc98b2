package org.trendsweep.batch.internal.report;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trendsweep.batch.internal.backtest.Backtest;
import org.trendsweep.batch.internal.backtest.CalendarYear;
import org.trendsweep.batch.internal.backtest.CommonCloses;
import org.trendsweep.batch.internal.backtest.Contribution;
import org.trendsweep.batch.internal.backtest.Drawdown;
import org.trendsweep.batch.internal.backtest.OutsideSeries;
import org.trendsweep.batch.internal.backtest.SharpeRatios;
import org.trendsweep.batch.internal.backtest.Variant;
import org.trendsweep.batch.internal.backtest.VariantResult;
import org.trendsweep.batch.internal.backtest.Wealth;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Strategy;

/** The {@code report.html} of a backtest. Every list in it has a bound, which keeps it under 5 MB. */
final class BacktestReport {
    private static final int MAX_DATES = 25_000;
    private static final int MAX_ROWS = 500;
    private static final int DRAWDOWNS = 5;

    /** With more groups than this, a table of groups by year is too wide to read. */
    private static final int MAX_GROUP_COLUMNS = 8;

    private final Findings findings;
    private final Backtest backtest;
    private final BacktestSummary summary;
    private final ReturnPath path;
    private final Map<String, Object> model = new HashMap<>();
    private final JsonObject data = new JsonObject();
    private final List<String> omissions = new ArrayList<>();

    private BacktestReport(Findings findings) {
        this.findings = findings;
        backtest = requireNonNull(findings.job().backtest());
        summary = new BacktestSummary(findings);
        path = findings.paths().get(0);
    }

    static void write(Findings findings, OutputStream out) throws IOException {
        BacktestReport report = new BacktestReport(findings);
        report.addHeadline();
        report.addCharts();
        report.addContributions();
        report.addRobustness();
        new TodaySection(findings).addTo(report.model, report.data, report.omissions);
        TradeSection.addTo(findings, report.model, report.data, report.omissions);
        report.model.putAll(ReportNotes.of(findings, report.omissions));
        Page.write("backtest", report.model, report.data, out);
    }

    /** Gives the script a table's rows. The page has the section of that name only if there are any. */
    private <T> void addRows(String name, List<T> rows, Function<T, JsonElement> cells) {
        if (rows.size() > MAX_ROWS) {
            omissions.add("The table of " + name + " stops at " + MAX_ROWS + " of " + rows.size()
                    + " rows; the output tables have all.");
        }
        model.put(name, !rows.isEmpty());
        data.add(name, Json.of(rows.stream().limit(MAX_ROWS).map(cells).toList()));
    }

    private void addHeadline() {
        String title = findings.spec().presentation().title();
        model.put("title", title.isEmpty() ? summary.subject() : StudyReport.shorten(title, 300));
        model.put("period", path.date(0) + " to " + path.date(path.bars() - 1));
        model.put("verdict", Verdict.outOfSample(findings));
        model.put("subject", title.isEmpty() ? "" : summary.subject() + ". ");
        model.put("strategies", strategies());
        data.addProperty("name", StudyReport.shorten(path.rule(), 60));
        data.add(
                "figures",
                Json.of(List.of(
                        figures(path.performance(), SharpeRatios.margin(path), path.turnover()),
                        figures(path.hold(), Double.NaN, Double.NaN))));
        addRows(
                "drawdowns",
                Drawdown.worst(path.returns(), DRAWDOWNS),
                fall -> Json.object(
                        "depth",
                        fall.depth(),
                        "peak",
                        fall.peakDate(path),
                        "trough",
                        path.date(fall.trough()),
                        "recovery",
                        fall.recoveryDate(path),
                        "bars",
                        (fall.recovery() < 0 ? path.bars() - 1 : fall.recovery()) - fall.peak()));
        List<CalendarYear> years = new ArrayList<>(CalendarYear.of(path));
        Collections.reverse(years);
        // Longer bars would each stand under one month, as if that had earned them.
        data.addProperty("monthly", Periods.months(path.market().frequency) <= 1);
        addRows(
                "years",
                years,
                year -> Json.object(
                        "year",
                        Integer.toString(year.year()),
                        "months",
                        year.months(),
                        "total",
                        year.totalReturn(),
                        "held",
                        year.holdReturn(),
                        "volatility",
                        year.volatility(),
                        "drawdown",
                        year.maxDrawdown()));
    }

    private String strategies() {
        Map<Strategy, Double> blend = findings.spec().study().blend();
        return Words.list(
                blend.entrySet().stream()
                        .map(part -> StudyReport.shorten(part.getKey().text(), 200)
                                + (blend.size() == 1 ? "" : " (" + Words.number(100 * part.getValue(), 3) + "%)"))
                        .toList(),
                50);
    }

    private JsonObject figures(Performance of, double margin, double turnover) {
        return Json.object(
                "cagr",
                of.cagr(),
                "volatility",
                path.volatility(of),
                "sharpe",
                of.sharpe(),
                "margin",
                margin,
                "sortino",
                of.sortino(),
                "drawdown",
                of.maxDrawdown(),
                "skewness",
                of.skewness(),
                "worst",
                of.min(),
                "turnover",
                turnover);
    }

    private void addCharts() {
        ReturnPath.Market market = path.market();
        TimeLines lines = new TimeLines(market.times, market.frequency, MAX_DATES);
        if (path.bars() > MAX_DATES) {
            omissions.add("Lines are thinned to about " + MAX_DATES + " dates, keeping every stretch's high and low.");
        }
        data.add("wealth", PathCharts.wealth(List.of(path), MAX_DATES));
        data.add("drawdown", PathCharts.drawdown(List.of(path), MAX_DATES));

        // The window is three years, or one if the path is too short to show three roll.
        int years = path.bars() >= market.statistics.blockBars(6) ? 3 : 1;
        int window = market.statistics.blockBars(years);
        boolean rolls =
                window >= 6 && path.bars() >= 2L * window && path.performance().exposure() > 0;
        model.put("rolling", !rolls ? (Object) false : years == 1 ? "year" : "three years");
        if (rolls) {
            data.add(
                    "rolling",
                    lines.pack(
                            List.of(
                                    () -> SharpeRatios.rolling(
                                            path.excess().get(), window, market.statistics.periodsPerYear()),
                                    () -> SharpeRatios.rolling(
                                            market.premium, window, market.statistics.periodsPerYear())),
                            1e-3));
        }

        addRows(
                "comparisons",
                backtest.comparisons(),
                of -> Json.object(
                        "series",
                        StudyReport.shorten(of.series(), 60),
                        "frequency",
                        of.frequency(),
                        "start",
                        of.start(),
                        "end",
                        of.end(),
                        "correlation",
                        of.correlation(),
                        "beta",
                        of.beta(),
                        "alpha",
                        of.alpha(),
                        "error",
                        of.alphaError(),
                        "sharpe",
                        of.sharpe(),
                        "theirSharpe",
                        of.versusSharpe(),
                        "cagr",
                        of.cagr(),
                        "theirCagr",
                        of.versusCagr()));
        data.add(
                "outside",
                Json.of(findings.spec().presentation().versus().stream()
                        .map(this::beside)
                        .toList()));
    }

    /** The growth of the strategy and of an outside series, from 1 at the first close that they share. */
    private JsonObject beside(OutsideSeries other) {
        CommonCloses closes = CommonCloses.of(path, other, CommonCloses.longerBars(path, other));
        long[] times = Arrays.stream(closes.own())
                .mapToLong(bar -> path.market().times[bar])
                .toArray();
        return Json.object(
                "name",
                StudyReport.shorten(other.name(), 60),
                "wealth",
                new TimeLines(times, path.market().frequency, MAX_DATES / 2)
                        .pack(
                                List.of(
                                        () -> logGrowth(Wealth.of(path.returns()), closes.own()),
                                        () -> logGrowth(other.wealth(), closes.other())),
                                1e-5));
    }

    private static double[] logGrowth(double[] wealth, int[] bars) {
        return Arrays.stream(bars)
                .mapToDouble(bar -> Math.log10(wealth[bar] / wealth[bars[0]]))
                .toArray();
    }

    private void addContributions() {
        List<Contribution> all = backtest.contributions();
        List<Contribution> groups = Contribution.byGroup(all);
        List<String> columns = groups.size() == 1 || groups.size() > MAX_GROUP_COLUMNS
                ? List.of()
                : groups.stream().map(Contribution::group).toList();
        model.put("sources", path.performance().exposure() == 0 ? (Object) false : summary.sources());
        data.addProperty("shorts", findings.spec().study().shortSelling());
        data.addProperty("grouped", !findings.groups().isEmpty());
        data.add(
                "groupNames",
                Json.of(columns.stream()
                        .map(name -> StudyReport.shorten(name, 40))
                        .toList()));
        addRows(
                "groups",
                groups.size() == 1 ? List.of() : groups,
                sum -> parts(StudyReport.shorten(sum.group(), 60), sum, summary.yearly(1)));
        List<Contribution> years = new ArrayList<>(Contribution.byYear(all));
        years.removeIf(year -> year.year() == Contribution.UNDATED);
        Collections.reverse(years);
        addRows("contributions", years, year -> {
            JsonObject row = parts(Integer.toString(year.year()), year, 1);
            if (!columns.isEmpty()) {
                all.stream()
                        .filter(part -> part.year() == year.year())
                        .forEach(part ->
                                row.add(Integer.toString(columns.indexOf(part.group())), Json.of(part.total())));
            }
            return row;
        });
    }

    private static JsonObject parts(String name, Contribution of, double factor) {
        return Json.object(
                "name",
                name,
                "long",
                factor * of.longSide(),
                "short",
                factor * of.shortSide(),
                "costs",
                factor * of.costs(),
                "total",
                factor * of.total());
    }

    private void addRobustness() {
        List<VariantResult> results = backtest.robustness();
        addRows(
                "variants",
                results.size() == 1 ? List.of() : results,
                of -> Json.object(
                        "name",
                        (of.test().title() + " " + StudyReport.shorten(of.value(), 60)).strip(),
                        "hold",
                        of.test() == Variant.Test.BASE,
                        "start",
                        of.start(),
                        "end",
                        of.end(),
                        "sharpe",
                        of.sharpe(),
                        "base",
                        of.baseSharpe(),
                        "cagr",
                        of.cagr(),
                        "drawdown",
                        of.maxDrawdown()));
        model.put(
                "notRun",
                backtest.omitted().isEmpty()
                        ? (Object) false
                        : StudyReport.shorten(Words.list(backtest.omitted(), 20), 3000));
    }
}
