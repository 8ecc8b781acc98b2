package org.trendsweep.batch.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.trendsweep.sweep.Engine;

/**
 * Makes the slices of a table on all threads, and writes them in order. A table can be far larger than memory, so slices are
 * made a few at a time, while the few before them are written.
 */
final class Slices<T> {
    /** The rows in a slice of a long table. */
    static final int ROWS = 8192;

    private final Engine engine;
    private final Consumer<T> writer;
    private final List<Supplier<T>> waiting = new ArrayList<>();
    private List<T> made = List.of();

    /** The writer is called on any thread, but on one at a time. */
    Slices(Engine engine, Consumer<T> writer) {
        this.engine = engine;
        this.writer = writer;
    }

    void add(Supplier<T> slice) {
        waiting.add(slice);
        if (waiting.size() == 3 * engine.threads()) {
            advance();
        }
    }

    /** Returns when every slice is written. */
    void finish() {
        advance();
        advance();
    }

    private void advance() {
        List<T> next = new ArrayList<>(Collections.nCopies(waiting.size(), null));
        int writers = made.isEmpty() ? 0 : 1;
        engine.forEach(writers + waiting.size(), task -> {
            if (task < writers) {
                made.forEach(writer);
            } else {
                next.set(task - writers, waiting.get(task - writers).get());
            }
        });
        made = next;
        waiting.clear();
    }
}
