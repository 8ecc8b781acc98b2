package org.trendsweep.io.internal.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.column.Column;
import org.trendsweep.io.internal.layout.Layout;

/** Numbers the columns that a layout reads. A column's number is its slot, under which a parsed block keeps its values. */
final class ColumnSlots {
    /** Each distinct column once, since the assets of a wide table share their risk-free one. */
    final Column[] columns;

    /** The columns whose cells are written as numbers. */
    final List<Column> numeric = new ArrayList<>();

    /** For each of the layout's assets, the slot of each of its fields. */
    final int[][] ofAsset;

    /** For each slot, its index in the row if a finite number there needs no conversion, and otherwise -1. */
    final int[] plainCells;

    ColumnSlots(Layout layout) {
        Map<Integer, Integer> distinct = new HashMap<>();
        List<Column> list = new ArrayList<>();
        ofAsset = new int[layout.assets().size()][];
        for (int index = 0; index < ofAsset.length; index++) {
            Collection<Column> own = layout.assets().get(index).byField().values();
            ofAsset[index] = new int[own.size()];
            int field = 0;
            for (Column column : own) {
                // A quote forgives text, so it cannot share a slot with another reading of its column.
                Integer slot = field == 0 || column.content() == Column.Content.QUOTE
                        ? null
                        : distinct.putIfAbsent(column.index(), list.size());
                ofAsset[index][field++] = slot == null ? list.size() : slot;
                if (slot == null) {
                    list.add(column);
                }
            }
        }
        columns = list.toArray(new Column[0]);
        plainCells = new int[columns.length];
        for (int slot = 0; slot < columns.length; slot++) {
            if (columns[slot].content().isNumeric()) {
                numeric.add(columns[slot]);
            }
            Column.Content content = columns[slot].content();
            boolean plain = content == Column.Content.NUMBER || content == Column.Content.QUOTE;
            plainCells[slot] = plain && layout.numbers() != NumberSpelling.COMMA ? columns[slot].index() : -1;
        }
    }
}
