package org.trendsweep.batch.internal.report;

import static org.trendsweep.batch.internal.text.Figures.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.trendsweep.batch.internal.study.InSample;
import org.trendsweep.batch.internal.study.TopScores;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.stats.Moments;

/** How well the ranking of strategies in the first half of the data held in the second. */
final class Persistence {
    /** With fewer strategies an order says nothing. */
    private static final int LEAST = 3;

    /** With fewer, the best tenth is hardly more than the best one. */
    private static final int LEAST_FOR_A_TENTH = 30;

    private static final int MAX_POINTS = 3000;

    private final List<Strategy> strategies;

    /** The strategies that have a Sharpe ratio in both halves, the first half's best first, and those ratios. */
    private final int[] order;

    private final double[] first;
    private final double[] second;

    Persistence(InSample scores, List<Strategy> strategies) {
        this.strategies = strategies;
        order = Arrays.stream(TopScores.best(strategies.size(), strategies.size(), at -> scores.firstHalf()[at]))
                .filter(at -> Double.isFinite(scores.firstHalf()[at] + scores.secondHalf()[at]))
                .toArray();
        // Adding zero keeps -0.0 from ranking below 0.0.
        first = Arrays.stream(order)
                .mapToDouble(at -> scores.firstHalf()[at] + 0.0)
                .toArray();
        second = Arrays.stream(order)
                .mapToDouble(at -> scores.secondHalf()[at] + 0.0)
                .toArray();
    }

    /** None if there are too few strategies. */
    List<String> sentences() {
        if (order.length < LEAST) {
            return List.of();
        }
        double correlation = new SpearmansCorrelation().correlation(first, second);
        if (Double.isNaN(correlation)) {
            return List.of("All strategies tie in one half of the data, so there is no order to compare.");
        }
        String how = correlation >= 0.7
                ? "held well"
                : correlation >= 0.3 ? "held in part" : correlation > -0.3 ? "did not hold" : "was reversed";
        List<String> sentences = new ArrayList<>();
        sentences.add("The strategies' order in the first half of the data " + how
                + " in the second: the rank correlation is " + fixed(correlation, 2)
                + ", where 1 is the same order and 0 no relation.");
        long ahead = Arrays.stream(second).filter(other -> other > second[0]).count();
        sentences.add("The first half's best, "
                + StudyReport.shorten(strategies.get(order[0]).text(), 300) + ", went from a Sharpe ratio of "
                + fixed(first[0], 2) + " to " + fixed(second[0], 2)
                + (ahead == 0 ? ", and stayed the best." : ", and fell behind " + Words.count(ahead, "other") + "."));
        if (order.length >= LEAST_FOR_A_TENTH) {
            sentences.add("The best tenth went on to average " + fixed(Moments.mean(second, 0, order.length / 10), 2)
                    + ", against " + fixed(Moments.mean(second, 0, order.length), 2) + " for all "
                    + Words.count(order.length, "strategy") + ".");
        }
        return sentences;
    }

    /** Both halves, the name and the key of strategies that are evenly spaced in the first half's ranking, from its best on. */
    List<List<Object>> points(List<String> keyed, List<String> omissions) {
        int step = (order.length + MAX_POINTS - 1) / MAX_POINTS;
        if (step > 1) {
            omissions.add(
                    "The chart of the two halves shows one strategy in " + step + "; the figures above it are of all.");
        }
        List<List<Object>> points = new ArrayList<>();
        for (int rank = 0; rank < order.length; rank += step) {
            Strategy strategy = strategies.get(order[rank]);
            points.add(List.of(
                    (float) first[rank],
                    (float) second[rank],
                    StudyReport.shorten(strategy.text(), 100),
                    keyed.indexOf(strategy.rule().text())));
        }
        return points;
    }
}
