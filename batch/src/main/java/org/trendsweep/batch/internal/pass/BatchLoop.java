package org.trendsweep.batch.internal.pass;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.rank.Ranking;
import org.trendsweep.sweep.internal.support.InOrder;

/**
 * Runs passes on one machine. Later batches are prepared while an earlier one is added, so the engine's threads go from task to
 * task with no barrier.
 *
 * @param size the number of assets
 * @param rows each asset's rows of input, which decide the size of its batch
 * @param engine for adding a batch, which must not stop halfway
 * @param cancellable the same engine, for preparing assets, which may be thrown away
 */
public record BatchLoop(int size, IntToLongFunction rows, Engine engine, Engine cancellable) {
    /** The total of all assets. Any thread may be asked for one. */
    public <T extends Serializable> T total(MergingPass<T> pass, IntFunction<Asset> assets) {
        MergingPass.Running<?, T> running = pass.start(cancellable);
        run(running, assets, 0, done -> {});
        return running.total();
    }

    /** The ranks of all assets. */
    public Ranking rank(RankingPass pass, IntFunction<Asset> assets) {
        Ranking ranking = new Ranking(pass.ranker());
        try (LocalRanking local = new LocalRanking(pass, 0, cancellable)) {
            run(local, assets, 0, done -> {});
            local.rank(ranking, done -> {});
        }
        return ranking;
    }

    /**
     * Adds the assets from {@code first} on. During {@code afterBatch}, which hears how many are done, and after a cancellation, no
     * batch is half added.
     */
    public <P> void run(PanelPass<P> pass, IntFunction<Asset> assets, int first, IntConsumer afterBatch) {
        try (InOrder<P> batches = new InOrder<>(cancellable)) {
            BatchLimit limit = pass.limit();
            IntFunction<P> prepare = index -> pass.prepare(assets.apply(index));
            int next = submit(prepare, limit, first, batches);
            int done = first;
            while (batches.size() > 0) {
                throwIfCancelled();
                List<P> batch = batches.take();
                done += batch.size();
                List<Runnable> steps = pass.steps(batch);
                Runnable awaitSteps =
                        engine.start(steps.size(), step -> steps.get(step).run());
                next = submit(prepare, limit, next, batches);
                awaitSteps.run();
                afterBatch.accept(done);
            }
        }
    }

    /** Starts batches from the asset {@code first} on until enough are under way, and returns the asset after them. */
    private <P> int submit(IntFunction<P> prepare, BatchLimit limit, int first, InOrder<P> batches) {
        int next = first;
        while (next < size && batches.size() < BatchLimit.AHEAD) {
            int from = next;
            next += batchSize(limit, from);
            batches.submit(next - from, at -> prepare.apply(from + at));
        }
        return next;
    }

    private int batchSize(BatchLimit limit, int first) {
        int count = 0;
        for (long total = 0; first + count < size; count++) {
            total += rows.applyAsLong(first + count);
            if (!limit.admits(count + 1, total)) {
                break;
            }
        }
        return count;
    }

    /** The engine checks for cancellation before every task, so an empty task is enough. */
    private void throwIfCancelled() {
        cancellable.forEach(1, unused -> {});
    }
}
