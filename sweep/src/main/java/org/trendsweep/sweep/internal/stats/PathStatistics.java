package org.trendsweep.sweep.internal.stats;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.special.Erf;
import org.trendsweep.sweep.Performance;

/** The last stage of the model: measures paths over some bars, each beside buy-and-hold over the same bars. */
public final class PathStatistics {
    private final double[] holdReturns;
    private final double[] riskFree;
    private final int from;
    private final int bars;
    private final double periodsPerYear;
    private final double growthBarsAYear;
    private final double meanRiskFree;
    private final Moments moments;

    private final Map<Integer, Moments[]> blockMoments = new ConcurrentHashMap<>(4);

    /** Takes buy-and-hold's excess returns and the risk-free ones. The paths cover the bars from {@code from} to their end. */
    public PathStatistics(double[] holdReturns, double[] riskFree, int from, BarsAYear barsAYear) {
        this.holdReturns = holdReturns;
        this.riskFree = riskFree;
        this.from = from;
        periodsPerYear = barsAYear.forRatios();
        growthBarsAYear = barsAYear.forGrowth();
        bars = holdReturns.length - from;
        meanRiskFree = Moments.mean(riskFree, from, riskFree.length);
        moments = Moments.of(holdReturns, from, holdReturns.length);
    }

    /** Buy-and-hold's own statistics. Not cached: a single asset needs them once, and the assets of a panel not at all. */
    public Performance hold() {
        return measure(Arrays.copyOfRange(holdReturns, from, holdReturns.length), 1, 0);
    }

    /** The statistics of a path whose excess returns start at index 0. */
    public Performance measure(double[] excess, double exposure, long trades) {
        double mean = Moments.mean(excess, 0, bars);
        double holdMean = moments.mean();
        double squares = 0;
        double products = 0;
        double gaps = 0;
        double losses = 0;
        for (int bar = 0; bar < bars; bar++) {
            double x = excess[bar];
            double deviation = x - mean;
            squares += deviation * deviation;
            products += deviation * (holdReturns[from + bar] - holdMean);
            gaps += Math.abs(x - holdReturns[from + bar]);
            losses += (x - Math.abs(x)) * x;
        }
        // A path that equals buy-and-hold must tie with it exactly, whatever the order of summation.
        Moments own = gaps == 0 ? moments : new Moments(mean, Math.sqrt(squares / (bars - 1)));
        return compare(
                own,
                products / (bars - 1),
                losses / 2,
                TotalReturns.of(excess, riskFree, from, bars, mean + meanRiskFree),
                exposure,
                trades);
    }

    /** Two-sided, that excess returns with these moments have a mean of zero. */
    public static double pValueAgainstCash(Moments excess, int bars) {
        return excess.isConstant() ? 1 : Erf.erfc(Math.abs(excess.sharpe()) * Math.sqrt(bars / 2.0));
    }

    public double periodsPerYear() {
        return periodsPerYear;
    }

    public double meanRiskFree() {
        return meanRiskFree;
    }

    public double meanHoldReturn() {
        return moments.mean();
    }

    /** The statistics of a path, from its excess returns' moments, their covariance with buy-and-hold's and their squared losses. */
    public Performance compare(
            Moments own, double covariance, double losses, TotalReturns total, double exposure, long trades) {
        double mean = own.mean();
        double correlation =
                own.isConstant() || moments.isConstant() ? 0 : covariance / (own.stdev() * moments.stdev());
        double root = Math.sqrt(periodsPerYear);
        return new Performance(
                bars,
                mean + meanRiskFree,
                total.stdev(),
                total.skewness(),
                total.min(),
                total.max(),
                own.sharpe() * root,
                moments.sharpe() * root,
                pValue(own.sharpe(), moments.sharpe(), correlation),
                m2(own, moments, periodsPerYear),
                Moments.ratio(mean, Math.sqrt(losses / bars)) * root,
                Math.expm1(total.logWealth() * growthBarsAYear / bars),
                total.maxDrawdown(),
                exposure,
                trades);
    }

    /** Jobson and Korkie's test with Memmel's correction. */
    private double pValue(double own, double held, double correlation) {
        double variance =
                2 * (1 - correlation) + (own * own + held * held - 2 * correlation * correlation * own * held) / 2;
        if (Double.isNaN(variance)) {
            return Double.NaN;
        }
        return variance > 0 ? Erf.erfc(Math.abs(own - held) / Math.sqrt(2 * variance / bars)) : 1;
    }

    private static double m2(Moments own, Moments held, double periodsPerYear) {
        return (own.sharpe() - held.sharpe()) * held.stdev() * periodsPerYear;
    }

    /** A path's moments over a range of its bars. */
    public interface Blocks {
        Moments moments(int from, int to);
    }

    public int blockBars(int years) {
        return (int) Math.max(2, Math.min(Integer.MAX_VALUE, Math.rint(years * periodsPerYear)));
    }

    /** How many of the first bars lie in whole blocks of so many years. */
    public int barsInBlocks(int years) {
        return bars - bars % blockBars(years);
    }

    /** Annualised M² in each whole block of years. */
    public double[] m2ByBlock(int years, Blocks path) {
        int length = blockBars(years);
        Moments[] held = blockMoments.computeIfAbsent(length, this::blocks);
        double[] blocks = new double[held.length];
        for (int block = 0; block < blocks.length; block++) {
            double m2 = m2(path.moments(block * length, (block + 1) * length), held[block], periodsPerYear);
            // Holding throughout a block ties with buy-and-hold, and rounding must not make that a win or a loss.
            blocks[block] = Math.abs(m2) < 1e-12 * held[block].stdev() * periodsPerYear ? 0 : m2;
        }
        return blocks;
    }

    private Moments[] blocks(int length) {
        Moments[] held = new Moments[bars / length];
        Arrays.setAll(held, block -> Moments.of(holdReturns, from + block * length, from + (block + 1) * length));
        return held;
    }
}
