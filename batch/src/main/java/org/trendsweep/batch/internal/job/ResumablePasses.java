package org.trendsweep.batch.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.trendsweep.batch.internal.folder.Checkpoint;
import org.trendsweep.batch.internal.folder.SaveSchedule;
import org.trendsweep.batch.internal.pass.MergingPass;
import org.trendsweep.batch.internal.pass.PoolingPass;
import org.trendsweep.batch.internal.pass.RankingPass;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.internal.portfolio.FixedPointSums;
import org.trendsweep.sweep.internal.rank.Ranker;
import org.trendsweep.sweep.internal.rank.Ranking;

/** Runs the ranking and pooling passes so that each is saved if it is long or cancelled, and goes on from where it was saved. */
final class ResumablePasses {
    /** A shorter pass is not worth a checkpoint. */
    private static final long LEAST_NANOS = 2_000_000_000L;

    /** Large totals wait longer for their first save: 20 times as long as a disk of 200 MB a second takes to write them. */
    private static final long NANOS_PER_BYTE = 100;

    /** Where the passes' totals are kept. */
    interface Store {
        /** Fills the total with any that was saved, and returns how many steps of its pass that covers. */
        int restore(Checkpoint.Total total) throws IOException;

        void save(int steps, Checkpoint.Total total) throws IOException;
    }

    /** The rest of a pass, which tells how many of its steps are done whenever its total holds just those. */
    private interface Remainder {
        void run(int first, IntConsumer afterSteps);
    }

    private final LocalHost host;
    private final Store store;
    private final JobContext context;
    private final LongSupplier clock;

    /** The steps of the current pass. */
    private int done;

    private int saved;

    ResumablePasses(LocalHost host, Store store, JobContext context, LongSupplier clock) {
        this.host = host;
        this.store = store;
        this.context = context;
        this.clock = clock;
    }

    /** Its steps are blocks of dates. */
    Ranking rank(RankingPass pass) {
        Ranker ranker = pass.ranker();
        Ranking ranking = new Ranking(ranker);
        Checkpoint.Total total = Checkpoint.Total.of(ranking);
        restore(total, blocks -> Words.count(ranker.datesIn(blocks), "ranked date"));
        run(total, ranking.bytes(), ranker.blocks(), (first, after) -> host.rank(pass, ranking, first, after));
        return ranking;
    }

    /** Its steps are assets. */
    FixedPointSums pool(PoolingPass pass) {
        // This engine ignores cancellation, so that the sums always hold whole batches.
        MergingPass.Running<?, FixedPointSums> running = pass.start(context.engine());
        Checkpoint.Total total = Checkpoint.Total.of(running.total());
        restore(total, assets -> Words.count(assets, "pooled asset"));
        run(
                total,
                OutputSize.pooledBytes(pass.spec(), pass.survey()),
                host.source().size(),
                (first, after) -> host.pool(running, first, after));
        return running.total();
    }

    private void restore(Checkpoint.Total total, IntFunction<String> stepsInWords) {
        try {
            saved = store.restore(total);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        done = saved;
        if (saved > 0) {
            context.note("resuming after " + stepsInWords.apply(saved));
        }
    }

    private void run(Checkpoint.Total total, long bytes, int steps, Remainder remainder) {
        SaveSchedule schedule = new SaveSchedule(clock, Math.max(LEAST_NANOS, NANOS_PER_BYTE * bytes));
        try {
            remainder.run(saved, finished -> {
                done = finished;
                boolean endsLongPass = saved > 0 && done == steps;
                if (endsLongPass || schedule.isDue()) {
                    schedule.run(() -> save(total));
                }
            });
        } catch (CancellationException e) {
            // An interrupted thread cannot write to a file channel, so it keeps its last checkpoint.
            if (done > saved && !Thread.currentThread().isInterrupted()) {
                save(total);
            }
            throw e;
        }
    }

    private void save(Checkpoint.Total total) {
        try {
            store.save(done, total);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        saved = done;
    }
}
