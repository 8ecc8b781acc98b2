package org.trendsweep.batch.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.sweep.internal.snoop.FalseDiscovery;

/** Completes a table's rows with their q-values, which are known only when every asset is done. */
public final class QValues {
    private final int[] columns;
    private final DoubleSupplier[] values;

    /** Starts at the table's first row. */
    QValues(OutputTable table, PanelTotals totals) {
        List<QValue> own = table.qValues();
        columns = new int[own.size()];
        values = new DoubleSupplier[own.size()];
        for (int at = 0; at < columns.length; at++) {
            columns[at] = table.indexOf(own.get(at).column);
            values[at] = own.get(at).byRow(totals);
        }
    }

    /** The q-values of the next so many rows, by column. */
    double[][] next(int rows) {
        double[][] next = new double[columns.length][];
        for (int at = 0; at < columns.length; at++) {
            next[at] = new double[rows];
            for (int row = 0; row < rows; row++) {
                next[at][row] = values[at].getAsDouble();
            }
        }
        return next;
    }

    /** Puts what {@link #next} gave for a block into it, and returns the block. Any thread may call this. */
    ColumnBlock fill(ColumnBlock block, double[][] own) {
        for (int at = 0; at < columns.length; at++) {
            System.arraycopy(own[at], 0, block.numbers(columns[at]), 0, block.size());
        }
        return block;
    }

    public static boolean areIn(OutputTable table) {
        return !table.qValues().isEmpty();
    }

    /** Rows with the same key are corrected together: those of all assets for one rule and window. */
    public static String family(OutputTable table, List<@Nullable Object> row) {
        return table.indexOf("rule") < 0 ? "" : row.get(table.indexOf("rule")) + " " + row.get(table.indexOf("window"));
    }

    /** The rows of one {@link #family}, with their q-values. An empty cell is null. */
    public static List<List<@Nullable Object>> complete(OutputTable table, Iterable<List<@Nullable Object>> family) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        family.forEach(cells -> rows.add(new ArrayList<>(cells)));
        for (QValue column : table.qValues()) {
            int source = table.indexOf(column.pColumn);
            double[] q = FalseDiscovery.qValues(rows.stream()
                    .mapToDouble(cells -> cells.get(source) instanceof Double p ? p : Double.NaN)
                    .toArray());
            for (int row = 0; row < q.length; row++) {
                rows.get(row).add(table.indexOf(column.column), Double.isNaN(q[row]) ? null : q[row]);
            }
        }
        return rows;
    }
}
