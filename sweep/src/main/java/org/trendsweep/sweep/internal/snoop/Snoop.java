package org.trendsweep.sweep.internal.snoop;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.WarmUp;
import org.trendsweep.sweep.internal.dense.DenseRules;
import org.trendsweep.sweep.internal.model.Forecast;
import org.trendsweep.sweep.internal.model.Ranks;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.portfolio.FixedLookbackPortfolios;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.Shape;
import org.trendsweep.sweep.internal.support.Heap;

/** Runs every data-snooping test on the distinct strategies of one asset or of a portfolio. */
public final class Snoop {
    /** Four bars for each block of the cross-validation. */
    public static final int MIN_BARS = 4 * Overfitting.BLOCKS;

    private final double[] premium;
    private final Moments hold;
    private final double periodsPerYear;
    private final Benchmark benchmark;
    private final List<Trial> trials;

    /** Takes the returns of buy-and-hold, and those of a strategy that always says Buy, which pays costs. */
    private Snoop(
            List<Trial> all,
            double[] premium,
            double[] alwaysLong,
            double periodsPerYear,
            Benchmark benchmark,
            Workers workers) {
        this.premium = premium;
        this.periodsPerYear = periodsPerYear;
        this.benchmark = benchmark;
        hold = Moments.of(premium, 0, premium.length);
        Moments whenLong = Moments.of(alwaysLong, 0, alwaysLong.length);
        // Equal returns have equal moments, so only those few are compared bar by bar.
        List<List<Integer>> groups = List.copyOf(IntStream.range(0, all.size())
                .boxed()
                .collect(Collectors.groupingBy(index -> all.get(index).moments))
                .values());
        boolean[] tested = new boolean[all.size()];
        workers.forEach(groups.size(), group -> {
            List<Trial> distinct = new ArrayList<>(1);
            for (int index : groups.get(group)) {
                Trial trial = all.get(index);
                // A strategy that stays in cash cannot be scaled to any risk, and one that stays long is buy-and-hold.
                boolean holds =
                        trial.moments.equals(whenLong) && trial.earns(Trial.Returns.of(alwaysLong), premium.length);
                if (trial.moments.isConstant() || (benchmark == Benchmark.HOLD && (holds || hold.isConstant()))) {
                    continue;
                }
                if (distinct.stream().noneMatch(other -> trial.earns(other.returns, premium.length))) {
                    distinct.add(trial);
                    tested[index] = true;
                }
            }
        });
        trials = IntStream.range(0, all.size())
                .filter(index -> tested[index])
                .mapToObj(all::get)
                .toList();
    }

    /** Tests one asset. Its ranks are null unless the study has a ranking. */
    public static SnoopResult run(
            Study study, Series series, @Nullable Ranks ranks, SnoopOptions options, Engine engine) {
        WarmUp.giveWay();
        Workers workers = Workers.of(engine);
        Sample sample = new Sample(study, series, ranks, MIN_BARS, "the snooping tests", workers);
        Trial[] trials = DenseRules.serve(study)
                ? denseTrials(study, sample, workers)
                : signalTrials(Plan.of(study), sample, workers);
        return new Snoop(
                        List.of(trials),
                        sample.holdReturns(),
                        sample.model().alwaysLongReturns(),
                        sample.periodsPerYear(),
                        study.benchmark(),
                        workers)
                .test(options, workers);
    }

    private static Trial[] signalTrials(Plan plan, Sample sample, Workers workers) {
        Forecast[] forecasts = new Forecast[plan.strategies().size()];
        plan.forEachRule(sample, workers, (rule, signals) -> {
            int[] places = plan.choices().get(rule).places();
            for (int row = 0; row < places.length; row++) {
                forecasts[places[row]] = sample.forecast(signals, row);
            }
        });
        Trial[] trials = new Trial[forecasts.length];
        Rows.forEach(
                trials.length,
                sample.bars(),
                workers,
                (place, row) ->
                        trials[place] = Trial.of(plan.strategies().get(place), forecasts[place], sample.model(), row));
        return trials;
    }

    /** These keep their returns, since a slice of them cannot be made again without all the bars before it. */
    private static Trial[] denseTrials(Study study, Sample sample, Workers workers) {
        Trial[] trials = new Trial[study.strategies().size()];
        Heap.require(
                (long) Double.BYTES * trials.length * sample.bars(),
                4,
                0,
                "the returns of " + trials.length + " strategies on " + sample.bars() + " bars",
                "narrow " + mention("rules") + " or " + mention("lookbacks") + ", or take longer bars with "
                        + mention("frequency"));
        new DenseRules(study, sample, workers)
                .forEachReturns(
                        rule -> true,
                        (returns, place) ->
                                trials[place] = Trial.of(study.strategies().get(place), returns.clone()));
        return trials;
    }

    public static SnoopResult run(
            Study study,
            FixedLookbackPortfolios portfolios,
            double periodsPerYear,
            SnoopOptions options,
            Engine engine) {
        if (portfolios.bars() < MIN_BARS) {
            throw new BadInputException("too few bars: the portfolio has " + portfolios.bars()
                    + " after its warm-up, but the snooping tests need " + MIN_BARS);
        }
        Workers workers = Workers.of(engine);
        Trial[] trials = new Trial[study.strategies().size()];
        engine.forEach(
                trials.length, row -> trials[row] = Trial.of(study.strategies().get(row), portfolios.returns(row)));
        return new Snoop(
                        List.of(trials),
                        portfolios.hold(),
                        portfolios.alwaysLong(),
                        periodsPerYear,
                        study.benchmark(),
                        workers)
                .test(options, workers);
    }

    private SnoopResult test(SnoopOptions options, Workers workers) {
        int count = trials.size();
        int bars = premium.length;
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
                        (strategy, from, length, target) ->
                                gains(trials.get(strategy), options.equalRisk(), from, length, target),
                        options,
                        workers),
                options.level());
        if (benchmark == Benchmark.HOLD && hold.mean() < 0) {
            // Any time in cash beats a falling asset, so there a strategy must beat cash as well.
            tests = tests.and(
                    new Spa(
                            count,
                            bars,
                            (strategy, from, length, target) ->
                                    trials.get(strategy).returns.write(from, length, target),
                            options,
                            workers),
                    options.level());
        }
        return new SnoopResult(
                count,
                Optional.of(trials.get(tests.best()).strategy),
                trials.get(tests.best()).moments.sharpe() * Math.sqrt(periodsPerYear),
                tests.naiveP(),
                tests.realityCheckP(),
                tests.spaP(),
                tests.lowerP(),
                tests.upperP(),
                tests.superior().stream().map(row -> trials.get(row).strategy).toList(),
                deflatedSharpe(),
                Overfitting.probability(
                        trials.stream().map(trial -> trial.blockSums).toList(), workers),
                tests.blockLength(),
                bars);
    }

    /**
     * A strategy's return above the benchmark's in each bar. At equal risk the scale is itself an estimate, so each bar also
     * carries what it adds to that estimate's error, which sums to zero (the delta method). A resample's mean is then, to
     * first order, that with the scale estimated again, and needs no second matrix product.
     */
    private void gains(Trial trial, boolean equalRisk, int from, int count, double[] target) {
        trial.returns.write(from, count, target);
        Moments own = trial.moments;
        if (benchmark == Benchmark.CASH) {
            // Where the mean is zero, as the tests suppose, an error in the scale does not move it.
            double scale = equalRisk ? 1 / own.stdev() : 1;
            for (int bar = 0; bar < count; bar++) {
                target[bar] *= scale;
            }
            return;
        }
        double mean = own.mean();
        double holdMean = hold.mean();
        double scale = equalRisk ? hold.stdev() / own.stdev() : 1;

        double variance = hold.stdev() * hold.stdev() * (premium.length - 1) / premium.length;
        double weight = equalRisk ? mean * scale / (2 * variance) : 0;
        for (int bar = 0; bar < count; bar++) {
            double held = premium[from + bar] - holdMean;
            double scaled = scale * (target[bar] - mean);
            target[bar] = scale * target[bar] - premium[from + bar] + weight * (held * held - scaled * scaled);
        }
    }

    private double deflatedSharpe() {
        double[] ratios =
                trials.stream().mapToDouble(trial -> trial.moments.sharpe()).toArray();
        int best = 0;
        for (int strategy = 1; strategy < ratios.length; strategy++) {
            best = ratios[strategy] > ratios[best] ? strategy : best;
        }
        double[] returns = new double[premium.length];
        trials.get(best).returns.write(0, returns.length, returns);
        Shape shape = Shape.of(returns);
        return DeflatedSharpe.probability(
                ratios[best],
                returns.length,
                shape.skewness(),
                shape.excessKurtosis() + 3,
                ratios.length,
                Moments.of(ratios, 0, ratios.length).stdev());
    }
}
