package org.trendsweep.batch.internal.study;

import static org.trendsweep.batch.internal.text.Figures.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/** Says in words what a study's results rest on. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(JobSpec asked, JobSpec fitted, Frequency frequency, List<AssetSummary> assets) {
        Study study = fitted.study();
        List<String> phrases = new ArrayList<>();
        int shortest = Integer.MAX_VALUE;
        int longest = 0;
        for (Strategy strategy : study.strategies()) {
            shortest = Math.min(shortest, strategy.lookback());
            longest = Math.max(longest, strategy.lookback());
        }
        phrases.add(frequency.name() + " bars, " + plain(frequency.periodsPerYear()) + " a year");
        counted(assets).ifPresent(phrases::add);
        phrases.add(
                Words.count(study.strategies().size(), "strategy") + " with lookbacks " + shortest + " to " + longest);
        if (fitted.walks()) {
            phrases.add("lookback chosen by " + study.objective().name().toLowerCase(Locale.ROOT) + " every "
                    + (study.refit() == 1 ? "bar" : study.refit() + " bars"));
            if (!study.windows().equals(asked.study().windows())) {
                phrases.add("the default 10-year windows shrunk to "
                        + Words.count(study.windows().get(0).bars(frequency), "bar") + ", a third of the data");
            }
        }
        phrases.add("cost " + plain(100 * study.cost()) + "% a trade");
        phrases.add((study.shortSelling() ? "short" : "cash") + " on Sell");
        phrases.add("traded "
                + (study.delay() == 0
                        ? "at the signal's close"
                        : Words.count(study.delay(), "bar") + " after the signal"));
        phrases.add(share(
                assets,
                AssetSummary::totalReturns,
                "total returns",
                "returns from prices alone (no dividends unless the prices are adjusted)"));
        phrases.add(share(
                assets,
                AssetSummary::riskFree,
                "cash earns the risk-free rate",
                "no risk-free rate, so cash earns nothing"));
        return phrases;
    }

    private static Optional<String> counted(List<AssetSummary> assets) {
        List<AssetSummary> counted = assets.stream()
                .filter(asset -> !Double.isNaN(asset.countedBars()))
                .toList();
        return counted.stream()
                .findFirst()
                .map(first -> "yearly figures use the bars a year counted from the dates, "
                        + (assets.size() == 1
                                ? "about "
                                : "for " + Words.count(counted.size(), "asset") + " such as "
                                        + Words.printable(first.name()) + " with ")
                        + plain(Math.rint(10 * first.countedBars()) / 10));
    }

    private static String share(List<AssetSummary> assets, Predicate<AssetSummary> has, String with, String without) {
        long count = assets.stream().filter(has).count();
        return count == 0
                ? without
                : count == assets.size() ? with : with + " for " + count + " of " + assets.size() + " assets";
    }
}
