package org.trendsweep.sweep.internal.snoop;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trendsweep.kernel.internal.Signals;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.Candidates;
import org.trendsweep.sweep.internal.Moments;
import org.trendsweep.sweep.internal.Plan;
import org.trendsweep.sweep.internal.Sample;
import org.trendsweep.sweep.internal.Shape;
import org.trendsweep.sweep.internal.Workers;

/** Runs every data-snooping test on the distinct strategies of one asset. */
public final class Snoop {
    /** Four bars for each block of the cross-validation. */
    private static final int MIN_BARS = 4 * Overfitting.BLOCKS;

    private final Sample sample;
    private final Moments hold;
    private final List<Strategy> strategies = new ArrayList<>();
    private final List<long[]> buys = new ArrayList<>();
    private final List<Moments> moments = new ArrayList<>();
    private final List<double[]> blockSums = new ArrayList<>();

    private Snoop(Study study, Plan plan, Series series, Workers workers) {
        sample = new Sample(study, series, MIN_BARS, "the snooping tests", workers);
        hold = Moments.of(sample.premium(), 0, sample.bars());
        Trial[][] trials = new Trial[plan.rules().size()][];
        workers.forEach(
                trials.length, rule -> trials[rule] = trials(plan.byRule().get(rule), workers));
        Set<java.nio.LongBuffer> seen = new HashSet<>();
        for (Trial[] own : trials) {
            for (Trial trial : own) {
                // A strategy that stays in cash cannot be scaled to any risk, and one that stays long is buy-and-hold.
                if (!trial.moments.isConstant()
                        && !hold.isConstant()
                        && !trial.holds
                        && seen.add(java.nio.LongBuffer.wrap(trial.buys))) {
                    strategies.add(trial.strategy);
                    buys.add(trial.buys);
                    moments.add(trial.moments);
                    blockSums.add(trial.blockSums);
                }
            }
        }
    }

    private Trial[] trials(Candidates candidates, Workers workers) {
        Signals signals = new Signals();
        candidates.signals().compute(sample, signals, workers);
        Trial[] trials = new Trial[signals.strategies()];
        double[] returns = new double[sample.bars()];
        for (int row = 0; row < trials.length; row++) {
            long[] words = sample.words(signals, row);
            sample.excessReturns(words, 0, returns);
            trials[row] = new Trial(candidates.strategies().get(row), words, returns);
        }
        return trials;
    }

    public static SnoopResult run(Study study, Plan plan, Series series, SnoopOptions options, Workers workers) {
        return new Snoop(study, plan, series, workers).test(options, workers);
    }

    private SnoopResult test(SnoopOptions options, Workers workers) {
        int count = strategies.size();
        int bars = sample.bars();
        if (count == 0) {
            return new SnoopResult(
                    0,
                    Optional.empty(),
                    Double.NaN,
                    1,
                    1,
                    1,
                    1,
                    1,
                    List.of(),
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    bars);
        }
        BootstrapResult tests = BootstrapResult.of(
                new Spa(
                        count,
                        bars,
                        (strategy, target) -> gains(strategy, options.equalRisk(), target),
                        options,
                        workers),
                options.level());
        if (hold.mean() < 0) {
            // Any time in cash beats a falling asset, so there a strategy must beat cash as well.
            tests = tests.and(
                    new Spa(
                            count,
                            bars,
                            (strategy, target) -> sample.excessReturns(buys.get(strategy), 0, target),
                            options,
                            workers),
                    options.level());
        }
        return new SnoopResult(
                count,
                Optional.of(strategies.get(tests.best())),
                moments.get(tests.best()).sharpe() * Math.sqrt(sample.periodsPerYear(0)),
                tests.naiveP(),
                tests.realityCheckP(),
                tests.spaP(),
                tests.lowerP(),
                tests.upperP(),
                tests.superior().stream().map(strategies::get).toList(),
                deflatedSharpe(),
                Overfitting.probability(blockSums),
                tests.blockLength(),
                bars);
    }

    /**
     * A strategy's return above buy-and-hold's in each bar. At equal risk the scale is itself an estimate, so each bar also
     * carries what it adds to that estimate's error, which sums to zero (the delta method). A resample's mean is then, to
     * first order, that with the scale estimated again, and needs no second matrix product.
     */
    private void gains(int strategy, boolean equalRisk, double[] target) {
        sample.excessReturns(buys.get(strategy), 0, target);
        Moments own = moments.get(strategy);
        double mean = own.mean();
        double holdMean = hold.mean();
        double scale = equalRisk ? hold.stdev() / own.stdev() : 1;
        double[] premium = sample.premium();
        double variance = hold.stdev() * hold.stdev() * (premium.length - 1) / premium.length;
        double weight = equalRisk ? mean * scale / (2 * variance) : 0;
        for (int bar = 0; bar < premium.length; bar++) {
            double held = premium[bar] - holdMean;
            double scaled = scale * (target[bar] - mean);
            target[bar] = scale * target[bar] - premium[bar] + weight * (held * held - scaled * scaled);
        }
    }

    private double deflatedSharpe() {
        double[] ratios = moments.stream().mapToDouble(Moments::sharpe).toArray();
        int best = 0;
        for (int strategy = 1; strategy < ratios.length; strategy++) {
            best = ratios[strategy] > ratios[best] ? strategy : best;
        }
        double[] returns = new double[sample.bars()];
        sample.excessReturns(buys.get(best), 0, returns);
        Shape shape = Shape.of(returns);
        return DeflatedSharpe.probability(
                ratios[best],
                returns.length,
                shape.skewness(),
                shape.excessKurtosis() + 3,
                ratios.length,
                Moments.of(ratios, 0, ratios.length).stdev());
    }

    private static final class Trial {
        final Strategy strategy;
        final long[] buys;
        final Moments moments;
        final double[] blockSums;
        final boolean holds;

        Trial(Strategy strategy, long[] buys, double[] returns) {
            this.strategy = strategy;
            this.buys = buys;
            moments = Moments.of(returns, 0, returns.length);
            blockSums = Overfitting.blockSums(returns);
            int held = 0;
            for (long word : buys) {
                held += Long.bitCount(word);
            }
            holds = held == returns.length;
        }
    }
}
