package org.trendsweep.io.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.trendsweep.io.internal.cell.Field;

/** Some rows of one asset, as a range of arrays that the assets of a block may share. */
public final class RowChunk implements Serializable {
    private static final long serialVersionUID = 1;

    public final long[] times;
    final int[] lines;

    /** One array for each of the asset's columns, in the order of {@link Field}. */
    public final double[][] values;

    final int from;
    final int count;

    public RowChunk(long[] times, int[] lines, double[][] values, int from, int count) {
        this.times = times;
        this.lines = lines;
        this.values = values;
        this.from = from;
        this.count = count;
    }

    /** The chunks as one, in arrays of its own. */
    public static RowChunk join(List<RowChunk> chunks, int fields) {
        int count = 0;
        for (RowChunk chunk : chunks) {
            count = Math.addExact(count, chunk.count);
        }
        RowChunk all = new RowChunk(new long[count], new int[count], new double[fields][count], 0, count);
        int at = 0;
        for (RowChunk chunk : chunks) {
            System.arraycopy(chunk.times, chunk.from, all.times, at, chunk.count);
            System.arraycopy(chunk.lines, chunk.from, all.lines, at, chunk.count);
            for (int field = 0; field < fields; field++) {
                System.arraycopy(chunk.values[field], chunk.from, all.values[field], at, chunk.count);
            }
            at += chunk.count;
        }
        return all;
    }

    /** A copy of the given rows, in the given order. The indices are into the arrays, not into this range. */
    RowChunk pick(int[] rows) {
        RowChunk picked = new RowChunk(
                new long[rows.length], new int[rows.length], new double[values.length][rows.length], 0, rows.length);
        for (int at = 0; at < rows.length; at++) {
            picked.times[at] = times[rows[at]];
            picked.lines[at] = lines[rows[at]];
            for (int field = 0; field < values.length; field++) {
                picked.values[field][at] = values[field][rows[at]];
            }
        }
        return picked;
    }

    /** A copy with the {@code wanted} fields. Any that is not among this chunk's {@code own} is NaN in every row. */
    RowChunk widen(List<Field> own, List<Field> wanted) {
        RowChunk copy = join(List.of(this), own.size());
        double[] missing = new double[count];
        Arrays.fill(missing, Double.NaN);
        return new RowChunk(
                copy.times,
                copy.lines,
                wanted.stream()
                        .map(field -> own.contains(field) ? copy.values[own.indexOf(field)] : missing)
                        .toArray(double[][]::new),
                0,
                count);
    }
}
