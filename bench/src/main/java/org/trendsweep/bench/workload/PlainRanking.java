package org.trendsweep.bench.workload;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.stats.Moments;

/** Checks the job {@link Workload#RANK} against plain loops that sort the assets on every date. */
final class PlainRanking {
    private static final int ASSETS = 40;
    private static final int LOOKBACK = 10;

    private PlainRanking() {}

    /** Takes what gives a panel's Sharpe ratios. The loops know no holidays, so the longest assets' prices are put on the same dates. */
    static void check(Study study, List<Series> panel, Function<List<Series>, double[]> engine) {
        List<Series> longest = panel.stream()
                .sorted(Comparator.comparingInt(Series::size).reversed())
                .limit(ASSETS)
                .toList();
        Series shortest = longest.get(longest.size() - 1);
        long[] times =
                IntStream.range(0, shortest.size()).mapToLong(shortest::time).toArray();
        List<Series> aligned = longest.stream()
                .sorted(Comparator.comparing(Series::name))
                .map(series ->
                        Series.of(series.name(), times, Arrays.copyOf(series.prices(), times.length), Frequency.DAILY))
                .toList();
        double[] returns = returns(study, aligned);
        double sharpe = Moments.of(returns, 0, returns.length).sharpe() * Math.sqrt(Frequency.DAILY.periodsPerYear());
        Workload.require(
                Math.abs(sharpe - engine.apply(aligned)[LOOKBACK - 1]) < 1e-9,
                "sorting the assets gives another Sharpe ratio");
    }

    private static double[] returns(Study study, List<Series> panel) {
        int slots = study.holdTop().orElseThrow().slots(panel.size());
        double[] returns = new double[Sample.scoredBars(study, panel.get(0))];
        List<Series> before = List.of();
        for (int bar = 0; bar < returns.length; bar++) {
            int close = panel.get(0).size() - returns.length - 1 + bar;
            // The sort is stable, so a tie goes to the first name.
            List<Series> held = panel.stream()
                    .sorted(Comparator.comparingLong(series -> -Math.round(
                            1e9 * (series.price(close) - series.price(close - LOOKBACK)) / series.price(close))))
                    .limit(slots)
                    .toList();
            long trades = held.size()
                    + before.size()
                    - 2 * held.stream().filter(before::contains).count();
            returns[bar] = (held.stream()
                                    .mapToDouble(series -> series.totalReturn(close + 1))
                                    .sum()
                            - study.cost() * trades)
                    / slots;
            before = held;
        }
        return returns;
    }
}
