package org.trendsweep.sweep.internal.snoop;

import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.support.Heap;

/** Shares out work that needs a row of all bars for each strategy, without allocating one for each. */
final class Rows {
    interface Task {
        /** The row holds whatever an earlier task left in it. */
        void run(int index, double[] row);
    }

    private Rows() {}

    /** Runs the task for every index, on as many threads as have room for their rows in an eighth of the heap. */
    static void forEach(int count, int bars, Workers workers, Task task) {
        long fit = Math.max(1, Heap.share(8) / Double.BYTES / bars);
        int shares = (int) Math.min(fit, Math.min(count, workers.threads()));
        workers.forEach(shares, share -> {
            double[] row = new double[bars];
            for (int index = share; index < count; index += shares) {
                task.run(index, row);
            }
        });
    }
}
