package org.trendsweep.kernel.internal;

/** Several strategies' indicators, in a form that a kernel evaluates. */
public abstract sealed class Indicators permits WeightMatrix, Recurrence {
    Indicators() {}

    /** The number of strategies. */
    public abstract int count();

    /** The number of past changes that the longest one reads. */
    abstract int lags();

    /** Whether the kernel reads changes rather than levels. */
    abstract boolean readsChanges();

    /** Rows of words that the kernel writes. */
    abstract int outputs();

    /** The output row that holds a strategy. */
    abstract int output(int strategy);

    abstract void evaluate(Kernel kernel, Scratch scratch);
}
