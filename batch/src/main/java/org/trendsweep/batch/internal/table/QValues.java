package org.trendsweep.batch.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.sweep.internal.snoop.FalseDiscovery;

/** Completes a table's rows with their q-values, which are known only when every asset is done. */
public final class QValues {
    private QValues() {}

    /** Copies a table as CSV, header and all, and adds the q-values to each row. */
    static void copy(OutputTable table, PanelTotals totals, InputStream in, OutputStream out) throws IOException {
        List<DoubleSupplier> columns =
                table.qValues().stream().map(column -> column.byRow(totals)).toList();
        int after = table.afterQValues();
        byte[] buffer = new byte[1 << 16];
        CsvRows cells = new CsvRows(false);
        // The header has the columns already.
        boolean header = true;
        for (int length = 0, read; (read = in.read(buffer, length, buffer.length - length)) > 0; ) {
            length += read;
            int from = 0;
            for (int end; (end = rowEnd(buffer, from, length)) < length; from = end + 1, header = false) {
                int place = end;
                for (int left = after; left > 0; left -= buffer[place] == ',' ? 1 : 0) {
                    place--;
                }
                out.write(buffer, from, place - from);
                if (!header) {
                    addCells(columns, cells, out);
                }
                out.write(buffer, place, end + 1 - place);
            }
            // An unfinished row goes to the front.
            length -= from;
            System.arraycopy(buffer, from, buffer, 0, length);
            buffer = length == buffer.length ? Arrays.copyOf(buffer, 2 * length) : buffer;
        }
    }

    /** The next line end outside quotes, or {@code to}. */
    private static int rowEnd(byte[] bytes, int from, int to) {
        boolean quoted = false;
        for (int at = from; at < to; at++) {
            if (bytes[at] == '"') {
                quoted = !quoted;
            } else if (bytes[at] == '\n' && !quoted) {
                return at;
            }
        }
        return to;
    }

    private static void addCells(List<DoubleSupplier> columns, CsvRows cells, OutputStream out) throws IOException {
        cells.blank();
        for (DoubleSupplier column : columns) {
            cells.real(column.getAsDouble());
        }
        cells.writeCellsTo(out);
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
                rows.get(row).add(table.indexOf(column.column), Double.isNaN(q[row]) ? null : q[row]);
            }
        }
        return rows;
    }
}
