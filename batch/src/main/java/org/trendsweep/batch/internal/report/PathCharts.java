package org.trendsweep.batch.internal.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.Frequency.Spacing;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.support.Times;

/** The series of the charts over time, for one window. */
final class PathCharts {
    private PathCharts() {}

    /** Growth on a log scale, of the rules of one window and then of buy-and-hold. */
    static JsonObject wealth(List<ReturnPath> rules, int dates) {
        return chart(rules, dates, (log, peak) -> log / Math.log(10));
    }

    /** The same lines' falls from their peaks. */
    static JsonObject drawdown(List<ReturnPath> rules, int dates) {
        return chart(rules, dates, (log, peak) -> Math.expm1(log - peak));
    }

    /** A rule's M² by block and, if it followed one strategy on each bar, their lookbacks. */
    static JsonObject rule(ReturnPath line, Optional<IntFunction<Strategy>> choices, int dates) {
        ReturnPath.Market market = line.market();
        double[] excess = line.excess().get();
        JsonObject json = new JsonObject();
        List<JsonObject> horizons = new ArrayList<>();
        for (int years : ReturnPath.HORIZON_YEARS) {
            double[] blocks = market.statistics.m2ByBlock(years, (from, to) -> Moments.of(excess, from, to));
            Distribution m2 = Distribution.of(blocks);
            horizons.add(Json.object(
                    "years",
                    years,
                    "blocks",
                    m2.count(),
                    "min",
                    m2.min(),
                    "q1",
                    m2.q1(),
                    "median",
                    m2.median(),
                    "mean",
                    m2.mean(),
                    "q3",
                    m2.q3(),
                    "max",
                    m2.max(),
                    "stdev",
                    m2.stdev(),
                    "outperformance_probability",
                    m2.sharePositive(),
                    "mean_underperformance",
                    m2.meanNegative(),
                    "mean_outperformance",
                    m2.meanPositive()));
            if (horizons.size() == 1) {
                int length = market.statistics.blockBars(years);
                json.addProperty("blocks", Thinning.points(block -> x(market, block * length), blocks, value -> value));
            }
        }
        json.add("horizons", Json.of(horizons));
        if (choices.isPresent()) {
            double[] lookbacks = new double[line.bars()];
            Arrays.setAll(lookbacks, bar -> choices.get().apply(bar).lookback());
            json.add(
                    "lookbacks",
                    new TimeLines(market.times, market.frequency, dates).pack(List.of(() -> lookbacks), 1));
        }
        return json;
    }

    /** Says which last bars fill no whole block. Empty if there are none, or no blocks. */
    static String leftOutOfBlocks(ReturnPath line) {
        List<String> sentences = new ArrayList<>();
        for (int years : ReturnPath.HORIZON_YEARS) {
            int covered = line.market().statistics.barsInBlocks(years);
            if (covered > 0 && covered < line.bars()) {
                sentences.add("The " + years + "-year blocks leave out " + line.date(covered) + " to "
                        + line.date(line.bars() - 1) + ", which is no whole block.");
            }
        }
        return String.join(" ", sentences);
    }

    /** Minutes since 1970, or the row's number. */
    private static long x(ReturnPath.Market market, int bar) {
        return market.times[bar] / (market.frequency.spacing() == Spacing.UNDATED ? Times.DAY : 60_000);
    }

    private static JsonObject chart(List<ReturnPath> rules, int dates, DoubleBinaryOperator ofLogAndPeak) {
        ReturnPath.Market market = rules.get(0).market();
        List<Supplier<double[]>> lines = new ArrayList<>();
        rules.forEach(rule -> lines.add(() -> compound(market, rule.excess().get(), ofLogAndPeak)));
        lines.add(() -> compound(market, market.premium, ofLogAndPeak));
        return new TimeLines(market.times, market.frequency, dates)
                .pack(lines, market.frequency.isIntraday() ? 1e-6 : 1e-5);
    }

    /** For each bar, a function of the logarithms of wealth and of its peak so far. */
    private static double[] compound(ReturnPath.Market market, double[] excess, DoubleBinaryOperator ofLogAndPeak) {
        double[] values = new double[excess.length];
        double log = 0;
        double peak = 0;
        for (int bar = 0; bar < values.length; bar++) {
            log += Math.log(Math.max(0, 1 + excess[bar] + market.riskFree[bar]));
            peak = Math.max(peak, log);
            // Wealth of zero has no place on a log scale.
            values[bar] = ofLogAndPeak.applyAsDouble(Math.max(log, peak - 12 * Math.log(10)), peak);
        }
        return values;
    }
}
