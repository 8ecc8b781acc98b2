package org.trendsweep.kernel.internal.matrix;

import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * A general product {@code C = A × B} for a left factor that is used many times, as bootstrap counts are. Each element
 * is summed in the order of the inner index, so the result does not depend on the vector width.
 */
public final class MatrixProduct {
    /** Rows of the register tile. */
    static final int ROWS = 4;

    /** Vectors across the register tile. */
    static final int VECTORS = 3;

    /** Columns that suit every width; callers lose nothing to padding at multiples of this. */
    public static final int COLUMNS = VECTORS * Tiles.MAX_LANES;

    /** Inner steps at a time: a strip of B this deep stays in the first-level cache. */
    private static final int DEPTH = 128;

    private final int rows;
    private final int depth;
    private final double[] packed;

    /** A left factor of zeros. */
    public MatrixProduct(int rows, int depth) {
        this.rows = (rows + ROWS - 1) / ROWS * ROWS;
        this.depth = depth;
        this.packed = new double[Tiles.length((long) this.rows * depth)];
    }

    /** Sets one row of A. Different rows may be set at the same time. */
    public void setRow(int row, double[] values) {
        for (int from = 0; from < depth; from += DEPTH) {
            int steps = Math.min(DEPTH, depth - from);
            int at = from * rows + row / ROWS * ROWS * steps + row % ROWS;
            for (int step = 0; step < steps; step++) {
                packed[at + step * ROWS] = values[from + step];
            }
        }
    }

    /** The length of a row of a product with this many columns. */
    public static int stride(int columns) {
        return (columns + COLUMNS - 1) / COLUMNS * COLUMNS;
    }

    /** Returns A times the columns, as rows that are {@link #stride} apart. */
    public double[] times(MatrixKernel kernel, double[][] columns) {
        int width = VECTORS * kernel.lanes();
        int stride = stride(columns.length);
        double[] product = new double[Tiles.length((long) rows * stride)];
        double[] strip = new double[Tiles.ORIGIN + DEPTH * width];
        for (int from = 0; from < depth; from += DEPTH) {
            int steps = Math.min(DEPTH, depth - from);
            for (int first = 0; first < columns.length; first += width) {
                for (int column = first; column < Math.min(first + width, columns.length); column++) {
                    double[] values = columns[column];
                    for (int step = 0, at = Tiles.ORIGIN + column - first; step < steps; step++, at += width) {
                        strip[at] = values[from + step];
                    }
                }
                for (int row = 0; row < rows; row += ROWS) {
                    kernel.multiply(
                            packed,
                            from * rows + row * steps,
                            strip,
                            Tiles.ORIGIN,
                            steps,
                            product,
                            row * stride + first,
                            stride);
                }
            }
        }
        return product;
    }
}
