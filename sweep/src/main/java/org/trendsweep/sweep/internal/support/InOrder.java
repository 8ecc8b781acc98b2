package org.trendsweep.sweep.internal.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.trendsweep.sweep.Engine;

/**
 * Runs batches of tasks on an engine's threads, while one thread takes their results in the order of submission.
 * Closing skips the tasks that have not begun and waits for the rest, so that none is still running afterwards.
 */
public final class InOrder<T> implements AutoCloseable {
    private final Engine engine;
    private final Deque<Supplier<List<T>>> pending = new ArrayDeque<>();
    private volatile boolean closed;

    public InOrder(Engine engine) {
        this.engine = engine;
    }

    /** Starts a batch of tasks, for 0 to {@code count - 1}. */
    public void submit(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        Runnable wait = engine.start(count, index -> {
            if (!closed) {
                results.set(index, task.apply(index));
            }
        });
        pending.add(() -> {
            wait.run();
            return results;
        });
    }

    /** The number of batches that have been submitted and not taken. */
    public int size() {
        return pending.size();
    }

    /** Waits for the oldest batch, and returns its results or passes on its first exception. */
    public List<T> take() {
        return pending.remove().get();
    }

    @Override
    public void close() {
        closed = true;
        while (!pending.isEmpty()) {
            try {
                take();
            } catch (RuntimeException e) {
                // Nobody wants this batch any more, so its failure does not matter either.
            }
        }
    }
}
