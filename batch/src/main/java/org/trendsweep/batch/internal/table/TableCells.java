package org.trendsweep.batch.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.carrotsearch.hppc.ObjectIntHashMap;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.trendsweep.batch.ColumnType;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.text.Digits;
import org.trendsweep.sweep.Engine;

/** A whole table in memory, as the blocks in which its rows came. */
public final class TableCells {
    /**
     * A column of text.
     *
     * @param distinct in the order in which they first occur
     * @param codes each row's place in {@code distinct}; not to be changed
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Texts(List<String> distinct, int[] codes) {}

    /** Collects a table's blocks, in order. */
    public static final class Builder {
        private final OutputTable table;
        private final List<ColumnBlock> blocks = new ArrayList<>();
        private final Map<String, String> texts = new HashMap<>();

        public Builder(OutputTable table) {
            this.table = table;
        }

        /** Keeps the block, which takes no more rows. */
        public void add(ColumnBlock block) {
            if (block.size() > 0) {
                block.compact(texts);
                blocks.add(block);
            }
        }

        /** The table, with any q-values from totals that have {@link PanelTotals#computeQValues computed} them. */
        public TableCells build(PanelTotals totals) {
            QValues qValues = new QValues(table, totals);
            for (ColumnBlock block : blocks) {
                qValues.fill(block, qValues.next(block.size()));
            }
            return new TableCells(table, blocks);
        }
    }

    private final OutputTable table;
    private final List<ColumnBlock> blocks;
    private final int size;
    private final Map<Integer, Texts> gathered = new HashMap<>();

    TableCells(OutputTable table, List<ColumnBlock> blocks) {
        this.table = table;
        this.blocks = blocks;
        int rows = 0;
        for (ColumnBlock block : blocks) {
            rows = Math.addExact(rows, block.size());
        }
        size = rows;
    }

    /** Reads a table that {@link CsvRows} wrote, passing each text through {@code decode}. */
    static TableCells ofCsv(OutputTable table, InputStream in, UnaryOperator<String> decode) throws IOException {
        ColumnBlock block = new ColumnBlock(table);
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(new InputStreamReader(in, UTF_8))) {
            rows.skipLines(1);
            for (CsvRecord row : rows) {
                for (int column : table.cellOrder()) {
                    String cell = row.getField(column);
                    if (table.isText(column)) {
                        block.text(decode.apply(cell));
                    } else {
                        block.real(cell.isEmpty() ? Double.NaN : JavaDoubleParser.parseDouble(cell));
                    }
                }
                block.end();
            }
        }
        return new TableCells(table, List.of(block));
    }

    /** Writes the bytes of the table's file in an output folder. */
    public void writeCsv(OutputStream out, Engine engine) throws IOException {
        table.header().writeTo(out);
        Slices<CsvRows> slices = new Slices<>(engine, rows -> rows.writeUnchecked(out));
        try {
            // A slice is many small blocks, or a part of a large one.
            for (int first = 0, rows = 0, at = 0; at < blocks.size(); at++) {
                rows += blocks.get(at).size();
                if (rows >= Slices.ROWS || at == blocks.size() - 1) {
                    for (int from = 0; from < rows; from += Slices.ROWS) {
                        addSlice(blocks.subList(first, at + 1), from, slices);
                    }
                    first = at + 1;
                    rows = 0;
                }
            }
            slices.finish();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    /** Adds the slice that starts {@code from} rows into these blocks. */
    private static void addSlice(List<ColumnBlock> some, int from, Slices<CsvRows> slices) {
        slices.add(() -> {
            CsvRows csv = new CsvRows(true);
            int start = from;
            for (ColumnBlock block : some) {
                block.format(Math.max(0, start), Math.min(block.size(), start + Slices.ROWS), csv);
                start -= block.size();
            }
            return csv;
        });
    }

    public OutputTable table() {
        return table;
    }

    public int size() {
        return size;
    }

    public synchronized Texts texts(int column) {
        return gathered.computeIfAbsent(column, this::gather);
    }

    private Texts gather(int column) {
        List<String> distinct = new ArrayList<>();
        ObjectIntHashMap<String> known = new ObjectIntHashMap<>();
        int[] codes = new int[size];
        int first = 0;
        for (ColumnBlock block : blocks) {
            recode(block, column, distinct, known, codes, first);
            first += block.size();
        }
        return new Texts(Collections.unmodifiableList(distinct), codes);
    }

    /** Turns a block's codes into the whole column's. Each of the block's texts is looked up only once. */
    private static void recode(
            ColumnBlock block,
            int column,
            List<String> distinct,
            ObjectIntHashMap<String> known,
            int[] codes,
            int first) {
        int[] own = block.codes(column);
        int[] translated = new int[block.textCount()];
        Arrays.fill(translated, -1);
        for (int row = 0; row < block.size(); row++) {
            int code = own[row];
            if (translated[code] < 0) {
                String text = block.textOf(code);
                if (known.putIfAbsent(text, distinct.size())) {
                    distinct.add(text);
                }
                translated[code] = known.get(text);
            }
            codes[first + row] = translated[code];
        }
    }

    /** A copy of a column, with the values that its cells have in a file. */
    public double[] numbers(int column) {
        double[] values = new double[size];
        int first = 0;
        for (ColumnBlock block : blocks) {
            System.arraycopy(block.numbers(column), 0, values, first, block.size());
            first += block.size();
        }
        if (table.columns().get(column).type() == ColumnType.REAL) {
            for (int row = 0; row < size; row++) {
                values[row] = Digits.round(values[row]);
            }
        }
        return values;
    }
}
