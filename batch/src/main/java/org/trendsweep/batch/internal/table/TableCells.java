package org.trendsweep.batch.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.carrotsearch.hppc.DoubleArrayList;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.trendsweep.batch.ColumnType;

/** A table's cells in memory, by column. */
public final class TableCells {
    private static final int ROWS_A_WRITE = 1000;

    private final OutputTable table;
    private final List<List<String>> texts = new ArrayList<>();
    private final List<DoubleArrayList> numbers = new ArrayList<>();

    TableCells(OutputTable table) {
        this.table = table;
        for (int column = 0; column < table.columns().size(); column++) {
            texts.add(new ArrayList<>());
            numbers.add(new DoubleArrayList());
        }
    }

    /** Reads a table that {@link CsvRows} wrote, passing each text through {@code decode}. */
    static TableCells ofCsv(OutputTable table, InputStream in, UnaryOperator<String> decode) throws IOException {
        TableCells cells = new TableCells(table);
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(new InputStreamReader(in, UTF_8))) {
            rows.skipLines(1);
            for (CsvRecord row : rows) {
                for (int column = 0; column < table.columns().size(); column++) {
                    String cell = row.getField(column);
                    if (cells.isText(column)) {
                        cells.add(column, decode.apply(cell));
                    } else {
                        cells.add(column, cell.isEmpty() ? Double.NaN : JavaDoubleParser.parseDouble(cell));
                    }
                }
            }
        }
        return cells;
    }

    boolean isText(int column) {
        return table.columns().get(column).type() == ColumnType.TEXT;
    }

    /** A name usually repeats the one above it, and then shares its memory. */
    void add(int column, String text) {
        List<String> own = texts.get(column);
        String above = own.isEmpty() ? "" : own.get(own.size() - 1);
        own.add(text.equals(above) ? above : text);
    }

    void add(int column, double number) {
        numbers.get(column).add(number);
    }

    /** Writes the bytes of the table's file in an output folder. */
    public void writeCsv(OutputStream out) throws IOException {
        CsvRows rows = table.header();
        for (int row = 0; row < size(); row++) {
            if (row % ROWS_A_WRITE == 0) {
                rows.writeTo(out);
                rows = new CsvRows(true);
            }
            for (int column = 0; column < table.columns().size(); column++) {
                if (isText(column)) {
                    rows.text(texts.get(column).get(row));
                } else {
                    rows.real(numbers.get(column).get(row));
                }
            }
            rows.end();
        }
        rows.writeTo(out);
    }

    public OutputTable table() {
        return table;
    }

    public int size() {
        return isText(0) ? texts.get(0).size() : numbers.get(0).size();
    }

    public List<String> texts(int column) {
        return Collections.unmodifiableList(texts.get(column));
    }

    public double[] numbers(int column) {
        return numbers.get(column).toArray();
    }
}
