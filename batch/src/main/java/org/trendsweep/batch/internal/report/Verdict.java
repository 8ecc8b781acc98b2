package org.trendsweep.batch.internal.report;

import static org.trendsweep.batch.internal.text.Figures.fixed;
import static org.trendsweep.batch.internal.text.Figures.percent;
import static org.trendsweep.batch.internal.text.Figures.probability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.Findings;
import org.trendsweep.batch.internal.study.ReturnPath;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.internal.BuyAndHold;
import org.trendsweep.sweep.internal.Moments;

/** A study's answer in plain sentences. */
public final class Verdict {
    /** The level at which a finding is called one. */
    public static final double LEVEL = 0.05;

    private Verdict() {}

    /** Whether any rule beat buy-and-hold out of sample, by how much, and how sure that is. */
    public static List<String> outOfSample(Findings findings) {
        List<ReturnPath> lines = findings.paths();
        ReturnPath best = lines.stream()
                .filter(line -> !Double.isNaN(line.performance().m2()))
                .max(Comparator.comparingDouble(line -> line.performance().m2()))
                .orElse(null);
        if (best == null) {
            return List.of("Returns are constant, so there is no Sharpe ratio to compare.");
        }
        Performance top = best.performance();
        long winners =
                lines.stream().filter(line -> line.performance().m2() > 0).count();
        String what = findings.single() == null ? "On the equal-weighted portfolio, " : "Out of sample, ";
        List<String> sentences = new ArrayList<>();
        sentences.add(what
                + (winners == 0
                        ? "no rule beat buy-and-hold's Sharpe ratio"
                        : winners + " of " + Words.count(lines.size(), "test") + " beat buy-and-hold's Sharpe ratio")
                + ".");
        sentences.add("The best was " + best.rule() + " with " + best.window() + ": " + fixed(top.sharpe(), 2)
                + " against " + fixed(top.holdSharpe(), 2) + ", or " + percent(Math.abs(top.m2()), 1) + " a year "
                + (top.m2() > 0 ? "more" : "less") + " at equal risk.");
        if (winners > 0) {
            double p = top.pValue();
            if (top.holdSharpe() < 0) {
                double againstCash = pAgainstCash(best);
                sentences.add("But cash beat buy-and-hold, so any time out of the market looks like skill."
                        + (top.sharpe() > 0
                                ? " The rule must beat cash too (p " + equalTo(againstCash) + ")."
                                : " The rule did not beat cash, so it shows none."));
                p = Math.max(p, againstCash);
            }
            if (top.holdSharpe() >= 0 || top.sharpe() > 0) {
                sentences.add(luck(p, lines.size()));
            }
        }
        return sentences;
    }

    /** Two-sided, like the test against buy-and-hold, that the mean excess return is zero. */
    private static double pAgainstCash(ReturnPath path) {
        double[] excess = path.excess().get();
        return BuyAndHold.pValueAgainstCash(Moments.of(excess, 0, excess.length), excess.length);
    }

    private static String luck(double p, int tests) {
        double corrected = Math.min(1, p * tests);
        if (p > LEVEL) {
            return "That lead could well be luck (p = " + probability(p) + ").";
        } else if (corrected > LEVEL) {
            return "Alone that is significant (p " + equalTo(p) + "), but not as the best of " + tests
                    + " (Bonferroni p " + equalTo(corrected) + ").";
        }
        return "That is unlikely to be luck (p " + equalTo(p)
                + (tests > 1 ? "; Bonferroni p " + equalTo(corrected) + " as the best of " + tests : "") + ").";
    }

    /** What is left of the best strategy once the search for it is allowed for. Empty without the snooping tests. */
    public static List<String> snooping(Findings findings) {
        SnoopOptions options = findings.spec().snoop();
        AssetOutcome single = findings.single();
        SnoopResult result = single == null ? null : single.snoop();
        if (options == null) {
            return List.of();
        } else if (result == null) {
            List<AssetSummary> assets = findings.totals().studied();
            double level = options.level();
            return List.of("At the " + Figures.plain(100 * level) + "% level, the best strategy passes a naive test on "
                    + assets.stream().filter(asset -> asset.naiveP() <= level).count() + " of " + findings.subject()
                    + ". "
                    + assets.stream().filter(asset -> asset.spaP() <= level).count()
                    + " remain after allowing for the search over strategies (SPA), and "
                    + Arrays.stream(findings.totals().snoopQ(AssetSummary::spaP))
                            .filter(q -> q <= level)
                            .count() + " after also allowing for the number of assets.");
        } else if (result.best().isEmpty()) {
            return List.of("No strategy differs from both cash and buy-and-hold, so there is nothing to test.");
        }
        return List.of(
                "The best of " + Words.count(result.strategies(), "distinct strategy") + " in hindsight is "
                        + result.best().get().text() + ", with a naive p-value of " + probability(result.naiveP())
                        + ".",
                "Allowing for the search, p " + equalTo(result.spaP()) + " (SPA): "
                        + (result.spaP() <= options.level()
                                ? "more than luck is likely to give"
                                : "no more than luck could give")
                        + ". StepM finds " + Words.count(result.superior().size(), "strategy")
                        + " better than buy-and-hold, and than cash where cash beat holding.",
                "The deflated Sharpe ratio, " + fixed(result.deflatedSharpe(), 2)
                        + ", compares with zero and not with buy-and-hold.");
    }

    private static String equalTo(double p) {
        return probability(p).startsWith("<") ? "< 0.001" : "= " + probability(p);
    }
}
