package org.trendsweep.batch.internal.report;

import static org.trendsweep.batch.internal.text.Figures.fixed;
import static org.trendsweep.batch.internal.text.Figures.percent;
import static org.trendsweep.batch.internal.text.Figures.probability;
import static org.trendsweep.batch.internal.text.Figures.signedPercent;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.InSample;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.batch.internal.study.TopScores;
import org.trendsweep.batch.internal.text.AlignedTable;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Strategy;

/** A job's findings as plain text: a screenful, however large the study. */
public final class TextSummary {
    private static final int MAX_ROWS = 24;
    private static final int BEST = 10;

    private final Findings findings;
    private final PrintWriter out;

    private TextSummary(Findings findings, PrintWriter out) {
        this.findings = findings;
        this.out = out;
    }

    public static String of(Findings findings) {
        StringWriter text = new StringWriter();
        new TextSummary(findings, new PrintWriter(text)).print();
        return text.toString();
    }

    private void print() {
        if (findings.spec().measuresLags()) {
            out.print(new LagsReport(findings).text());
        } else if (findings.spec().isBacktest()) {
            out.print(new BacktestSummary(findings).text());
        } else if (findings.spec().walks()) {
            walks();
        } else if (findings.spec().snoop() == null) {
            grid();
        } else {
            snoop();
        }
        if (findings.spec().snoop() != null) {
            out.println();
            out.print(AlignedTable.paragraph(String.join(" ", Verdict.snooping(findings))));
        }
        if (findings.spec().walks()) {
            out.println();
            out.print(new TodaySection(findings).text());
        }
        List<String> caveats = Caveats.of(findings);
        if (!caveats.isEmpty()) {
            out.println();
            out.print(AlignedTable.paragraph(String.join(" ", caveats)));
        }
        out.println();
        out.print(AlignedTable.paragraph(
                "Assumed: " + String.join("; ", findings.overview().assumptions()) + "."));
        int skipped = findings.overview().skipped();
        if (skipped > 0) {
            out.println(Words.count(skipped, "asset") + " skipped; the assets table gives the reasons.");
        }
    }

    private void walks() {
        List<ReturnPath> lines = findings.paths();
        int windows = findings.windows();
        boolean panel = findings.single() == null;
        ReturnPath longest = Collections.max(lines, Comparator.comparingInt(ReturnPath::bars));
        String weighting = Verdict.weighting(findings.spec().study());
        out.println(
                (panel ? Character.toUpperCase(weighting.charAt(0)) + weighting.substring(1) + " portfolio of " : "")
                        + findings.subject()
                        + (findings.spec().fixedRules().isEmpty() ? ", out of sample from " : ", from ")
                        + longest.date(0) + " to "
                        + longest.date(longest.bars() - 1) + "\n");
        AlignedTable table = panel
                ? new AlignedTable(2)
                        .add(
                                "rule",
                                "window",
                                "sharpe",
                                "p",
                                "M2",
                                "growth",
                                "volatility",
                                "drawdown",
                                "median M2",
                                "ahead")
                : new AlignedTable(2)
                        .add(
                                "rule",
                                "window",
                                "sharpe",
                                "p",
                                "M2",
                                "growth",
                                "volatility",
                                "drawdown",
                                "invested",
                                "trades");
        boolean oneStart = lines.stream().allMatch(line -> line.bars() == longest.bars());
        for (ReturnPath line : lines.subList(0, oneStart ? 1 : windows)) {
            Performance hold = line.hold();
            table.add(
                    "buy-and-hold",
                    oneStart ? "" : line.window(),
                    fixed(hold.sharpe(), 2),
                    "",
                    "",
                    percent(hold.cagr(), 1),
                    percent(line.volatility(hold), 1),
                    percent(hold.maxDrawdown(), 1));
        }
        for (int path : lines.size() <= MAX_ROWS
                ? IntStream.range(0, lines.size()).boxed().toList()
                : best(lines.size(), MAX_ROWS, at -> lines.get(at).performance().m2())) {
            ReturnPath line = lines.get(path);
            Performance of = line.performance();
            Distribution m2 = Distribution.of(findings.totals().m2(path));
            table.add(
                    line.rule(),
                    line.window(),
                    fixed(of.sharpe(), 2),
                    probability(of.pValue()),
                    signedPercent(of.m2(), 1),
                    percent(of.cagr(), 1),
                    percent(line.volatility(of), 1),
                    percent(of.maxDrawdown(), 1),
                    panel ? signedPercent(m2.median(), 1) : percent(of.exposure(), 0),
                    panel ? percent(m2.sharePositive(), 0) : of.trades());
        }
        out.print(table);
        out.println();
        out.print(AlignedTable.paragraph(
                (lines.size() > MAX_ROWS ? "These are the best " + MAX_ROWS + " of " + lines.size() + " rows. " : "")
                        + "M2 is the yearly return above buy-and-hold at equal risk; p tests whether the Sharpe ratio equals buy-and-hold's."
                        + (panel
                                ? " The last two columns are across assets: the median, and the share that beat holding."
                                : "")));
        out.println();
        out.print(AlignedTable.paragraph(String.join(" ", Verdict.outOfSample(findings))));
        TradeSection.of(findings).ifPresent(trades -> out.print(AlignedTable.paragraph(trades.sentence())));
    }

    private void grid() {
        List<Strategy> strategies = findings.spec().study().strategies();
        InSample inSample = findings.inSample();
        double[] sharpe = inSample.sharpe();
        PortfolioGrid portfolioGrid = findings.portfolioGrid();
        out.println(findings.subject() + ", the best of " + Words.count(sharpe.length, "strategy") + " in sample\n");
        AlignedTable table = new AlignedTable(1)
                .add(
                        "rule",
                        "lookback",
                        portfolioGrid != null
                                ? "portfolio's sharpe"
                                : findings.single() == null ? "mean sharpe" : "sharpe",
                        portfolioGrid != null ? "volatility" : "");
        table.add("buy-and-hold", "", fixed(findings.holdSharpe(), 2));
        best(sharpe.length, BEST, at -> sharpe[at])
                .forEach(at -> table.add(
                        strategies.get(at).rule().text(),
                        strategies.get(at).lookback(),
                        fixed(sharpe[at], 2),
                        portfolioGrid != null ? percent(portfolioGrid.volatility(at), 1) : ""));
        out.print(table);
        out.println("\nThese were picked in hindsight. run tests them out of sample, and snoop allows for the search.");
        List<String> lasting = new Persistence(inSample, strategies).sentences();
        if (!lasting.isEmpty()) {
            out.println();
            out.print(AlignedTable.paragraph(String.join(" ", lasting)));
        }
    }

    private void snoop() {
        List<AssetSummary> assets = findings.totals().studied();
        out.println(findings.subject() + ", tests for data snooping"
                + (!findings.spec().snoopsAssets()
                        ? " on the portfolio"
                        : assets.size() > BEST ? "; the " + BEST + " with the strongest evidence" : "")
                + "\n");
        AlignedTable table = new AlignedTable(2).add("asset", "best strategy", "naive p", "Reality Check p", "SPA p");
        if (findings.spec().snoopsAssets()) {
            best(assets.size(), BEST, at -> -assets.get(at).spaP()).stream()
                    .map(assets::get)
                    .forEach(asset -> table.add(
                            asset.name(),
                            asset.snoopBest(),
                            probability(asset.naiveP()),
                            probability(asset.realityCheckP()),
                            probability(asset.spaP())));
        } else {
            findings.snoop()
                    .ifPresent(result -> table.add(
                            "portfolio",
                            result.best().map(Strategy::text).orElse(""),
                            probability(result.naiveP()),
                            probability(result.realityCheckP()),
                            probability(result.spaP())));
        }
        out.print(table);
        out.println();
        out.print(AlignedTable.paragraph(
                "Each p is against " + Verdict.snoopBenchmark(findings.spec().study()) + "."));
    }

    private static List<Integer> best(int count, int most, IntToDoubleFunction score) {
        return Arrays.stream(TopScores.best(count, most, score)).boxed().toList();
    }
}
