package org.trendsweep.batch.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import org.trendsweep.batch.internal.folder.SaveSchedule;
import org.trendsweep.batch.internal.pass.MergingPass;
import org.trendsweep.batch.internal.pass.PoolingPass;
import org.trendsweep.sweep.internal.portfolio.FixedPointSums;

/** A pooling pass that is saved if it is long or cancelled, and goes on from where it was saved. */
final class ResumablePasses {
    /** A shorter pass is not worth a checkpoint. */
    private static final long LEAST_NANOS = 2_000_000_000L;

    /** Large sums wait longer for their first save: 20 times as long as a disk of 200 MB a second takes to write them. */
    private static final long NANOS_PER_BYTE = 100;

    /** Where the sums are kept. */
    interface Store {
        /** Fills the sums with any that were saved, and returns their number of assets. */
        int restore(FixedPointSums sums) throws IOException;

        void save(int assets, FixedPointSums sums) throws IOException;
    }

    private final LocalHost host;
    private final Store store;
    private final MergingPass.Running<?, FixedPointSums> running;
    private final SaveSchedule schedule;
    private int done;
    private int saved;

    ResumablePasses(PoolingPass pass, LocalHost host, Store store, JobContext context, LongSupplier clock) {
        this.host = host;
        this.store = store;
        // This engine ignores cancellation, so that the sums always hold whole batches.
        running = pass.start(context.engine());
        long bytes = OutputSize.pooledBytes(pass.spec(), pass.survey());
        schedule = new SaveSchedule(clock, Math.max(LEAST_NANOS, NANOS_PER_BYTE * bytes));
    }

    FixedPointSums total() {
        try {
            saved = store.restore(running.total());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        done = saved;
        try {
            host.pool(running, saved, this::afterBatch);
        } catch (CancellationException e) {
            // An interrupted thread cannot write to a file channel, so it keeps its last checkpoint.
            if (done > saved && !Thread.currentThread().isInterrupted()) {
                save();
            }
            throw e;
        }
        return running.total();
    }

    private void afterBatch(int assets) {
        done = assets;
        boolean endsLongPass = saved > 0 && done == host.source().size();
        if (endsLongPass || schedule.isDue()) {
            schedule.run(this::save);
        }
    }

    private void save() {
        try {
            store.save(done, running.total());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        saved = done;
    }
}
