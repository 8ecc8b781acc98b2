package org.trendsweep.kernel.internal.matrix;

import static org.trendsweep.kernel.internal.tile.Jvm.fma;

/** The twin of {@link VectorMultiply}, one lane wide. */
public final class ScalarMultiply implements MatrixKernel {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int stride) {
        for (int row = 0; row < MatrixProduct.ROWS; row++) {
            int at = cAt + row * stride;
            double c0 = c[at];
            double c1 = c[at + 1];
            double c2 = c[at + 2];
            for (int step = 0; step < depth; step++) {
                double factor = a[aAt + MatrixProduct.ROWS * step + row];
                c0 = fma(factor, b[bAt + 3 * step], c0);
                c1 = fma(factor, b[bAt + 3 * step + 1], c1);
                c2 = fma(factor, b[bAt + 3 * step + 2], c2);
            }
            c[at] = c0;
            c[at + 1] = c1;
            c[at + 2] = c2;
        }
    }

    @Override
    public long multiplyAdds(int rounds, double[] sink) {
        double x = sink[0];
        double c0 = 0, c1 = x, c2 = 2 * x, c3 = 3 * x, c4 = 4 * x, c5 = 5 * x, c6 = 6 * x, c7 = 7 * x;
        for (int round = 0; round < rounds; round++) {
            c0 = fma(x, x, c0);
            c1 = fma(x, x, c1);
            c2 = fma(x, x, c2);
            c3 = fma(x, x, c3);
            c4 = fma(x, x, c4);
            c5 = fma(x, x, c5);
            c6 = fma(x, x, c6);
            c7 = fma(x, x, c7);
        }
        sink[1] = c0 + c1 + c2 + c3 + c4 + c5 + c6 + c7;
        return 8L * rounds;
    }
}
