package org.trendsweep.spark;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Iterators that hold one group at a time. A stream's flatMap would buffer whole groups ahead. */
final class Lazy {
    private Lazy() {}

    static <T> Iterator<T> flatten(BooleanSupplier more, Supplier<Iterator<T>> nextGroup) {
        return new Iterator<>() {
            private Iterator<T> group = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!group.hasNext() && more.getAsBoolean()) {
                    group = nextGroup.get();
                }
                return group.hasNext();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return group.next();
            }
        };
    }
}
