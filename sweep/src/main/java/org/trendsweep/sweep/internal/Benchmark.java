package org.trendsweep.sweep.internal;

import java.util.Arrays;
import org.hipparchus.special.Erf;
import org.trendsweep.sweep.Performance;

/** Buy-and-hold over some bars, against which paths over the same bars are measured. */
public final class Benchmark {
    private final double[] premium;
    private final double[] riskFree;
    private final int from;
    private final int bars;
    private final double periodsPerYear;
    private final double meanRiskFree;
    private final Moments moments;
    private final Performance performance;

    /** Takes the bars from {@code from} to the arrays' end. */
    public Benchmark(double[] premium, double[] riskFree, int from, double periodsPerYear) {
        this.premium = premium;
        this.riskFree = riskFree;
        this.from = from;
        this.periodsPerYear = periodsPerYear;
        bars = premium.length - from;
        meanRiskFree = Moments.mean(riskFree, from, riskFree.length);
        moments = Moments.of(premium, from, premium.length);
        performance = measure(Arrays.copyOfRange(premium, from, premium.length), 1, 0);
    }

    public Performance performance() {
        return performance;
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
            products += deviation * (premium[from + bar] - holdMean);
            gaps += Math.abs(x - premium[from + bar]);
            losses += (x - Math.abs(x)) * x;
        }
        // A path that equals buy-and-hold must tie with it exactly, whatever the order of summation.
        Moments own = gaps == 0 ? moments : new Moments(mean, Math.sqrt(squares / (bars - 1)));
        double correlation =
                own.isConstant() || moments.isConstant() ? 0 : products / (bars - 1) / (own.stdev() * moments.stdev());
        TotalReturns total = TotalReturns.of(excess, riskFree, from, bars, mean + meanRiskFree);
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
                Moments.ratio(mean, Math.sqrt(losses / 2 / bars)) * root,
                Math.expm1(total.logWealth() * periodsPerYear / bars),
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

    /** Annualised M² in each whole block of years; the path starts at index 0 and buy-and-hold at {@code from}. */
    public static double[] m2ByBlock(double[] excess, double[] premium, int from, int years, double periodsPerYear) {
        int length = (int) Math.max(2, Math.min(Integer.MAX_VALUE, Math.rint(years * periodsPerYear)));
        double[] blocks = new double[excess.length / length];
        for (int block = 0, at = 0; block < blocks.length; block++, at += length) {
            blocks[block] = m2(
                    Moments.of(excess, at, at + length),
                    Moments.of(premium, from + at, from + at + length),
                    periodsPerYear);
        }
        return blocks;
    }
}
