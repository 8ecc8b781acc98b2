package org.trendsweep.batch.internal.findings;

import static org.trendsweep.batch.internal.text.Figures.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.HoldTop;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Weighting;
import org.trendsweep.sweep.internal.model.StandardReturns;
import org.trendsweep.sweep.internal.model.Volatility;

/** Says in words what a study's results rest on. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(JobSpec asked, JobSpec fitted, Frequency frequency, List<AssetSummary> assets) {
        Study study = fitted.study();
        if (fitted.measuresLags()) {
            return ofLags(frequency, assets);
        }
        List<String> phrases = new ArrayList<>();
        int shortest = Integer.MAX_VALUE;
        int longest = 0;
        for (Strategy strategy : study.strategies()) {
            shortest = Math.min(shortest, strategy.lookback());
            longest = Math.max(longest, strategy.lookback());
        }
        phrases.add(frequency.name() + " bars, " + plain(frequency.periodsPerYear()) + " a year");
        counted(assets).ifPresent(phrases::add);
        phrases.add(Words.count(study.strategies().size(), "strategy")
                + (shortest == longest ? " with lookback " : " with lookbacks " + shortest + " to ")
                + longest);
        if (fitted.isBacktest()) {
            if (study.blend().size() > 1) {
                phrases.add("each asset holds the weighted mean of their forecasts");
            }
        } else if (fitted.walks() && fitted.averages()) {
            phrases.add("each rule holds the mean of its positions at all lookbacks");
        } else if (fitted.walks()) {
            phrases.add(
                    !fitted.chooses()
                            ? "no lookback is chosen"
                            : (fitted.portfolioChooses()
                                            ? "one lookback for all assets, chosen by the portfolio's "
                                            : "lookback chosen by ")
                                    + study.objective().name().toLowerCase(Locale.ROOT) + " every "
                                    + (study.refit() == 1 ? "bar" : study.refit() + " bars"));
            if (!study.windows().equals(asked.study().windows())) {
                phrases.add("the default 10-year windows shrunk to "
                        + Words.count(study.windows().get(0).bars(frequency), "bar") + ", a third of the data");
            }
        }
        study.holdTop().ifPresent(top -> phrases.add(ranking(study, top)));
        if (study.weighting() != Weighting.EQUAL) {
            phrases.add("the portfolio and buy-and-hold weigh "
                    + (study.weighting() == Weighting.GROUP
                            ? "each asset by one over the size of its group"
                            : "the assets by their given weights"));
        }
        phrases.add(costs(study, assets));
        if (study.position() == Position.SCALED) {
            phrases.add(
                    "positions in proportion to the indicator over its volatility, with a mean size of about 1 before a cap of "
                            + plain(study.cap()));
        }
        if (Volatility.isUsed(study)) {
            phrases.addAll(sizing(fitted, assets));
        }
        if (fitted.walks() && study.portfolioVol().isPresent()) {
            phrases.add("each portfolio and buy-and-hold scaled by its own past to "
                    + plain(100 * study.portfolioVol().getAsDouble())
                    + "% volatility a year, which the assets' own figures leave out");
        }
        if (study.buffer() > 0) {
            phrases.add("no trade within " + plain(100 * study.buffer()) + "% of the size from the target");
        }
        phrases.add((study.relative()
                        ? (study.shortSelling() ? "short in the laggards" : "no short positions")
                        : (study.shortSelling() ? "short" : "cash") + " on Sell")
                + (study.borrowCost() > 0 ? ", borrowing at " + plain(100 * study.borrowCost()) + "% a year" : ""));
        phrases.add("traded " + timing(study));
        phrases.addAll(returns(assets));
        return phrases;
    }

    private static List<String> ofLags(Frequency frequency, List<AssetSummary> assets) {
        List<String> phrases = new ArrayList<>(List.of(
                frequency.name() + " bars",
                "each excess return over the volatility at the close before, estimated over about " + volBars(assets)
                        + " of the input's bars, and limited to " + plain(StandardReturns.LIMIT) + " either way",
                "no mean is removed",
                "each date counts as one observation"));
        phrases.addAll(returns(assets));
        return phrases;
    }

    private static List<String> returns(List<AssetSummary> assets) {
        return List.of(
                share(
                        assets,
                        AssetSummary::totalReturns,
                        "total returns",
                        "returns from prices alone (no dividends unless the prices are adjusted)"),
                share(
                        assets,
                        AssetSummary::riskFree,
                        "cash earns the risk-free rate",
                        "no risk-free rate, so cash earns nothing"));
    }

    private static String volBars(List<AssetSummary> assets) {
        return assets.stream()
                .map(AssetSummary::volBars)
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(" or "));
    }

    private static String ranking(Study study, HoldTop top) {
        return "equal slots for the top " + top.text() + (study.shortSelling() ? " and the bottom " + top.text() : "")
                + " of the assets"
                + (study.relative() ? ", by rank alone" : ", each filled only while the asset's own signal agrees");
    }

    private static String timing(Study study) {
        if (study.execute() == Execute.OPEN) {
            return study.delay() == 0
                    ? "at the open after the signal"
                    : "at the open, " + Words.count(study.delay() + 1, "bar") + " after the signal";
        }
        return study.delay() == 0 ? "at the signal's close" : Words.count(study.delay(), "bar") + " after the signal";
    }

    private static String costs(Study study, List<AssetSummary> assets) {
        DoubleSummaryStatistics own = assets.stream()
                .flatMapToDouble(asset -> study.assetInfo().cost(asset.name()).stream())
                .summaryStatistics();
        String common = "cost " + plain(100 * study.cost()) + "% a trade";
        if (own.getCount() == 0) {
            return common;
        }
        String range = plain(100 * own.getMin()) + "%"
                + (own.getMax() > own.getMin() ? " to " + plain(100 * own.getMax()) + "%" : "");
        return own.getCount() == assets.size()
                ? "each asset's own cost, " + range + " a trade"
                : common + ", but " + range + " for " + Words.count(own.getCount(), "asset");
    }

    private static List<String> sizing(JobSpec spec, List<AssetSummary> assets) {
        Study study = spec.study();
        AssetSummary highest = Collections.max(assets, Comparator.comparingDouble(AssetSummary::leverage));

        return List.of(
                (study.targetVol().isEmpty()
                                ? "volatility"
                                : "positions and buy-and-hold sized to "
                                        + plain(100 * study.targetVol().getAsDouble()) + "% volatility a year,")
                        + " estimated over about " + volBars(assets) + " of the input's bars",
                "the highest leverage " + (spec.walks() || study.position() == Position.SIGNAL ? "used" : "allowed")
                        + " was " + Figures.fixed(highest.leverage(), 2)
                        + (spec.walks() || study.holdTop().isEmpty() ? "" : " times a slot's capital")
                        + (assets.size() == 1 ? "" : ", in " + Words.printable(highest.name()))
                        + (Double.isFinite(study.maxLeverage())
                                ? (study.position() == Position.SCALED
                                                ? ", with sizes limited to "
                                                : ", with a limit of ")
                                        + plain(study.maxLeverage())
                                : ""));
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
