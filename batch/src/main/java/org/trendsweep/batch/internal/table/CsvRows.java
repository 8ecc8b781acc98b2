package org.trendsweep.batch.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Rows as UTF-8 CSV in memory. Numbers go straight to bytes, since formatting would otherwise take longer than a sweep. */
public final class CsvRows implements RowSink {
    private static final int DIGITS = 15;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private final boolean forSpreadsheets;
    private byte[] bytes = new byte[1024];
    private int size;

    /** Rows for people get an apostrophe before text that a spreadsheet would run as a formula. */
    public CsvRows(boolean forSpreadsheets) {
        this.forSpreadsheets = forSpreadsheets;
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
    public CsvRows text(String value) {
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
        return decimal(value, 0);
    }

    @Override
    public CsvRows real(double value) {
        double magnitude = Math.abs(value);
        if (!Double.isFinite(value)) {
            return blank();
        } else if (value == 0) {
            return whole(0);
        } else if (magnitude < 1e-7 || magnitude >= 1e14) {
            return raw(new BigDecimal(value)
                    .round(new MathContext(DIGITS))
                    .stripTrailingZeros()
                    .toString());
        }
        // 1233 / 4096 is log10(2), so this finds the decimal exponent or one less. The next line corrects that.
        int places = Math.min(POWERS.length - 1, DIGITS - 1 - ((Math.getExponent(value) * 1233) >> 12));
        places -= magnitude * POWERS[places] >= POWERS[DIGITS] ? 1 : 0;
        long digits = Math.round(value * POWERS[places]);
        for (; places > 0 && digits % 10 == 0; places--) {
            digits /= 10;
        }
        return decimal(digits, places);
    }

    private CsvRows decimal(long value, int places) {
        reserve(32);
        if (value < 0) {
            bytes[size++] = '-';
        }
        int at = size + 28;
        int end = at;
        long rest = Math.abs(value);
        for (int written = 0; rest > 0 || written <= places; written++, rest /= 10) {
            if (written == places && places > 0) {
                bytes[--at] = '.';
            }
            bytes[--at] = (byte) ('0' + rest % 10);
        }
        System.arraycopy(bytes, at, bytes, size, end - at);
        size += end - at;
        return blank();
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
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
        }
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    /** Writes an unfinished row without its last comma. */
    void writeCellsTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size - 1);
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    /** The rows so far, which are then forgotten. */
    public String drain() {
        String text = new String(bytes, 0, size, UTF_8);
        clear();
        return text;
    }

    void clear() {
        size = 0;
    }
}
