package org.trendsweep.sweep.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.trendsweep.kernel.internal.Choices;
import org.trendsweep.kernel.internal.PathSums;
import org.trendsweep.kernel.internal.Payoffs;
import org.trendsweep.kernel.internal.Scratch;
import org.trendsweep.kernel.internal.Signals;
import org.trendsweep.kernel.internal.WordSums;

/**
 * One thread's reusable memory. What a task holds across a join comes from a shelf, because the thread may run another
 * task while it waits.
 */
final class Buffers {
    final Scratch scratch = new Scratch();
    final Shelf<Signals> signals = new Shelf<>(Signals::new);
    final Shelf<WordSums> sums = new Shelf<>(WordSums::new);
    final Shelf<Payoffs> payoffs = new Shelf<>(Payoffs::new);
    final Shelf<Choices> choices = new Shelf<>(Choices::new);
    final Signals path = new Signals();
    final PathSums pathSums = new PathSums();

    static final class Shelf<T> {
        private final Deque<T> free = new ArrayDeque<>();
        private final Supplier<T> maker;

        Shelf(Supplier<T> maker) {
            this.maker = maker;
        }

        T take() {
            return free.isEmpty() ? maker.get() : free.pop();
        }

        void give(T item) {
            free.push(item);
        }
    }
}
