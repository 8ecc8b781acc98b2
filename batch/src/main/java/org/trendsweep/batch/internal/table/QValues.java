package org.trendsweep.batch.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.sweep.internal.snoop.FalseDiscovery;

/** Completes a table's rows with their q-values, which are known only when every asset is done. */
public final class QValues {
    /** A column that corrects another column's p-values for the number of assets, by Benjamini and Hochberg's method. */
    enum QValue {
        SHARPE("q_value", "p_value"),
        REALITY_CHECK("reality_check_q", "reality_check_p"),
        SPA("spa_q", "spa_p");

        final String column;
        final String pColumn;

        QValue(String column, String pColumn) {
            this.column = column;
            this.pColumn = pColumn;
        }

        /** The value for one row after another, from totals that hold the p-values to more digits than the table does. */
        DoubleSupplier byRow(PanelTotals totals) {
            int[] next = {0};
            if (this == SHARPE) {
                int paths = totals.pathCount();
                return () -> {
                    while (!totals.hasPath(next[0] % paths, next[0] / paths)) {
                        next[0]++;
                    }
                    int cell = next[0]++;
                    return totals.qValue(cell % paths, cell / paths);
                };
            }
            // An asset that was not tested has no row.
            double[] tested = Arrays.stream(
                            totals.snoopQ(this == SPA ? AssetSummary::spaP : AssetSummary::realityCheckP))
                    .filter(q -> !Double.isNaN(q))
                    .toArray();
            return () -> tested[next[0]++];
        }
    }

    private final int[] columns;
    private final DoubleSupplier[] values;
    private int nextColumn;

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

    /** The next q-value, going along each row in turn. */
    double nextCell() {
        double value = values[nextColumn].getAsDouble();
        nextColumn = nextColumn + 1 == values.length ? 0 : nextColumn + 1;
        return value;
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
