package org.trendsweep.io;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.sweep.BadInputException;

/** Cuts a matrix into the columns of a {@link DataTable}, for a caller in another language who pays for every call. */
public final class NumberColumns {
    /** The rows that are turned at a time. Taking one would miss the cache at every cell of a wide matrix. */
    private static final int TILE_ROWS = 32;

    private NumberColumns() {}

    /** Copies the buffer's remaining values, which hold one whole column after another. */
    public static List<DataTable.Column> ofColumnMajor(List<String> names, DoubleBuffer values) {
        int rows = rows(names, values);
        double[][] columns = new double[names.size()][];
        for (int column = 0; column < columns.length; column++) {
            columns[column] = new double[rows];
            values.get(values.position() + column * rows, columns[column]);
        }
        return named(names, columns);
    }

    /** Copies the buffer's remaining values, which hold one whole row after another. */
    public static List<DataTable.Column> ofRowMajor(List<String> names, DoubleBuffer values) {
        int rows = rows(names, values);
        int width = names.size();
        double[][] columns = new double[width][rows];
        double[] tile = new double[Math.min(rows, TILE_ROWS) * width];
        for (int first = 0; first < rows; first += TILE_ROWS) {
            int count = Math.min(TILE_ROWS, rows - first);
            values.get(values.position() + first * width, tile, 0, count * width);
            scatter(tile, count, columns, first);
        }
        return named(names, columns);
    }

    private static void scatter(double[] tile, int count, double[][] columns, int first) {
        for (int column = 0; column < columns.length; column++) {
            double[] own = columns[column];
            for (int row = 0; row < count; row++) {
                own[first + row] = tile[row * columns.length + column];
            }
        }
    }

    private static int rows(List<String> names, DoubleBuffer values) {
        if (names.isEmpty() || values.remaining() % names.size() != 0) {
            throw new BadInputException(values.remaining() + " values do not fill " + names.size() + " columns");
        }
        return values.remaining() / names.size();
    }

    private static List<DataTable.Column> named(List<String> names, double[][] columns) {
        return IntStream.range(0, columns.length)
                .<DataTable.Column>mapToObj(column -> new DataTable.Numbers(names.get(column), columns[column]))
                .toList();
    }
}
