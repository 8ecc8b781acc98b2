package org.trendsweep.batch.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.ObjectIntHashMap;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of a table, as typed columns. Numbers are kept unrounded, with NaN for an empty cell. A text is kept as a code,
 * which is its place among the block's distinct texts. A row's cells come in {@link OutputTable#cellOrder}, and it may end
 * before its q-values.
 */
public final class ColumnBlock implements RowSink {
    private static final int FIRST_CAPACITY = 16;
    private static final double[] NO_NUMBERS = {};
    private static final int[] NO_CODES = {};

    private final OutputTable table;
    private final int[] order;

    /** A column has an array in one of these, and an empty one in the other. */
    private final double[][] numbers;

    private final int[][] codes;

    /** Code 0 is the empty text. */
    private String[] texts = {""};

    private int textCount = 1;
    private @Nullable ObjectIntHashMap<String> codesByText;
    private int capacity;
    private int size;
    private int cell;

    public ColumnBlock(OutputTable table) {
        this(table, FIRST_CAPACITY);
    }

    private ColumnBlock(OutputTable table, int capacity) {
        this.table = table;
        order = table.cellOrder();
        numbers = new double[order.length][];
        codes = new int[order.length][];
        Arrays.fill(numbers, NO_NUMBERS);
        Arrays.fill(codes, NO_CODES);
        resize(capacity);
    }

    private void resize(int rows) {
        capacity = rows;
        for (int column = 0; column < order.length; column++) {
            if (table.isText(column)) {
                codes[column] = Arrays.copyOf(codes[column], rows);
            } else {
                numbers[column] = Arrays.copyOf(numbers[column], rows);
            }
        }
    }

    @Override
    public ColumnBlock text(String value) {
        int[] column = codes[order[cell++]];
        // Most texts repeat the one above.
        int above = size == 0 ? 0 : column[size - 1];
        column[size] = value.equals(texts[above]) ? above : codeOf(value);
        return this;
    }

    private int codeOf(String text) {
        if (text.isEmpty()) {
            return 0;
        } else if (codesByText == null) {
            codesByText = new ObjectIntHashMap<>(FIRST_CAPACITY);
        }
        int slot = codesByText.indexOf(text);
        if (codesByText.indexExists(slot)) {
            return codesByText.indexGet(slot);
        }
        codesByText.indexInsert(slot, text, textCount);
        if (textCount == texts.length) {
            texts = Arrays.copyOf(texts, Math.max(FIRST_CAPACITY, 2 * textCount));
        }
        texts[textCount] = text;
        return textCount++;
    }

    @Override
    public ColumnBlock whole(long value) {
        return real((double) value);
    }

    @Override
    public ColumnBlock real(double value) {
        numbers[order[cell++]][size] = value;
        return this;
    }

    @Override
    public ColumnBlock blank() {
        return table.isText(order[cell]) ? text("") : real(Double.NaN);
    }

    @Override
    public void end() {
        cell = 0;
        if (++size == capacity) {
            resize(size < 1024 ? 4 * size : 2 * size);
        }
    }

    int size() {
        return size;
    }

    /** The column's own array, which may be longer than {@link #size}. */
    double[] numbers(int column) {
        return numbers[column];
    }

    /** The column's own array, which may be longer than {@link #size}. */
    int[] codes(int column) {
        return codes[column];
    }

    int textCount() {
        return textCount;
    }

    String textOf(int code) {
        return texts[code];
    }

    /** Frees what only further rows would need, and shares the texts that other blocks have too. No row may follow. */
    void compact(Map<String, String> shared) {
        codesByText = null;
        if (size < capacity - capacity / 8) {
            resize(size);
        }
        for (int code = 1; code < textCount; code++) {
            String earlier = shared.putIfAbsent(texts[code], texts[code]);
            texts[code] = earlier == null ? texts[code] : earlier;
        }
    }

    /** Formats the rows from {@code from} up to {@code to}. */
    void format(int from, int to, CsvRows csv) {
        for (int row = from; row < to; row++) {
            formatRow(row, csv);
        }
    }

    private void formatRow(int row, CsvRows csv) {
        for (int column = 0; column < order.length; column++) {
            formatCell(row, column, csv);
        }
        csv.end();
    }

    void formatCell(int row, int column, CsvRows csv) {
        if (table.isText(column)) {
            csv.text(texts[codes[column][row]]);
        } else {
            csv.real(numbers[column][row]);
        }
    }

    /** The counts of rows and of texts, each text after its length, and then the columns. */
    byte[] toBytes() {
        byte[][] encoded = new byte[textCount][];
        int length = 2 * Integer.BYTES;
        for (int code = 0; code < textCount; code++) {
            encoded[code] = texts[code].getBytes(UTF_8);
            length += Integer.BYTES + encoded[code].length;
        }
        for (int column = 0; column < order.length; column++) {
            length = Math.addExact(length, size * (table.isText(column) ? Integer.BYTES : Double.BYTES));
        }
        ByteBuffer out = ByteBuffer.allocate(length).putInt(size).putInt(textCount);
        for (byte[] text : encoded) {
            out.putInt(text.length).put(text);
        }
        for (int column = 0; column < order.length; column++) {
            if (table.isText(column)) {
                out.asIntBuffer().put(codes[column], 0, size);
                out.position(out.position() + size * Integer.BYTES);
            } else {
                out.asDoubleBuffer().put(numbers[column], 0, size);
                out.position(out.position() + size * Double.BYTES);
            }
        }
        return out.array();
    }

    /** The number of rows in what {@link #toBytes} gave. */
    static int sizeOf(byte[] bytes) {
        return ByteBuffer.wrap(bytes).getInt();
    }

    /** The block that {@link #toBytes} was called on. No row may follow. */
    static ColumnBlock fromBytes(OutputTable table, byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int size = in.getInt();
        ColumnBlock block = new ColumnBlock(table, size);
        block.size = size;
        block.textCount = in.getInt();
        block.texts = new String[block.textCount];
        for (int code = 0; code < block.textCount; code++) {
            int length = in.getInt();
            block.texts[code] = new String(bytes, in.position(), length, UTF_8);
            in.position(in.position() + length);
        }
        for (int column = 0; column < block.order.length; column++) {
            if (table.isText(column)) {
                in.asIntBuffer().get(block.codes[column]);
                in.position(in.position() + size * Integer.BYTES);
            } else {
                in.asDoubleBuffer().get(block.numbers[column]);
                in.position(in.position() + size * Double.BYTES);
            }
        }
        return block;
    }
}
