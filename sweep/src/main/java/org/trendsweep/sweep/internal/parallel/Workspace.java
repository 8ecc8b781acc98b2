package org.trendsweep.sweep.internal.parallel;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.kernel.internal.select.ColumnSelection;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.internal.support.Heap;

/** The memory in which one thread takes one rule through the trading model. */
public final class Workspace {
    /** The most that a thread keeps for indicators. A rule with more lookbacks is computed in several passes. */
    private static final long MOST_BYTES = 16 << 20;

    /** Workspaces that are too large for every thread to have one take turns in half the heap. A permit is a megabyte. */
    private static final Semaphore LARGE = new Semaphore((int) Math.min(Integer.MAX_VALUE, Heap.share(2) >> 20));

    /** The sets of columns that {@link #forecasts} holds. */
    public int sets;

    public double[] forecasts = {};
    public double[] returns = {};

    public final Choices choices = new Choices();
    private final List<ColumnSelection> selections = new ArrayList<>();

    /**
     * Lends the task a workspace. The task must not wait for other tasks.
     *
     * @param wanted the sets of columns that the rule has use for
     * @param windows how many of them the task searches
     */
    public static void use(int bars, int wanted, int windows, Workers workers, Consumer<Workspace> task) {
        int stride = Columns.stride(bars + 1, workers.kernel().lanes());
        long setBytes = (long) Double.BYTES * stride;
        long ownBytes = Heap.share(4) / workers.threads();
        int sets = (int) Math.max(2, Math.min(wanted, Math.min(MOST_BYTES, ownBytes / 2) / setBytes));
        // The returns take one more set, and each window two.
        long bytes = (sets + 1 + 2L * windows) * setBytes;
        if (bytes <= ownBytes) {
            task.accept(workers.buffers().workspace.reserve(sets, stride));
            return;
        }
        Heap.require(
                bytes,
                2,
                0,
                "scaled, buffered or stopped positions on " + bars + " bars",
                "or take longer bars with " + mention("frequency"));
        int megabytes = (int) (bytes >> 20);
        LARGE.acquireUninterruptibly(megabytes);
        try {
            task.accept(new Workspace().reserve(sets, stride));
        } finally {
            LARGE.release(megabytes);
        }
    }

    private Workspace reserve(int count, int stride) {
        sets = count;
        int length = Tiles.length(Tiles.ORIGIN + (long) count * stride);
        forecasts = forecasts.length < length ? new double[length] : forecasts;
        returns = returns.length < Tiles.ORIGIN + stride ? new double[Tiles.ORIGIN + stride] : returns;
        return this;
    }

    public ColumnSelection selection(int window) {
        while (selections.size() <= window) {
            selections.add(new ColumnSelection());
        }
        return selections.get(window);
    }
}
