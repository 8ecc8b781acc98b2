package org.trendsweep.kernel.internal.pool;

/** The loop that adds an asset's payoffs to every strategy's sums by date. */
public interface PoolKernel {
    /** Strategies in one vector. */
    int lanes();

    /**
     * Adds what some rows of a word pay twice {@link #lanes} strategies beyond a reference, from a lane of a block of
     * {@link DatedSums} on.
     *
     * @param at where the signals have the first strategy's word
     * @param stride how far before that its earlier word is
     * @param lateReference the reference's signals, each a bar late
     */
    void add(
            DatedSums.Word bars,
            long rows,
            int at,
            int stride,
            long reference,
            long lateReference,
            long[] block,
            int lane);
}
