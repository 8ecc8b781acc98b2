package org.trendsweep.kernel.internal;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.KernelInfo;

/**
 * The micro-kernels. Callers size the arrays; nothing here validates or allocates. Both implementations do the same
 * operations in the same order, so their results are equal to the bit.
 */
public interface Kernel {
    KernelInfo info();

    /** Words of 64 bars in one tile. */
    int lanes();

    /** Signals of every row of the matrix, from the changes and bands packed in the scratch, into its words. */
    void product(WeightMatrix weights, Scratch scratch);

    /** Signals of every step of the recurrence, from the values and bands packed in the scratch, into its words. */
    void recur(Recurrence recurrence, Scratch scratch);

    /** Adds rows {@code to - 1} down to {@code from} of one tile to every strategy's sums for that tile's words. */
    void accumulate(Signals signals, Payoffs payoffs, Score score, int word, int from, int to, WordSums sums);

    /**
     * Leaves in the scratch the best strategy before each of the rows {@code from} to {@code to - 1} of one tile. A
     * window is its {@code base}, the rows since {@code from}, and the rows of {@code leaving} up to {@code to}.
     *
     * @param leaving the payoffs one window earlier, or null where no bar leaves the window
     */
    void select(
            Signals signals,
            Payoffs payoffs,
            @Nullable Payoffs leaving,
            Score score,
            WordSums base,
            int word,
            int from,
            int to,
            Scratch scratch);

    /** Adds {@code a × b} to one block of {@code c}, whose rows are {@code stride} apart; see {@link MatrixProduct}. */
    void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int stride);

    /** Runs independent multiply-adds from registers and returns how many it did, in lanes. */
    long multiplyAdds(int rounds, double[] sink);
}
