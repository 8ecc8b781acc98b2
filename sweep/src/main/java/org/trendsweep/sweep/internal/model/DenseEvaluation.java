package org.trendsweep.sweep.internal.model;

import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** The plain evaluator: it takes any forecast, and goes over its ledger bar by bar. */
public final class DenseEvaluation implements Evaluation {
    private final TradingModel model;
    private final Forecast forecast;
    private final int first;
    private final Performance performance;

    /**
     * Evaluates the path that starts at scored bar {@code first}. The statistics must be for the same bars. It keeps no ledger,
     * since a panel's paths are many, and forecasts from signals take far less memory.
     */
    public DenseEvaluation(Sample sample, Forecast forecast, int first, PathStatistics statistics) {
        model = sample.model();
        this.forecast = forecast;
        this.first = first;
        double[] values = new double[sample.bars() - first];
        forecast.write(first, values.length, values);
        performance = measure(values, changes(values, 0, values.length), statistics);
    }

    /**
     * The same for forecasts that are numbers already: one for each scored bar, and one for the bar after. It turns them into
     * positions in their own array and keeps those, so that a buffer is gone through only once.
     */
    public DenseEvaluation(Sample sample, double[] forecasts, int first, PathStatistics statistics) {
        int bars = sample.bars();
        int trades = sample.isScaled() ? changesOfSide(forecasts, first, bars) : changes(forecasts, first, bars);
        sample.model().target().hold(first, bars + 1 - first, forecasts, first);
        model = sample.model().unsized();
        forecast = Forecast.of(forecasts);
        this.first = first;
        performance = measure(new double[bars - first], trades, statistics);
    }

    /** Overwrites the array, which has a place for each of the path's bars. */
    private Performance measure(double[] values, int trades, PathStatistics statistics) {
        Ledger ledger = model.ledger(forecast, first, values);
        double exposure = ledger.positions().exposure();
        ledger.excessReturns(values);
        return statistics.measure(values, exposure, trades);
    }

    private static int changes(double[] forecasts, int from, int to) {
        int changes = 0;
        for (int bar = from; bar < to; bar++) {
            changes += forecasts[bar] != (bar == from ? 0 : forecasts[bar - 1]) ? 1 : 0;
        }
        return changes;
    }

    /** A scaled forecast moves on every bar, so only a change between long, cash and short counts as a trade. */
    private static int changesOfSide(double[] forecasts, int from, int to) {
        int changes = 0;
        double before = 0;
        for (int bar = from; bar < to; bar++) {
            double side = Math.signum(forecasts[bar]);
            changes += side != before ? 1 : 0;
            before = side;
        }
        return changes;
    }

    @Override
    public TradingModel model() {
        return model;
    }

    @Override
    public Forecast forecast() {
        return forecast;
    }

    @Override
    public double size(int bar) {
        return model.target().of(Math.abs(forecast.at(bar)), bar);
    }

    @Override
    public Performance performance() {
        return performance;
    }

    @Override
    public double traded() {
        return model.ledger(forecast, first).positions().traded();
    }

    @Override
    public PathStatistics.Blocks blocks() {
        double[] returns = new double[performance.bars()];
        model.excessReturns(forecast, first, returns);
        return (from, to) -> Moments.of(returns, from, to);
    }
}
