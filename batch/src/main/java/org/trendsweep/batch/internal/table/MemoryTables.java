package org.trendsweep.batch.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.trendsweep.batch.internal.study.PanelTotals;

/** Some or all of a job's tables, in memory. */
public final class MemoryTables extends TableWriter implements FinishedTables {
    private final Map<OutputTable, TableCells.Builder> growing = new EnumMap<>(OutputTable.class);
    private final Map<OutputTable, TableCells> finished = new EnumMap<>(OutputTable.class);
    private final PanelTotals totals;

    /** Takes the totals that will give the q-values. */
    public MemoryTables(Set<OutputTable> tables, PanelTotals totals) {
        super(tables);
        this.totals = totals;
        for (OutputTable table : tables) {
            growing.put(table, new TableCells.Builder(table));
        }
    }

    @Override
    public ColumnBlock rows(OutputTable table) {
        return new ColumnBlock(table);
    }

    @Override
    public void append(OutputTable table, RowSink rows) {
        requireNonNull(growing.get(table)).add((ColumnBlock) rows);
    }

    /** No rows may be appended to the table afterwards. */
    @Override
    public synchronized TableCells read(OutputTable table) {
        return finished.computeIfAbsent(
                table, unused -> requireNonNull(growing.remove(table)).build(totals));
    }
}
