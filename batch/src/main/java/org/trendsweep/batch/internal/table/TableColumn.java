package org.trendsweep.batch.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.trendsweep.batch.ColumnType;
import org.trendsweep.batch.internal.table.QValues.QValue;

/** A column of an output table. */
public record TableColumn(String name, ColumnType type) {
    /** Collects a table's columns in order. */
    static final class Builder {
        final List<TableColumn> columns = new ArrayList<>();
        final List<QValue> qValues = new ArrayList<>();
        final BitSet qColumns = new BitSet();

        private Builder add(ColumnType type, String... names) {
            for (String name : names) {
                columns.add(new TableColumn(name, type));
            }
            return this;
        }

        Builder text(String... names) {
            return add(ColumnType.TEXT, names);
        }

        Builder whole(String... names) {
            return add(ColumnType.WHOLE, names);
        }

        Builder real(String... names) {
            return add(ColumnType.REAL, names);
        }

        /** These are put into each row once all assets are done.  */
        Builder qValue(QValue column) {
            qValues.add(column);
            qColumns.set(columns.size());
            return real(column.column);
        }
    }
}
