package org.trendsweep.batch.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.trendsweep.batch.internal.study.PanelTotals;

/** A job's tables in memory. They are kept as CSV, which is compact and gives the very values that a folder would hold. */
public final class MemoryTables extends TableWriter implements FinishedTables {
    private final Map<OutputTable, List<byte[]>> chunks = new EnumMap<>(OutputTable.class);
    private final PanelTotals totals;

    /** Takes the totals that will give the q-values. */
    public MemoryTables(Set<OutputTable> tables, PanelTotals totals) {
        this.totals = totals;
        tables.forEach(table ->
                chunks.put(table, new ArrayList<>(List.of(table.header().toBytes()))));
    }

    @Override
    public CsvRows rows() {
        return new CsvRows(false);
    }

    @Override
    public void append(OutputTable table, CsvRows rows) {
        requireNonNull(chunks.get(table)).add(rows.toBytes());
    }

    @Override
    public Set<OutputTable> names() {
        return chunks.keySet();
    }

    @Override
    public TableCells read(OutputTable table) throws IOException {
        InputStream csv = new SequenceInputStream(Collections.enumeration(requireNonNull(chunks.get(table)).stream()
                .map(ByteArrayInputStream::new)
                .toList()));
        if (QValues.areIn(table)) {
            ByteArrayOutputStream whole = new ByteArrayOutputStream();
            QValues.copy(table, totals, csv, whole);
            csv = new ByteArrayInputStream(whole.toByteArray());
        }
        return TableCells.ofCsv(table, csv, UnaryOperator.identity());
    }
}
