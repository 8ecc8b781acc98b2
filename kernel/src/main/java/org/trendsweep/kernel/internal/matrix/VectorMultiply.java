package org.trendsweep.kernel.internal.matrix;

import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.LANES;

import jdk.incubator.vector.DoubleVector;

/** The general product's register tile, and the loop that measures what the processor could do at best. */
public final class VectorMultiply implements MatrixKernel {
    @Override
    public int lanes() {
        return LANES;
    }

    /** Four rows by three vectors: twelve accumulators, three operands and one broadcast fill AVX2's registers. */
    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int stride) {
        DoubleVector c00 = DoubleVector.fromArray(D, c, cAt);
        DoubleVector c01 = DoubleVector.fromArray(D, c, cAt + LANES);
        DoubleVector c02 = DoubleVector.fromArray(D, c, cAt + 2 * LANES);
        DoubleVector c10 = DoubleVector.fromArray(D, c, cAt + stride);
        DoubleVector c11 = DoubleVector.fromArray(D, c, cAt + stride + LANES);
        DoubleVector c12 = DoubleVector.fromArray(D, c, cAt + stride + 2 * LANES);
        DoubleVector c20 = DoubleVector.fromArray(D, c, cAt + 2 * stride);
        DoubleVector c21 = DoubleVector.fromArray(D, c, cAt + 2 * stride + LANES);
        DoubleVector c22 = DoubleVector.fromArray(D, c, cAt + 2 * stride + 2 * LANES);
        DoubleVector c30 = DoubleVector.fromArray(D, c, cAt + 3 * stride);
        DoubleVector c31 = DoubleVector.fromArray(D, c, cAt + 3 * stride + LANES);
        DoubleVector c32 = DoubleVector.fromArray(D, c, cAt + 3 * stride + 2 * LANES);
        for (int step = 0; step < depth; step++) {
            DoubleVector b0 = DoubleVector.fromArray(D, b, bAt + 3 * LANES * step);
            DoubleVector b1 = DoubleVector.fromArray(D, b, bAt + 3 * LANES * step + LANES);
            DoubleVector b2 = DoubleVector.fromArray(D, b, bAt + 3 * LANES * step + 2 * LANES);
            DoubleVector factor = DOUBLES.cast(DoubleVector.broadcast(D, a[aAt + 4 * step]));
            c00 = factor.fma(b0, c00);
            c01 = factor.fma(b1, c01);
            c02 = factor.fma(b2, c02);
            factor = DOUBLES.cast(DoubleVector.broadcast(D, a[aAt + 4 * step + 1]));
            c10 = factor.fma(b0, c10);
            c11 = factor.fma(b1, c11);
            c12 = factor.fma(b2, c12);
            factor = DOUBLES.cast(DoubleVector.broadcast(D, a[aAt + 4 * step + 2]));
            c20 = factor.fma(b0, c20);
            c21 = factor.fma(b1, c21);
            c22 = factor.fma(b2, c22);
            factor = DOUBLES.cast(DoubleVector.broadcast(D, a[aAt + 4 * step + 3]));
            c30 = factor.fma(b0, c30);
            c31 = factor.fma(b1, c31);
            c32 = factor.fma(b2, c32);
        }
        DOUBLES.cast(c00).intoArray(c, cAt);
        DOUBLES.cast(c01).intoArray(c, cAt + LANES);
        DOUBLES.cast(c02).intoArray(c, cAt + 2 * LANES);
        DOUBLES.cast(c10).intoArray(c, cAt + stride);
        DOUBLES.cast(c11).intoArray(c, cAt + stride + LANES);
        DOUBLES.cast(c12).intoArray(c, cAt + stride + 2 * LANES);
        DOUBLES.cast(c20).intoArray(c, cAt + 2 * stride);
        DOUBLES.cast(c21).intoArray(c, cAt + 2 * stride + LANES);
        DOUBLES.cast(c22).intoArray(c, cAt + 2 * stride + 2 * LANES);
        DOUBLES.cast(c30).intoArray(c, cAt + 3 * stride);
        DOUBLES.cast(c31).intoArray(c, cAt + 3 * stride + LANES);
        DOUBLES.cast(c32).intoArray(c, cAt + 3 * stride + 2 * LANES);
    }

    /** Twelve chains with different starts, so that the compiler cannot merge them. Each adds {@code sink[0]²} a round. */
    @Override
    public long multiplyAdds(int rounds, double[] sink) {
        DoubleVector x = DOUBLES.cast(DoubleVector.broadcast(D, sink[0]));
        DoubleVector c0 = x.mul(0), c1 = x.mul(1), c2 = x.mul(2), c3 = x.mul(3), c4 = x.mul(4), c5 = x.mul(5);
        DoubleVector c6 = x.mul(6), c7 = x.mul(7), c8 = x.mul(8), c9 = x.mul(9), c10 = x.mul(10), c11 = x.mul(11);
        for (int round = 0; round < rounds; round++) {
            c0 = x.fma(x, c0);
            c1 = x.fma(x, c1);
            c2 = x.fma(x, c2);
            c3 = x.fma(x, c3);
            c4 = x.fma(x, c4);
            c5 = x.fma(x, c5);
            c6 = x.fma(x, c6);
            c7 = x.fma(x, c7);
            c8 = x.fma(x, c8);
            c9 = x.fma(x, c9);
            c10 = x.fma(x, c10);
            c11 = x.fma(x, c11);
        }
        DOUBLES.cast(DOUBLES.cast(c0)
                        .add(c1)
                        .add(c2)
                        .add(c3)
                        .add(c4)
                        .add(c5)
                        .add(c6)
                        .add(c7)
                        .add(c8)
                        .add(c9)
                        .add(c10)
                        .add(c11))
                .intoArray(sink, 1);
        return 12L * LANES * rounds;
    }
}
