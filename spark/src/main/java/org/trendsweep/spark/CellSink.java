package org.trendsweep.spark;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.table.RowSink;

/** Collects one table's rows as Spark will store them. Empty text and NaN are null, as in the one-machine Parquet files. */
final class CellSink implements RowSink {
    private final List<List<@Nullable Object>> rows = new ArrayList<>();
    private List<@Nullable Object> cells = new ArrayList<>();

    List<List<@Nullable Object>> rows() {
        return rows;
    }

    private RowSink add(@Nullable Object value) {
        cells.add(value);
        return this;
    }

    @Override
    public RowSink text(String value) {
        return add(value.isEmpty() ? null : value);
    }

    @Override
    public RowSink whole(long value) {
        return add(value);
    }

    @Override
    public RowSink real(double value) {
        return add(Double.isFinite(value) ? value : null);
    }

    @Override
    public RowSink blank() {
        return add(null);
    }

    @Override
    public void end() {
        rows.add(cells);
        cells = new ArrayList<>();
    }
}
