package org.trendsweep.sweep.internal.snoop;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.model.Forecast;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.stats.Moments;

/** One strategy as the snooping tests see it. */
final class Trial {
    final Strategy strategy;

    /** Writes its excess returns. For an asset they come from its ledger each time, since its signals take far less memory. */
    final Consumer<double[]> returns;

    final Moments moments;
    final double[] blockSums;

    private Trial(Strategy strategy, Consumer<double[]> returns, double[] values) {
        this.strategy = strategy;
        this.returns = returns;
        moments = Moments.of(values, 0, values.length);
        blockSums = Overfitting.blockSums(values);
    }

    /** One rule's strategies on an asset. */
    static Trial[] of(Candidates candidates, Signals signals, Sample sample) {
        Trial[] trials = new Trial[signals.strategies()];
        double[] values = new double[sample.bars()];
        for (int row = 0; row < trials.length; row++) {
            Forecast forecast = sample.forecast(signals, row);
            Consumer<double[]> returns = target -> sample.model().excessReturns(forecast, 0, target);
            returns.accept(values);
            trials[row] = new Trial(candidates.strategies().get(row), returns, values);
        }
        return trials;
    }

    /** A strategy's portfolio. */
    static Trial of(Strategy strategy, double[] values) {
        return new Trial(strategy, target -> System.arraycopy(values, 0, target, 0, values.length), values);
    }

    /** Whether it has exactly these returns, on every bar. */
    boolean earns(double[] other) {
        double[] own = returns(other.length);
        // Not Arrays.equals, which tells 0.0 from -0.0.
        return IntStream.range(0, own.length).allMatch(bar -> own[bar] == other[bar]);
    }

    double[] returns(int bars) {
        double[] values = new double[bars];
        returns.accept(values);
        return values;
    }
}
