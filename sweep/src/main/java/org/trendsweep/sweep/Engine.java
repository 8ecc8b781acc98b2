package org.trendsweep.sweep;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.Kernels;
import org.trendsweep.sweep.internal.bench.WarmUp;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.snoop.Snoop;
import org.trendsweep.sweep.internal.walk.AssetSweep;

/** Threads and a kernel to run studies on. Safe to share; results do not depend on the number of threads. */
public final class Engine implements AutoCloseable {
    static {
        Workers.readFromEnginesWith(engine -> engine.workers);
    }

    private final Workers workers;

    private Engine(Workers workers) {
        this.workers = workers;
    }

    /** An engine on every core, with the vector kernel if it can run. */
    public static Engine create() {
        return create(Runtime.getRuntime().availableProcessors(), KernelMode.AUTO);
    }

    /** An engine on this many threads. With one, it starts none and works on its caller's. */
    public static Engine create(int threads, KernelMode mode) {
        if (threads < 1 || threads > 4096) {
            throw new BadInputException(mention("threads") + " must be from 1 to 4096, not " + threads);
        }
        try {
            return new Engine(new Workers(threads, Kernels.select(mode)));
        } catch (UnsupportedOperationException e) {
            throw new BadInputException(e.getMessage() + "; use " + mention("kernel") + " auto");
        }
    }

    /**
     * This engine, with the same threads, for work that may be cancelled. Once the condition holds, that work throws {@link
     * java.util.concurrent.CancellationException} at its next task. Any thread may test the condition, and often. Closing the
     * view does nothing.
     */
    public Engine cancelledWhen(BooleanSupplier condition) {
        return new Engine(workers.cancelledWhen(condition));
    }

    /**
     * Starts compiling the vector kernel on a spare core, if there is one, and returns at once. Vector code is very slow until
     * it is compiled, so a short program gains by calling this before it reads its input.
     */
    public static void warmUp() {
        WarmUp.begin();
    }

    /** The kernel that runs, and why. */
    public KernelInfo kernel() {
        return workers.kernel().info();
    }

    /** The number of threads. */
    public int threads() {
        return workers.threads();
    }

    /** Scores every strategy and walks forward. Throws {@link BadInputException} if the series is too short. */
    public AssetResult run(Study study, Series series) {
        return AssetSweep.walk(study, series, null, this).published();
    }

    /** Scores every strategy over the whole sample, with no selection: the result has no paths. */
    public AssetResult grid(Study study, Series series) {
        return AssetSweep.grid(study, series, null, this).published();
    }

    /** Tests whether the study's best strategy on this asset is more than luck. */
    public SnoopResult snoop(Study study, Series series, SnoopOptions options) {
        return Snoop.run(study, series, null, options, this);
    }

    /**
     * Runs {@code task} for 0 to {@code count - 1} on the engine's threads, as for the assets of a panel. Tasks may use
     * the engine. If any throw, the exception of the lowest index is passed on once the others have ended.
     */
    public void forEach(int count, IntConsumer task) {
        workers.forEach(count, task);
    }

    /**
     * Starts what {@link #forEach} does, and returns at once. Run the result to wait for the tasks, and to be passed any
     * exception. Work is taken up in the order in which it was started, so threads go from one call's tasks to the next call's
     * with no wait between. With one thread, the tasks run only when they are waited for. Once a task has thrown, tasks of
     * higher index may never run.
     */
    public Runnable start(int count, IntConsumer task) {
        return workers.start(count, task);
    }

    @Override
    public void close() {
        workers.close();
    }
}
