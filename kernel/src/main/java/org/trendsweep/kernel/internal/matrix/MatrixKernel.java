package org.trendsweep.kernel.internal.matrix;

/** The loops of a general matrix product. */
public interface MatrixKernel {
    /** Columns in one vector. */
    int lanes();

    /** Adds {@code a × b} to one block of {@code c}, whose rows are {@code stride} apart; see {@link MatrixProduct}. */
    void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int stride);

    /** Runs independent multiply-adds from registers and returns how many it did, in lanes. */
    long multiplyAdds(int rounds, double[] sink);
}
