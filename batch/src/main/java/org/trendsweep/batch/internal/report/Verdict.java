package org.trendsweep.batch.internal.report;

import static org.trendsweep.batch.internal.text.Figures.fixed;
import static org.trendsweep.batch.internal.text.Figures.percent;
import static org.trendsweep.batch.internal.text.Figures.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.backtest.SharpeRatios;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.snoop.Snoop;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** A study's answer in plain sentences. */
public final class Verdict {
    /** The level at which a finding is called one. */
    public static final double LEVEL = 0.05;

    private Verdict() {}

    /** Whether any rule beat the benchmark, by how much, and how sure that is. */
    public static List<String> outOfSample(Findings findings) {
        if (findings.spec().isBacktest()) {
            return ofBacktest(findings);
        }
        Study study = findings.spec().study();
        boolean cash = study.benchmark() == Benchmark.CASH;

        List<ReturnPath> lines = findings.paths();
        ReturnPath best = bestPath(findings).map(lines::get).orElse(null);
        if (best == null) {
            return List.of("Returns are constant, so there is no Sharpe ratio to compare.");
        }
        long winners = lines.stream().filter(line -> lead(line, study) > 0).count();
        List<String> sentences = new ArrayList<>();
        Set<String> fixed = findings.spec().fixedRules();
        sentences.add((findings.single() == null
                        ? "On the " + weighting(study) + " portfolio, "
                        : fixed.isEmpty() ? "Out of sample, " : "Over these dates, ")
                + (winners == 0 ? "no rule" : winners + " of " + Words.count(lines.size(), "test"))
                + (cash ? " beat cash." : " beat buy-and-hold's Sharpe ratio."));
        String name =
                "The best was " + best.rule() + (findings.spec().averages() ? "" : " with " + best.window()) + ": ";
        sentences.addAll(cash ? againstCash(name, best, lines.size()) : againstHold(name, best, lines.size()));
        double breakEven = study.portfolio() ? BreakEven.cost(best, study) : Double.NaN;
        if (!Double.isNaN(breakEven)) {
            sentences.add(
                    "With the same trades, its lead would vanish at " + (BreakEven.isExtra(study) ? "an extra" : "a")
                            + " cost of " + percent(breakEven, 3) + " a trade.");
        }
        if (!fixed.isEmpty()) {
            sentences.add("You fixed "
                    + Words.list(
                            fixed.stream()
                                    .map(rule -> StudyReport.shorten(rule, 80))
                                    .toList(),
                            3)
                    + " yourself, so any hindsight in that choice is in the result; snoop allows for a search.");
        }
        return sentences;
    }

    private static double lead(ReturnPath line, Study study) {
        return study.benchmark() == Benchmark.CASH
                ? line.performance().sharpe()
                : line.performance().m2();
    }

    /** The index of the path that is furthest ahead of the benchmark; empty if none has a Sharpe ratio. */
    static Optional<Integer> bestPath(Findings findings) {
        ToDoubleFunction<Integer> lead =
                path -> lead(findings.paths().get(path), findings.spec().study());
        return IntStream.range(0, findings.paths().size())
                .boxed()
                .filter(path -> !Double.isNaN(lead.applyAsDouble(path)))
                .max(Comparator.comparingDouble(lead));
    }

    /** How a fixed strategy did, how sure that is, and what the figures cannot allow for. */
    private static List<String> ofBacktest(Findings findings) {
        ReturnPath path = findings.paths().get(0);
        Performance of = path.performance();
        double margin = SharpeRatios.margin(path);
        if (Double.isNaN(margin)) {
            return List.of(
                    of.exposure() == 0
                            ? "The strategy never held a position, so there is nothing to judge."
                            : "Returns are constant, so there is no Sharpe ratio.");
        }
        List<String> sentences = new ArrayList<>();
        sentences.add("It grew by " + percent(of.cagr(), 1) + " a year, with a volatility of "
                + percent(path.volatility(of), 1) + " and a worst drawdown of " + percent(of.maxDrawdown(), 1) + ".");
        sentences.add("Its Sharpe ratio was " + fixed(of.sharpe(), 2) + ", with a 95% interval of "
                + fixed(of.sharpe() - margin, 2) + " to " + fixed(of.sharpe() + margin, 2)
                + (Math.abs(of.sharpe()) <= margin ? ", so it cannot be told from cash." : "."));
        if (findings.spec().study().benchmark() == Benchmark.HOLD && !Double.isNaN(of.pValue())) {
            sentences.add("Buy-and-hold's was " + fixed(of.holdSharpe(), 2) + ", and the difference "
                    + (of.pValue() > LEVEL ? "could well be luck" : "is unlikely to be luck") + " (p "
                    + equalTo(of.pValue()) + ").");
        }
        sentences.add(
                "You fixed this strategy yourself, so any hindsight in that choice is in these figures; snoop allows for a search.");
        return sentences;
    }

    static String weighting(Study study) {
        if (study.holdTop().isPresent()) {
            return "ranked";
        }
        return switch (study.weighting()) {
            case EQUAL -> study.targetVol().isPresent() ? "volatility-weighted" : "equal-weighted";
            case GROUP -> "group-weighted";
            case COLUMN -> "weighted";
        };
    }

    private static List<String> againstCash(String name, ReturnPath best, int tests) {
        Performance top = best.performance();
        String figures = name + "a Sharpe ratio of " + fixed(top.sharpe(), 2) + ", where buy-and-hold had "
                + fixed(top.holdSharpe(), 2) + ".";
        return top.sharpe() > 0 ? List.of(figures, luck("cash", pAgainstCash(best), tests)) : List.of(figures);
    }

    private static List<String> againstHold(String name, ReturnPath best, int tests) {
        Performance top = best.performance();
        List<String> sentences = new ArrayList<>();
        sentences.add(name
                + fixed(top.sharpe(), 2)
                + " against " + fixed(top.holdSharpe(), 2) + ", or " + percent(Math.abs(top.m2()), 1) + " a year "
                + (top.m2() > 0 ? "more" : "less") + " at equal risk.");
        if (top.m2() > 0 && top.holdSharpe() < 0) {
            sentences.add("But cash beat buy-and-hold, so any time out of the market looks like skill. "
                    + (top.sharpe() > 0
                            ? "The rule must beat cash too."
                            : "The rule did not beat cash, so it shows none."));
            if (top.sharpe() > 0) {
                // The weaker of its two leads decides.
                double againstCash = pAgainstCash(best);
                sentences.add(
                        againstCash > top.pValue()
                                ? luck("cash", againstCash, tests)
                                : luck("buy-and-hold", top.pValue(), tests));
            }
        } else if (top.m2() > 0) {
            sentences.add(luck("buy-and-hold", top.pValue(), tests));
        }
        return sentences;
    }

    /** Two-sided, like the test against buy-and-hold, that the mean excess return is zero. */
    private static double pAgainstCash(ReturnPath path) {
        double[] excess = path.excess().get();
        return PathStatistics.pValueAgainstCash(Moments.of(excess, 0, excess.length), excess.length);
    }

    private static String luck(String benchmark, double p, int tests) {
        double corrected = Math.min(1, p * tests);
        String lead = "Its lead over " + benchmark;
        String alone = "p " + equalTo(p) + " against " + benchmark;
        if (p > LEVEL) {
            return lead + " could well be luck (" + alone + ").";
        } else if (corrected > LEVEL) {
            return lead + " is significant alone (" + alone + "), but not as the best of " + tests + " (Bonferroni p "
                    + equalTo(corrected) + ").";
        }
        return lead + " is unlikely to be luck (" + alone
                + (tests > 1 ? "; Bonferroni p " + equalTo(corrected) + " as the best of " + tests : "") + ").";
    }

    /** What the snooping tests compare with. */
    static String snoopBenchmark(Study study) {
        return study.benchmark() == Benchmark.CASH
                ? "cash"
                : "buy-and-hold, and also against cash if that beat holding";
    }

    /** What is left of the best strategy once the search for it is allowed for. Empty without the snooping tests. */
    public static List<String> snooping(Findings findings) {
        SnoopOptions options = findings.spec().snoop();
        List<String> sentences = new ArrayList<>();
        if (options != null) {
            findings.snoop().ifPresent(result -> sentences.addAll(ofOne(findings, result, options.level())));
            if (!findings.spec().snoopsAssets()) {
                sentences.add(
                        sentences.isEmpty()
                                ? "The snooping tests were not run: they need " + Snoop.MIN_BARS
                                        + " scored bars of the portfolio."
                                : "As asked, only the portfolio was tested.");
            } else if (findings.totals().studied().stream().noneMatch(AssetSummary::snooped)) {
                sentences.add(
                        (sentences.isEmpty() ? "The snooping tests were not run" : "No asset has tests of its own")
                                + ": they need " + Snoop.MIN_BARS + " scored bars.");
            } else if (findings.single() == null
                    && (findings.portfolioGrid() == null || findings.overview().studied() > 1)) {
                sentences.add(ofEachAsset(findings, options.level()));
            }
        }
        return sentences;
    }

    private static String ofEachAsset(Findings findings, double level) {
        List<AssetSummary> assets = findings.totals().studied();
        return (findings.portfolioGrid() == null ? "At the " : "Asset by asset, at the ") + Figures.plain(100 * level)
                + "% level, the best strategy passes a naive test on "
                + assets.stream().filter(asset -> asset.naiveP() <= level).count() + " of "
                + Words.count(assets.stream().filter(AssetSummary::snooped).count(), "asset") + ". "
                + assets.stream().filter(asset -> asset.spaP() <= level).count()
                + " remain after allowing for the search over strategies (SPA), and "
                + Arrays.stream(findings.totals().snoopQ(AssetSummary::spaP))
                        .filter(q -> q <= level)
                        .count() + " after also allowing for the number of assets. Each is tested against "
                + snoopBenchmark(findings.spec().study()) + ".";
    }

    private static List<String> ofOne(Findings findings, SnoopResult result, double level) {
        boolean cash = findings.spec().study().benchmark() == Benchmark.CASH;
        if (result.best().isEmpty()) {
            return List.of("No strategy differs from " + (cash ? "cash" : "both cash and buy-and-hold")
                    + ", so there is nothing to test.");
        }
        return List.of(
                (findings.portfolioGrid() == null ? "The" : "For the portfolio, the") + " best of "
                        + Words.count(result.strategies(), "distinct strategy") + " in hindsight is "
                        + result.best().get().text() + ", with a naive p-value of " + probability(result.naiveP())
                        + " against " + snoopBenchmark(findings.spec().study()) + ".",
                "Allowing for the search, that becomes p " + equalTo(result.spaP()) + " (SPA): "
                        + (result.spaP() <= level ? "more than luck is likely to give" : "no more than luck could give")
                        + ". StepM finds " + Words.count(result.superior().size(), "strategy")
                        + (cash
                                ? " better than cash."
                                : " better than buy-and-hold, and than cash where cash beat holding."),
                Double.isNaN(result.deflatedSharpe())
                        ? "These returns have no deflated Sharpe ratio."
                        : "The probability that the highest Sharpe ratio is truly above zero, allowing for the search, is "
                                + (result.deflatedSharpe() > 0.99 ? "over 99%" : percent(result.deflatedSharpe(), 0))
                                + " (the deflated Sharpe ratio, which does not compare with buy-and-hold).");
    }

    private static String equalTo(double p) {
        return probability(p).startsWith("<") ? "< 0.001" : "= " + probability(p);
    }
}
