package org.trendsweep.io.internal.table;

import java.util.function.Predicate;
import org.trendsweep.io.internal.text.LineBlocks;

/**
 * Splits ASCII text without quotes into rows, and reads plain numbers straight from its bytes on the way. Most large files are
 * all such text. A plain number is an optional minus and at most 15 digits, with at most one point among them. Any other cell is
 * passed on as text, so the general parser still judges everything unusual.
 */
final class PlainLines {

    private final byte[] bytes;
    private final byte separator;
    private final Row row = new Row();
    private char[] cell = new char[32];

    private PlainLines(byte[] bytes, char separator) {
        this.bytes = bytes;
        this.separator = (byte) separator;
        row.lieIn(bytes);
    }

    /** Whether cells can be told from numbers by this separator. */
    static boolean suits(char separator) {
        return ",;|\t".indexOf(separator) >= 0;
    }

    /** Shows the rows to the visitor while it returns true, and tells whether it always did. The text must end with a line end. */
    static boolean scan(LineBlocks.Text text, char separator, Predicate<Row> visitor) {
        PlainLines lines = new PlainLines(text.bytes, separator);
        for (int at = text.from, line = text.firstLine; at < text.to; line++) {
            lines.row.start(line);
            int end = lines.split(at);
            if (end > at && !visitor.test(lines.row)) {
                return false;
            }
            at = end + (text.bytes[end] == '\r' && end + 1 < text.to && text.bytes[end + 1] == '\n' ? 2 : 1);
        }
        return true;
    }

    /** Fills the row from the line that starts here, and returns where it ends. */
    private int split(int first) {
        byte[] bytes = this.bytes;
        for (int at = first; ; at++) {
            int start = at;
            boolean negative = bytes[at] == '-';
            at += negative ? 1 : 0;
            int digitsStart = at;
            long digits = 0;
            int next = bytes[at];
            for (; next >= '0' && next <= '9'; next = bytes[++at]) {
                digits = 10 * digits + (next - '0');
            }
            int count = at - digitsStart;
            int places = 0;
            if (next == '.') {
                int point = at;
                for (next = bytes[++at]; next >= '0' && next <= '9'; next = bytes[++at]) {
                    digits = 10 * digits + (next - '0');
                }
                places = at - point - 1;
                count += places;
            }
            if (count > 0 && count <= ShortDecimals.MOST_DIGITS && endsCell(next)) {
                row.addPlain(ShortDecimals.value(negative, digits, places), start);
            } else {
                at = addText(start, at);
            }
            if (bytes[at] != separator) {
                return at;
            }
        }
    }

    private boolean endsCell(int next) {
        return next == separator || next == '\n' || next == '\r';
    }

    /** Adds the cell that starts at {@code start} and goes on at least to {@code known}, and returns where it ends. */
    private int addText(int start, int known) {
        int end = known;
        while (!endsCell(bytes[end])) {
            end++;
        }
        if (cell.length < end - start) {
            cell = new char[2 * (end - start)];
        }
        for (int at = start; at < end; at++) {
            cell[at - start] = (char) bytes[at];
        }
        row.add(cell, 0, end - start);
        return end;
    }

    /** Where the plain number that starts here ends. */
    static int numberEnd(byte[] bytes, int start) {
        int end = start + 1;
        while (bytes[end] == '.' || (bytes[end] >= '0' && bytes[end] <= '9')) {
            end++;
        }
        return end;
    }
}
