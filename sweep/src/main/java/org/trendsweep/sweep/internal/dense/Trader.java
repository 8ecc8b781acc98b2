package org.trendsweep.sweep.internal.dense;

import java.util.Arrays;
import org.trendsweep.kernel.internal.dense.Accounts;
import org.trendsweep.kernel.internal.dense.DenseKernel;
import org.trendsweep.kernel.internal.dense.Execution;
import org.trendsweep.kernel.internal.returns.FirstHalf;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Takes a vector of strategies from their forecasts to their returns, starting in cash. */
public final class Trader {
    private final DenseKernel kernel;
    private final double[] sizes;
    private final double buffer;
    private final Execution execution;
    private final double[] cells;

    /** The sums of the strategies that were last traded: over the first half of the bars, and over the rest. */
    final Accounts early = new Accounts();

    final Accounts late = new Accounts();

    Trader(DenseKernel kernel, double[] sizes, double buffer, Execution execution, double[] cells) {
        this.kernel = kernel;
        this.sizes = sizes;
        this.buffer = buffer;
        this.execution = execution;
        this.cells = cells;
    }

    /** The excess returns, which last until the next call. */
    public Columns trade(Columns forecasts) {
        Columns returns = new Columns(cells, Tiles.ORIGIN, forecasts.lanes(), forecasts.first(), forecasts.count());
        int half = FirstHalf.bars(execution.bars());
        Arrays.fill(early.held, 0);
        kernel.trade(forecasts, 0, half, sizes, buffer, execution, returns, early);
        System.arraycopy(early.held, 0, late.held, 0, late.held.length);
        kernel.trade(forecasts, half, execution.bars(), sizes, buffer, execution, returns, late);
        return returns;
    }
}
