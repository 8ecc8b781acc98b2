package org.trendsweep.batch.internal.report;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.batch.internal.text.Figures.fixed;
import static org.trendsweep.batch.internal.text.Figures.percent;
import static org.trendsweep.batch.internal.text.Figures.signedPercent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trendsweep.batch.internal.backtest.Backtest;
import org.trendsweep.batch.internal.backtest.CalendarYear;
import org.trendsweep.batch.internal.backtest.Comparison;
import org.trendsweep.batch.internal.backtest.Contribution;
import org.trendsweep.batch.internal.backtest.Drawdown;
import org.trendsweep.batch.internal.backtest.Variant;
import org.trendsweep.batch.internal.backtest.VariantResult;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.text.AlignedTable;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Performance;

/** The part of a backtest's screenful that is about its strategy. */
final class BacktestSummary {
    private static final int DRAWDOWNS = 3;
    private static final int YEARS = 8;

    /** The most rows of one test of robustness that fit on a line. */
    private static final int VARIANTS = 6;

    private final Findings findings;
    private final Backtest backtest;
    private final ReturnPath path;

    BacktestSummary(Findings findings) {
        this.findings = findings;
        backtest = requireNonNull(findings.job().backtest());
        path = findings.paths().get(0);
    }

    /** The strategy's name, and what it was tested on. */
    String subject() {
        return StudyReport.shorten(Words.printable(path.rule()), 200) + " on "
                + StudyReport.shorten(findings.subject(), 200);
    }

    String text() {
        String title = findings.spec().presentation().title();
        List<String> sentences = Verdict.outOfSample(findings);
        List<String> details = new ArrayList<>(List.of(sources()));
        TradeSection.of(findings).ifPresent(trades -> details.add(trades.sentence()));
        backtest.comparisons().forEach(comparison -> details.add(sentence(comparison)));
        return Stream.of(
                        (title.isEmpty() ? "" : AlignedTable.paragraph(title))
                                + AlignedTable.paragraph(
                                        subject() + ", from " + path.date(0) + " to " + path.date(path.bars() - 1)),
                        figures(),
                        AlignedTable.paragraph(String.join(" ", sentences)),
                        drawdowns(),
                        years(),
                        AlignedTable.paragraph(String.join(" ", details)),
                        robustness())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private String figures() {
        AlignedTable table = new AlignedTable(1).add("", "growth", "volatility", "sharpe", "drawdown");
        for (Performance of : List.of(path.performance(), path.hold())) {
            table.add(
                    table.rows() == 1 ? StudyReport.shorten(path.rule(), 50) : "buy-and-hold",
                    percent(of.cagr(), 1),
                    percent(path.volatility(of), 1),
                    fixed(of.sharpe(), 2),
                    percent(of.maxDrawdown(), 1));
        }
        return table.toString();
    }

    private String drawdowns() {
        AlignedTable table = new AlignedTable(0).add("drawdown", "peak", "trough", "recovered");
        Drawdown.worst(path.returns(), DRAWDOWNS)
                .forEach(fall -> table.add(
                        percent(fall.depth(), 1),
                        fall.peakDate(path),
                        path.date(fall.trough()),
                        fall.recoveryDate(path)));
        return table.rows() == 1 ? "" : table.toString();
    }

    private String years() {
        List<CalendarYear> all = CalendarYear.of(path);
        List<CalendarYear> last = all.subList(Math.max(0, all.size() - YEARS), all.size());
        return last.isEmpty()
                ? ""
                : new AlignedTable(1)
                        .add(row("year", last.stream().map(CalendarYear::year)))
                        .add(row("return", last.stream().map(year -> percent(year.totalReturn(), 1))))
                        .toString();
    }

    private static Object[] row(String name, Stream<?> cells) {
        return Stream.concat(Stream.of(name), cells).toArray();
    }

    /** A sum of returns over the whole path, for a mean year. */
    double yearly(double sum) {
        return sum * path.market().statistics.periodsPerYear() / path.bars();
    }

    /** What the two sides earned and what costs took, with the best and the worst group. */
    String sources() {
        List<Contribution> groups = Contribution.byGroup(backtest.contributions());
        Contribution all = groups.stream().reduce(Contribution::plus).orElseThrow();
        Contribution worst = groups.get(groups.size() - 1);
        return "In a mean year, long positions added " + percent(yearly(all.longSide()), 1) + " above cash"
                + (findings.spec().study().shortSelling()
                        ? " and short ones " + percent(yearly(all.shortSide()), 1)
                        : "")
                + ", and costs took " + percent(-yearly(all.costs()), 2) + "."
                + (groups.size() == 1
                        ? ""
                        : " The most came from "
                                + StudyReport.shorten(groups.get(0).group(), 40) + " ("
                                + signedPercent(yearly(groups.get(0).total()), 1) + "), and the least from "
                                + StudyReport.shorten(worst.group(), 40) + " ("
                                + signedPercent(yearly(worst.total()), 1) + ").");
    }

    private static String sentence(Comparison of) {
        return "Against " + StudyReport.shorten(of.series(), 40) + " (" + of.frequency() + ", from " + of.start()
                + "): correlation " + fixed(of.correlation(), 2) + ", beta " + fixed(of.beta(), 2) + ", alpha "
                + signedPercent(of.alpha(), 1) + " a year.";
    }

    private String robustness() {
        Map<Variant.Test, List<VariantResult>> tests = backtest.robustness().stream()
                .skip(1)
                .collect(Collectors.groupingBy(VariantResult::test, TreeMap::new, Collectors.toList()));
        AlignedTable table = new AlignedTable(2);
        tests.forEach((test, results) -> table.add(
                test.title(),
                results.size() <= VARIANTS
                        ? results.stream().map(BacktestSummary::item).collect(Collectors.joining("   "))
                        : "from " + item(Collections.min(results, Comparator.comparingDouble(VariantResult::sharpe)))
                                + " to "
                                + item(Collections.max(results, Comparator.comparingDouble(VariantResult::sharpe)))));
        boolean later = backtest.robustness().stream()
                .anyMatch(result ->
                        result.test() != Variant.Test.DECADE && !result.start().equals(path.date(0)));
        return tests.isEmpty()
                ? ""
                : AlignedTable.paragraph("The Sharpe ratio with one thing changed"
                                + (later ? " (some start later; the robustness table has their dates):" : ":"))
                        + table
                        + (backtest.omitted().isEmpty()
                                ? ""
                                : AlignedTable.paragraph("Not run: " + Words.list(backtest.omitted(), 2) + "."));
    }

    private static String item(VariantResult result) {
        return StudyReport.shorten(result.value(), 20) + ": " + fixed(result.sharpe(), 2);
    }
}
