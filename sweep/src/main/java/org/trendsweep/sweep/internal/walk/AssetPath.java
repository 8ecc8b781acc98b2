package org.trendsweep.sweep.internal.walk;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.bits.PathMeter;
import org.trendsweep.sweep.internal.model.DenseEvaluation;
import org.trendsweep.sweep.internal.model.Evaluation;
import org.trendsweep.sweep.internal.model.Forecast;
import org.trendsweep.sweep.internal.model.Ledger;
import org.trendsweep.sweep.internal.model.MeanForecast;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** An out-of-sample path over the last bars of a sample. It keeps its forecast, and makes its ledger when asked. */
public final class AssetPath implements OutOfSample {
    private final String rule;
    private final Window window;
    private final Sample sample;
    private final PathStatistics statistics;
    private final Forecast forecast;
    private final Evaluation evaluation;

    /** Null if the path is an average, and so follows no one strategy. */
    private final @Nullable ChosenStrategies chosen;

    /** The scored bar at which the path starts. */
    private final int first;

    AssetPath(
            String rule,
            Window window,
            Sample sample,
            PathStatistics statistics,
            Evaluation evaluation,
            @Nullable ChosenStrategies chosen) {
        this.rule = rule;
        this.window = window;
        this.sample = sample;
        this.statistics = statistics;

        this.evaluation = evaluation;
        this.chosen = chosen;
        forecast = evaluation.forecast();
        first = sample.bars() - evaluation.performance().bars();
    }

    /** The path that follows the chosen strategies. Its forecast has two values, so the bit engine evaluates it. */
    static AssetPath following(ChosenStrategies chosen, Window window, Signals signals, PathMeter meter) {
        long[] buys = chosen.join(signals, meter.sample.bars());
        return new AssetPath(
                chosen.candidates().name(), window, meter.sample, meter.statistics, meter.evaluate(buys), chosen);
    }

    /** The path that holds the mean of all the signals from the first scored bar on, which takes the dense evaluator. */
    static AssetPath averaging(String rule, Signals signals, Sample sample, PathStatistics statistics) {
        Forecast mean = new MeanForecast(signals, sample.sell());
        return new AssetPath(
                rule, Window.NONE, sample, statistics, new DenseEvaluation(sample, mean, 0, statistics), null);
    }

    public Ledger ledger() {
        return evaluation.model().ledger(forecast, first);
    }

    /** The same, with its positions in an array of at least {@link #bars} that a loop over many paths can reuse. */
    public Ledger ledger(double[] positions) {
        return evaluation.model().ledger(forecast, first, positions);
    }

    /** How many of the first bars {@link #m2ByBlock} covers. */
    public int barsInBlocks(int years) {
        return statistics.barsInBlocks(years);
    }

    @Override
    public String rule() {
        return rule;
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public int bars() {
        return sample.bars() - first;
    }

    @Override
    public long time(int bar) {
        return sample.time(first + Objects.checkIndex(bar, bars()));
    }

    @Override
    public Strategy strategy(int bar) {
        if (chosen == null) {
            throw new IllegalStateException("an average of all lookbacks follows no one strategy");
        }
        return chosen.at(first + Objects.checkIndex(bar, bars() + 1));
    }

    @Override
    public int position(int bar) {
        return (int) Math.signum(forecast.at(first + Objects.checkIndex(bar, bars() + 1)));
    }

    @Override
    public double size(int bar) {
        return evaluation.size(first + Objects.checkIndex(bar, bars() + 1));
    }

    @Override
    public double turnover() {
        return evaluation.traded() * statistics.periodsPerYear() / bars();
    }

    @Override
    public void excessReturns(double[] target) {
        evaluation.model().excessReturns(forecast, first, target);
    }

    @Override
    public double holdExcessReturn(int bar) {
        return sample.holdReturns()[first + Objects.checkIndex(bar, bars())];
    }

    @Override
    public double riskFree(int bar) {
        return sample.riskFree()[first + Objects.checkIndex(bar, bars())];
    }

    @Override
    public Performance performance() {
        return evaluation.performance();
    }

    @Override
    public Performance hold() {
        return statistics.hold();
    }

    @Override
    public Distribution lookbacks() {
        return chosen == null ? Distribution.of(new double[0]) : chosen.lookbacks();
    }

    @Override
    public double[] m2ByBlock(int years) {
        return statistics.m2ByBlock(years, evaluation.blocks());
    }
}
