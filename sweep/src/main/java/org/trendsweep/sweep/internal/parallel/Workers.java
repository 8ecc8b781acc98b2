package org.trendsweep.sweep.internal.parallel;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.Kernel;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.Engine;

/** The ForkJoin pool, the kernel, and each thread's buffers. */
public final class Workers implements AutoCloseable {
    private static volatile @Nullable Function<Engine, Workers> ofEngine;

    private final Kernel kernel;
    private final @Nullable ForkJoinPool pool;

    private final ThreadLocal<Buffers> buffers;

    /** Null unless these workers are a view of others, which own the pool. */
    private final @Nullable BooleanSupplier cancelled;

    private Workers(Workers owner, @Nullable ForkJoinPool pool, BooleanSupplier cancelled) {
        this.pool = pool;
        kernel = owner.kernel;
        buffers = owner.buffers;
        BooleanSupplier earlier = owner.cancelled;
        this.cancelled = earlier == null ? cancelled : () -> earlier.getAsBoolean() || cancelled.getAsBoolean();
    }

    public Workers(int threads, Kernel kernel) {
        this.kernel = kernel;
        // Per engine, so that buffers go when it does.
        buffers = ThreadLocal.withInitial(Buffers::new);
        cancelled = null;
        // No spare thread replaces one that waits in a join, so the number of threads is a true limit.
        this.pool = threads == 1
                ? null
                : new ForkJoinPool(
                        threads,
                        ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                        null,
                        false,
                        threads,
                        threads,
                        1,
                        saturated -> true,
                        60,
                        TimeUnit.SECONDS);
    }

    /** {@link Engine} calls this as it is loaded. Internal code can then reach an engine's workers, which the public API hides. */
    public static void readFromEnginesWith(Function<Engine, Workers> getter) {
        ofEngine = getter;
    }

    public static Workers of(Engine engine) {
        return requireNonNull(ofEngine).apply(engine);
    }

    /** See {@link Engine#cancelledWhen}. */
    public Workers cancelledWhen(BooleanSupplier condition) {
        return new Workers(this, pool, condition);
    }

    /** A view that runs every task on its caller's thread, in order. */
    public Workers alone() {
        return new Workers(this, null, () -> false);
    }

    /** For a long task, which is otherwise checked only before it starts. */
    public void throwIfCancelled() {
        if (cancelled != null && cancelled.getAsBoolean()) {
            throw new CancellationException("cancelled");
        }
    }

    /** The task, which first checks that the work is still wanted. */
    private IntConsumer guarded(IntConsumer task) {
        return cancelled == null
                ? task
                : index -> {
                    throwIfCancelled();
                    task.accept(index);
                };
    }

    private void inTurn(int count, IntConsumer task) {
        IntConsumer guarded = guarded(task);
        for (int index = 0; index < count; index++) {
            guarded.accept(index);
        }
    }

    public Kernel kernel() {
        return kernel;
    }

    public int threads() {
        return pool == null ? 1 : pool.getParallelism();
    }

    public Buffers buffers() {
        return buffers.get();
    }

    /** Runs the task for every index; see {@link Engine#forEach}. */
    @SuppressWarnings("ReferenceEquality")
    public void forEach(int count, IntConsumer task) {
        if (pool == null || count <= 1) {
            inTurn(count, task);
            return;
        }
        Split all = new Split(0, count, guarded(task));
        if (ForkJoinTask.getPool() == pool) {
            all.compute();
        } else {
            pool.invoke(all);
        }
        passOn(all.failure);
    }

    private static void passOn(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** See {@link Engine#start}. */
    public Runnable start(int count, IntConsumer task) {
        if (pool == null) {
            return () -> inTurn(count, task);
        }
        AtomicInteger next = new AtomicInteger();
        Runner[] runners = new Runner[Math.min(count, threads())];
        for (int index = 0; index < runners.length; index++) {
            runners[index] = new Runner(next, count, guarded(task));
            pool.execute(runners[index]);
        }
        return () -> {
            Throwable failure = null;
            int failed = count;
            // The last is the likeliest to end last, so this thread is woken seldom.
            for (int index = runners.length - 1; index >= 0; index--) {
                runners[index].quietlyJoin();
                if (runners[index].failure != null && runners[index].index < failed) {
                    failure = runners[index].failure;
                    failed = runners[index].index;
                }
            }
            passOn(failure);
        };
    }

    /** Runs the task over runs of whole tiles that cover the words. */
    public void forEachRun(int words, WordRun task) {
        forEach(Tiles.runs(words), run -> task.run(run * Tiles.RUN, Math.min(words, (run + 1) * Tiles.RUN)));
    }

    /** Runs the task for every index, on other threads only if the series is long enough to pay for it. */
    public void forEachIfLong(int words, int count, IntConsumer task) {
        if (words > Tiles.RUN) {
            forEach(count, task);
        } else {
            inTurn(count, task);
        }
    }

    @Override
    public void close() {
        if (cancelled != null) {
            return;
        }
        buffers.remove();
        if (pool != null) {
            pool.shutdown();
        }
    }

    public interface WordRun {
        void run(int fromWord, int toWord);
    }

    /** Takes one index after another until none is left or its task fails. */
    private static final class Runner extends RecursiveAction {
        private static final long serialVersionUID = 1;

        private final AtomicInteger next;
        private final int count;
        private final transient IntConsumer task;
        private int index;
        private @Nullable Throwable failure;

        Runner(AtomicInteger next, int count, IntConsumer task) {
            this.next = next;
            this.count = count;
            this.task = task;
        }

        @Override
        protected void compute() {
            try {
                for (index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    task.accept(index);
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            }
        }
    }

    /** Halves a range of tasks. It catches their failures, since ForkJoin would wrap one and return before the rest end. */
    private static final class Split extends RecursiveAction {
        private static final long serialVersionUID = 1;

        private final int from;
        private final int to;
        private final transient IntConsumer task;
        private @Nullable Throwable failure;

        Split(int from, int to, IntConsumer task) {
            this.from = from;
            this.to = to;
            this.task = task;
        }

        @Override
        protected void compute() {
            try {
                if (to - from == 1) {
                    task.accept(from);
                    return;
                }
                Split left = new Split(from, (from + to) >>> 1, task);
                Split right = new Split(left.to, to, task);
                right.fork();
                left.compute();
                right.join();
                failure = left.failure != null ? left.failure : right.failure;
            } catch (RuntimeException | Error e) {
                failure = e;
            }
        }
    }
}
