package org.trendsweep.batch.internal.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.PathStatistics;
import org.trendsweep.sweep.internal.support.Times;
import org.trendsweep.sweep.internal.walk.AssetPath;
import org.trendsweep.sweep.internal.walk.SweepResult;

/**
 * A path of returns beside buy-and-hold's: one asset's or a portfolio's. Its values by bar are made when asked for.
 *
 * @param traded the absolute change of the share held, as each bar begins
 * @param capital null for one asset's path
 */
public record ReturnPath(
        String rule,
        String window,
        Performance performance,
        Market market,
        Supplier<double[]> excess,
        Supplier<double[]> traded,
        @Nullable Supplier<Capital> capital) {
    /** The block lengths of Zakamulin's Table 4. */
    public static final List<Integer> HORIZON_YEARS = List.of(5, 10);

    /**
     * The assets behind a portfolio.
     *
     * @param ever how many were members at some time
     * @param slots for each bar, the index of its date in the panel's calendar
     * @param counts the members on each bar
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Members(int ever, int[] slots, int[] counts) {
        /** For a single asset's path, which is no portfolio. */
        static final Members NONE = new Members(0, new int[0], new int[0]);
    }

    /** The dates and buy-and-hold returns that the paths of one window share. */
    public static final class Market {
        public final long[] times;
        public final double[] premium;
        public final double[] riskFree;
        public final Frequency frequency;
        public final PathStatistics statistics;

        public final Members members;

        Market(
                long[] times,
                double[] premium,
                double[] riskFree,
                Frequency frequency,
                BarsAYear barsAYear,
                Members members) {
            this.members = members;
            this.times = times;
            this.premium = premium;
            this.riskFree = riskFree;
            this.frequency = frequency;
            statistics = new PathStatistics(premium, riskFree, 0, barsAYear);
        }
    }

    /** One asset's paths. */
    public static List<ReturnPath> of(SweepResult result) {
        Map<Integer, Market> markets = new HashMap<>();
        List<ReturnPath> paths = new ArrayList<>();
        for (AssetPath path : result.paths()) {
            Market market = markets.computeIfAbsent(path.bars(), bars -> market(path, result.series()));
            paths.add(new ReturnPath(
                    path.rule(),
                    path.window().text(),
                    path.performance(),
                    market,
                    path::excessReturns,
                    () -> traded(path),
                    null));
        }
        return paths;
    }

    private static double[] traded(AssetPath path) {
        return IntStream.range(0, path.bars())
                .mapToDouble(path.ledger().positions()::traded)
                .toArray();
    }

    private static Market market(AssetPath path, Series series) {
        long[] times = new long[path.bars()];
        double[] premium = new double[times.length];
        double[] riskFree = new double[times.length];
        for (int bar = 0; bar < times.length; bar++) {
            times[bar] = path.time(bar);
            premium[bar] = path.holdExcessReturn(bar);
            riskFree[bar] = path.riskFree(bar);
        }
        return new Market(
                times,
                premium,
                riskFree,
                series.frequency(),
                BarsAYear.of(series, series.size() - times.length),
                Members.NONE);
    }

    public int bars() {
        return market.times.length;
    }

    /** Each bar's total return. */
    public double[] returns() {
        return withRiskFree(excess.get());
    }

    /** Each bar's total return under buy-and-hold. */
    public double[] holdReturns() {
        return withRiskFree(market.premium);
    }

    private double[] withRiskFree(double[] above) {
        return IntStream.range(0, bars())
                .mapToDouble(bar -> above[bar] + market.riskFree[bar])
                .toArray();
    }

    public String date(int bar) {
        return Times.format(market.times[bar], market.frequency);
    }

    /** The sum of absolute changes of the share held, a year. */
    public double turnover() {
        return Moments.mean(traded.get(), 0, bars()) * market.statistics.periodsPerYear();
    }

    /** The yearly standard deviation of total returns, given the statistics of this path or of its buy-and-hold. */
    public double volatility(Performance of) {
        return of.stdev() * Math.sqrt(market.statistics.periodsPerYear());
    }

    /** Buy-and-hold over the same bars. */
    public Performance hold() {
        return market.statistics.hold();
    }
}
