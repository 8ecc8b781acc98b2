package org.trendsweep.kernel.internal.matrix;

import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The product {@code C = A × B} of small counts and any numbers, summed a slice of the inner index at a time so that B
 * is never held whole. Each element is summed in the order of that index, so it does not depend on the vector width.
 */
public final class MatrixProduct {
    /** Rows of the register tile. */
    static final int ROWS = 4;

    /** Vectors across the register tile. */
    static final int VECTORS = 3;

    /** Columns that suit every width; callers lose nothing to padding at multiples of this. */
    public static final int COLUMNS = VECTORS * Tiles.MAX_LANES;

    /** The most inner steps in a slice: a strip of B this deep stays in the first-level cache. */
    public static final int DEPTH = 128;

    /** Looking a count up is quicker than converting it. */
    private static final double[] COUNTS =
            IntStream.range(0, 256).asDoubleStream().toArray();

    private final MatrixKernel kernel;
    private final int rows;
    private final int stride;

    /** A slice of A, with the rows of each register tile interleaved. */
    private final double[] packed;

    private final double[] strip;
    private final double[] sums;

    /** A product of zeros. */
    public MatrixProduct(MatrixKernel kernel, int rows, int columns) {
        this.kernel = kernel;
        this.rows = rows;
        stride = stride(columns);
        int padded = (rows + ROWS - 1) / ROWS * ROWS;
        packed = new double[padded * DEPTH];
        strip = new double[Tiles.ORIGIN + DEPTH * VECTORS * kernel.lanes()];
        sums = new double[Tiles.length((long) padded * stride)];
    }

    /** The length of a row of a product with this many columns. */
    public static int stride(int columns) {
        return (columns + COLUMNS - 1) / COLUMNS * COLUMNS;
    }

    /**
     * Adds the slice that has {@code steps} values of the inner index, from {@code from} on.
     *
     * @param counts the whole rows of A, unsigned, from {@code firstRow} on
     * @param columns the slice of each column of B, at the start of its array
     */
    public void add(byte[][] counts, int firstRow, int from, int steps, double[][] columns) {
        for (int row = 0; row < rows; row++) {
            widen(counts[firstRow + row], from, steps, row / ROWS * ROWS * steps + row % ROWS);
        }
        int width = VECTORS * kernel.lanes();
        for (int first = 0; first < columns.length; first += width) {
            for (int column = first; column < Math.min(first + width, columns.length); column++) {
                double[] values = columns[column];
                for (int step = 0, at = Tiles.ORIGIN + column - first; step < steps; step++, at += width) {
                    strip[at] = values[step];
                }
            }
            for (int row = 0; row < rows; row += ROWS) {
                kernel.multiply(packed, row * steps, strip, Tiles.ORIGIN, steps, sums, row * stride + first, stride);
            }
        }
    }

    private void widen(byte[] counts, int from, int steps, int at) {
        for (int step = 0; step < steps; step++) {
            packed[at + step * ROWS] = COUNTS[counts[from + step] & 0xff];
        }
    }

    /** The product so far, as rows that are {@link #stride} apart. Not a copy. */
    public double[] sums() {
        return sums;
    }
}
