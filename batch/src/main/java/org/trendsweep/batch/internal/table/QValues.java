package org.trendsweep.batch.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.sweep.internal.snoop.FalseDiscovery;

/** Completes a table's rows with their q-values, which are known only when every asset is done. */
public final class QValues {
    private QValues() {}

    /** Copies a table as CSV, header and all, and adds the q-values to each row. */
    static void copy(OutputTable table, PanelTotals totals, InputStream in, OutputStream out) throws IOException {
        List<IntToDoubleFunction> columns =
                table.qValues().stream().map(column -> column.byRow(totals)).toList();
        byte[] buffer = new byte[1 << 16];
        CsvRows cells = new CsvRows(false);
        boolean[] quoted = {false};
        // The header, which has the columns already, is row -1.
        int row = -1;
        for (int length; (length = in.read(buffer)) > 0; ) {
            int from = 0;
            for (int end = rowEnd(buffer, 0, length, quoted);
                    end < length;
                    end = rowEnd(buffer, end + 1, length, quoted)) {
                if (row++ >= 0) {
                    out.write(buffer, from, end - from);
                    addCells(columns, row - 1, cells, out);
                    from = end + 1;
                }
            }
            out.write(buffer, from, length - from);
        }
    }

    /** The next line end outside quotes, or {@code to}. Keeps track of whether a quote is open. */
    private static int rowEnd(byte[] bytes, int from, int to, boolean[] quoted) {
        for (int at = from; at < to; at++) {
            if (bytes[at] == '"') {
                quoted[0] = !quoted[0];
            } else if (bytes[at] == '\n' && !quoted[0]) {
                return at;
            }
        }
        return to;
    }

    private static void addCells(List<IntToDoubleFunction> columns, int row, CsvRows cells, OutputStream out)
            throws IOException {
        cells.blank();
        for (IntToDoubleFunction column : columns) {
            cells.real(column.applyAsDouble(row));
        }
        cells.end();
        cells.writeTo(out);
        cells.clear();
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
                rows.get(row).add(Double.isNaN(q[row]) ? null : q[row]);
            }
        }
        return rows;
    }
}
