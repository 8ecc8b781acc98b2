package org.trendsweep.batch.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.text.Digits;

/** Rows as UTF-8 CSV in memory. Numbers go straight to bytes, since formatting would otherwise take longer than a sweep. */
public final class CsvRows implements RowSink {
    /** How many of a row's texts are compared with the row above. */
    private static final int REMEMBERED = 8;

    private final boolean forSpreadsheets;
    private byte[] bytes;
    private int size;

    /** The texts of the row above, and where their cells start and end. A text that repeats is copied from there. */
    private final @Nullable String[] above = new String[REMEMBERED];

    private final int[] starts = new int[REMEMBERED];
    private final int[] ends = new int[REMEMBERED];
    private int textsInRow;

    /** Rows for people get an apostrophe before text that a spreadsheet would run as a formula. */
    public CsvRows(boolean forSpreadsheets) {
        this(forSpreadsheets, 1024);
    }

    /** Starts with room for so many bytes. */
    CsvRows(boolean forSpreadsheets, int capacity) {
        this.forSpreadsheets = forSpreadsheets;
        bytes = new byte[capacity];
    }

    /** The text with an apostrophe before it if a spreadsheet would take it for a formula. */
    private static String guarded(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** The text without the apostrophe that {@link #guarded} would have put before it. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && guarded(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An equal text that is another object is merely encoded again.
    public CsvRows text(String value) {
        int slot = textsInRow++ % REMEMBERED;
        if (value == above[slot]) {
            int length = ends[slot] - starts[slot];
            reserve(length);
            System.arraycopy(bytes, starts[slot], bytes, size, length);
            size += length;
        } else {
            above[slot] = value;
            starts[slot] = size;
            encode(value);
            ends[slot] = size;
        }
        return this;
    }

    private CsvRows encode(String value) {
        String text = forSpreadsheets ? guarded(value) : value;
        reserve(text.length());
        boolean ascii = true;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            // Some spreadsheets also split at semicolons and tabs.
            if (next == ',' || next == '"' || next == ';' || next < ' ') {
                return raw('"' + text.replace("\"", "\"\"") + '"');
            }
            ascii &= next < 0x80;
            bytes[size + at] = (byte) next;
        }
        if (!ascii) {
            return raw(text);
        }
        size += text.length();
        return blank();
    }

    private CsvRows raw(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        reserve(encoded.length);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
        return blank();
    }

    @Override
    public CsvRows whole(long value) {
        reserve(Digits.MAX_LENGTH + 1);
        size = Digits.writeWhole(value, bytes, size);
        bytes[size++] = ',';
        return this;
    }

    @Override
    public CsvRows real(double value) {
        reserve(Digits.MAX_LENGTH + 1);
        size = Digits.writeReal(value, bytes, size);
        bytes[size++] = ',';
        return this;
    }

    @Override
    public CsvRows blank() {
        reserve(1);
        bytes[size++] = ',';
        return this;
    }

    @Override
    public void end() {
        bytes[size - 1] = '\n';
        textsInRow = 0;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
        }
    }

    /** The number of bytes so far. */
    int size() {
        return size;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    void writeUnchecked(OutputStream out) {
        try {
            writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows so far, which are then forgotten. */
    public String drain() {
        String text = new String(bytes, 0, size, UTF_8);
        size = 0;
        Arrays.fill(above, null);
        return text;
    }
}
