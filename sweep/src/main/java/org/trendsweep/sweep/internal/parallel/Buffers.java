package org.trendsweep.sweep.internal.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.indicator.Scratch;
import org.trendsweep.kernel.internal.returns.GridPaths;
import org.trendsweep.kernel.internal.returns.GridTotals;
import org.trendsweep.kernel.internal.returns.MarketReturns;
import org.trendsweep.kernel.internal.returns.PathSums;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.kernel.internal.select.CoarseReturns;
import org.trendsweep.kernel.internal.select.Leaders;

/**
 * One thread's reusable memory. A thread that waits for a subtask may run another task meanwhile, so a task that needs
 * a buffer across such a wait takes it from a pool and gives it back.
 */
public final class Buffers {
    public final Scratch scratch = new Scratch();
    public final Leaders leaders = new Leaders();
    public final Pool<Signals> signals = new Pool<>(Signals::new);
    public final Pool<WordSums> sums = new Pool<>(WordSums::new);
    public final Pool<Payoffs> payoffs = new Pool<>(Payoffs::new);
    public final Pool<MarketReturns> market = new Pool<>(MarketReturns::new);
    public final Pool<CoarseReturns> coarse = new Pool<>(CoarseReturns::new);
    public final Pool<Choices> choices = new Pool<>(Choices::new);
    public final GridTotals totals = new GridTotals();
    public final GridPaths gridPaths = new GridPaths();
    public final Signals path = new Signals();
    public final PathSums pathSums = new PathSums();

    final Workspace workspace = new Workspace();
    private double[] zeros = {};

    /** An array of zeros that nobody may write to. The assets of a panel mostly have one length, and so share it. */
    public double[] zeros(int length) {
        if (zeros.length != length) {
            zeros = new double[length];
        }
        return zeros;
    }

    public static final class Pool<T> {
        private final Deque<T> free = new ArrayDeque<>();
        private final Supplier<T> maker;

        Pool(Supplier<T> maker) {
            this.maker = maker;
        }

        public T take() {
            return free.isEmpty() ? maker.get() : free.pop();
        }

        public void give(T item) {
            free.push(item);
        }
    }
}
