package org.trendsweep.sweep.internal.model;

import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/**
 * The plain evaluator: it takes any forecast, and goes over its ledger bar by bar. It keeps no ledger, since a panel's paths are
 * many, and their forecasts take far less memory.
 */
public final class DenseEvaluation implements Evaluation {
    private final TradingModel model;
    private final Forecast forecast;
    private final int first;
    private final Performance performance;

    /** Evaluates the path that starts at scored bar {@code first}. The statistics must be for the same bars. */
    public DenseEvaluation(Sample sample, Forecast forecast, int first, PathStatistics statistics) {
        model = sample.model();
        this.forecast = forecast;
        this.first = first;

        double[] values = new double[sample.bars() - first];
        forecast.write(first, values.length, values);
        int trades = 0;
        for (int bar = 0; bar < values.length; bar++) {
            trades += values[bar] != (bar == 0 ? 0 : values[bar - 1]) ? 1 : 0;
        }

        Ledger ledger = model.ledger(forecast, first, values);
        double exposure = ledger.positions().exposure();
        ledger.excessReturns(values);
        performance = statistics.measure(values, exposure, trades);
    }

    @Override
    public Forecast forecast() {
        return forecast;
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
