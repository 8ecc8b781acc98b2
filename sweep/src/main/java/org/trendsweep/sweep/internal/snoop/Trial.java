package org.trendsweep.sweep.internal.snoop;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.trendsweep.kernel.internal.Signals;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.Candidates;
import org.trendsweep.sweep.internal.Moments;
import org.trendsweep.sweep.internal.Sample;

/** One strategy as the snooping tests see it. */
final class Trial {
    final Strategy strategy;

    /** Writes its excess returns. An asset's are made again each time, since its signals take far less memory. */
    final Consumer<double[]> returns;

    /** Equal for strategies that are the same throughout. */
    final Buffer identity;

    /** Whether it is buy-and-hold. */
    final boolean holds;

    final Moments moments;
    final double[] blockSums;

    private Trial(Strategy strategy, Consumer<double[]> returns, double[] values, Buffer identity, boolean holds) {
        this.strategy = strategy;
        this.returns = returns;
        this.identity = identity;
        this.holds = holds;
        moments = Moments.of(values, 0, values.length);
        blockSums = Overfitting.blockSums(values);
    }

    /** One rule's strategies on an asset. */
    static Trial[] of(Candidates candidates, Signals signals, Sample sample) {
        // A signal counts for nothing on a bar whose size is zero.
        long[] sized = sample.sizedBars(0);
        Trial[] trials = new Trial[signals.strategies()];
        double[] values = new double[sample.bars()];
        for (int row = 0; row < trials.length; row++) {
            long[] buys = sample.words(signals, row);
            Arrays.setAll(buys, word -> buys[word] & sized[word]);
            sample.excessReturns(buys, 0, values);
            trials[row] = new Trial(
                    candidates.strategies().get(row),
                    target -> sample.excessReturns(buys, 0, target),
                    values,
                    LongBuffer.wrap(buys),
                    Arrays.equals(buys, sized));
        }
        return trials;
    }

    /** A strategy's portfolio. */
    static Trial of(Strategy strategy, double[] values, double[] hold) {
        return new Trial(
                strategy,
                target -> System.arraycopy(values, 0, target, 0, values.length),
                values,
                DoubleBuffer.wrap(values),
                Arrays.equals(values, hold));
    }
}
