package org.trendsweep.batch.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.BuyAndHold;
import org.trendsweep.sweep.internal.Times;

/** A path of returns beside buy-and-hold's: one asset's or a portfolio's. Its excess returns are made when asked for. */
public record ReturnPath(
        String rule, String window, Performance performance, Market market, Supplier<double[]> excess) {
    /** The block lengths of Zakamulin's Table 4. */
    public static final List<Integer> HORIZON_YEARS = List.of(5, 10);

    /** The dates and buy-and-hold returns that the paths of one window share. */
    public static final class Market {
        public final long[] times;
        public final double[] premium;
        public final double[] riskFree;
        public final Frequency frequency;
        public final BuyAndHold buyAndHold;

        public Market(long[] times, double[] premium, double[] riskFree, Frequency frequency, double periodsPerYear) {
            this.times = times;
            this.premium = premium;
            this.riskFree = riskFree;
            this.frequency = frequency;
            buyAndHold = new BuyAndHold(premium, riskFree, 0, periodsPerYear);
        }
    }

    /** One asset's paths. */
    public static List<ReturnPath> of(AssetResult result) {
        Map<Integer, Market> markets = new HashMap<>();
        List<ReturnPath> lines = new ArrayList<>();
        for (OutOfSample path : result.paths()) {
            Market market = markets.computeIfAbsent(path.bars(), bars -> market(path, result.series()));
            lines.add(
                    new ReturnPath(path.rule(), path.window().text(), path.performance(), market, path::excessReturns));
        }
        return lines;
    }

    private static Market market(OutOfSample path, Series series) {
        long[] times = new long[path.bars()];
        double[] premium = new double[times.length];
        double[] riskFree = new double[times.length];
        for (int bar = 0; bar < times.length; bar++) {
            times[bar] = path.time(bar);
            premium[bar] = path.holdExcessReturn(bar);
            riskFree[bar] = path.riskFree(bar);
        }
        return new Market(
                times, premium, riskFree, series.frequency(), series.periodsPerYear(series.size() - times.length));
    }

    public int bars() {
        return market.times.length;
    }

    public String date(int bar) {
        return Times.format(market.times[bar], market.frequency);
    }

    /** Buy-and-hold over the same bars. */
    public Performance hold() {
        return market.buyAndHold.performance();
    }
}
