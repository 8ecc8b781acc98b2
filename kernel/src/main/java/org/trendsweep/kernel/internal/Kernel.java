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

    /** Sums one tile of every strategy from its last row down, leaving in {@code tails} the sums as far as row {@code cut}. */
    void accumulate(
            Signals signals,
            Payoffs payoffs,
            Score score,
            int word,
            int cut,
            @Nullable WordSums tails,
            WordSums sums,
            Scratch scratch);

    /** Leaves in the scratch the leader before each of the rows {@code from} to {@code to - 1} of one tile. */
    void select(Selection selection, int word, int from, int to, Scratch scratch);

    /** Takes one tile's leaders from the scratch, and marks where they change. */
    void collect(Scratch scratch, Choices choices, int word);

    /** Sums one tile of the one path in {@code signals}. */
    void sumPath(Signals signals, Payoffs payoffs, Payoffs riskFree, int word, PathSums sums);

    /** Adds {@code a × b} to one block of {@code c}, whose rows are {@code stride} apart; see {@link MatrixProduct}. */
    void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int stride);

    /** Runs independent multiply-adds from registers and returns how many it did, in lanes. */
    long multiplyAdds(int rounds, double[] sink);
}
