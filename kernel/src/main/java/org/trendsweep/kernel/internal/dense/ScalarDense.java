package org.trendsweep.kernel.internal.dense;

import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Jvm;

/** The twin of {@link VectorDense}, one lane wide. It calls the model's own formulas. */
public final class ScalarDense implements DenseKernel {
    @Override
    public void scale(Columns indicators, double[] gains, Scaling scaling, double[] changes) {
        double before = 0;
        int count = 0;
        for (int bar = 0; bar < scaling.units.length; bar++) {
            double indicator = indicators.get(0, bar);
            double side = scaling.side(bar, indicator);
            count += side != before ? 1 : 0;
            before = side;
            indicators.set(0, bar, scaling.forecast(bar, indicator, gains[0]));
        }
        changes[0] = count;
    }

    @Override
    public void trade(
            Columns forecasts,
            int from,
            int to,
            double[] sizes,
            double buffer,
            Execution execution,
            Columns returns,
            Accounts accounts) {
        double before = accounts.held[0];
        double sum = 0;
        double squares = 0;
        for (int bar = from; bar < to; bar++) {
            double target = forecasts.get(0, bar) * sizes[bar];
            double now = buffer > 0 ? Buffer.position(before, target, buffer * sizes[bar]) : target;
            double paid = execution.pays(bar, before, now);
            returns.set(0, bar, paid);
            sum += paid;
            squares = Jvm.fma(paid, paid, squares);
            before = now;
        }
        accounts.held[0] = before;
        accounts.sums[0] = sum;
        accounts.squares[0] = squares;
    }
}
