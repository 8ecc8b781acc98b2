package org.trendsweep.io.internal.table;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.sweep.BadInputException;

/**
 * One row of cells, reused from row to row. A cell is trimmed text, or a number that the format itself typed. Text
 * that {@link PlainLines} has read as a plain number has that value too, and is left where it lies.
 */
public final class Row {
    private static final int NOT_PLAIN = -1;

    private char[] chars = new char[64];
    private int[] ends = new int[9];
    private double[] typed = new double[8];

    /** For each cell, where {@link #bytes} has its text if it is a plain number, and otherwise {@link #NOT_PLAIN}. */
    private int[] plain = new int[8];

    private byte[] bytes = {};
    private int size;
    private int line;

    /** A row of text cells. */
    public static Row of(int line, List<String> cells) {
        Row row = new Row();
        row.start(line);
        cells.forEach(row::add);
        return row;
    }

    public void start(int line) {
        this.line = line;
        size = 0;
    }

    public void add(String text) {
        add(text.toCharArray(), 0, text.length());
    }

    void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(source[from])) {
            from++;
        }
        while (from < to && isSpace(source[to - 1])) {
            to--;
        }

        int start = ends[size];
        if (size == typed.length || start + to - from > chars.length) {
            grow(start + to - from);
        }
        System.arraycopy(source, from, chars, start, to - from);
        typed[size] = Double.NaN;
        plain[size] = NOT_PLAIN;
        ends[++size] = start + to - from;
    }

    /** Adds a typed number; NaN is an empty cell. */
    public void add(double number) {
        addPlain(number, NOT_PLAIN);
    }

    /** Adds a cell of another row, which stays typed if it is. */
    public void add(Row other, int cell) {
        if (other.isTyped(cell)) {
            add(other.number(cell));
        } else {
            add(other.text(cell));
        }
    }

    /** Sets the text that plain numbers lie in. */
    void lieIn(byte[] text) {
        bytes = text;
    }

    /** Adds a plain number, and where its text starts. */
    void addPlain(double number, int at) {
        if (size == typed.length) {
            grow(0);
        }
        typed[size] = number;
        plain[size] = at;
        ends[size + 1] = ends[size];
        size++;
    }

    private void grow(int length) {
        if (size == Limits.COLUMNS) {
            throw new BadInputException("line " + line + " has more than the limit of " + Limits.COLUMNS + " columns");
        }
        if (size == typed.length) {
            typed = Arrays.copyOf(typed, Math.min(2 * size + 1, Limits.COLUMNS));
            plain = Arrays.copyOf(plain, typed.length);
            ends = Arrays.copyOf(ends, typed.length + 1);
        }
        if (length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * length);
        }
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    /** A copy in which plain numbers are text like any other. */
    public Row copy() {
        Row copy = new Row();
        copy.line = line;
        copy.size = size;
        copy.typed = Arrays.copyOf(typed, size);
        copy.plain = new int[size];
        Arrays.fill(copy.plain, NOT_PLAIN);
        copy.ends = new int[size + 1];
        for (int cell = 0; cell < size; cell++) {
            copyText(cell, copy);
        }
        return copy;
    }

    private void copyText(int cell, Row copy) {
        int at = copy.ends[cell];
        int from = plain[cell];
        int length = from == NOT_PLAIN ? ends[cell + 1] - ends[cell] : PlainLines.numberEnd(bytes, from) - from;
        if (at + length > copy.chars.length) {
            copy.chars = Arrays.copyOf(copy.chars, 2 * (at + length));
        }
        copy.ends[cell + 1] = at + length;
        if (from == NOT_PLAIN) {
            System.arraycopy(chars, ends[cell], copy.chars, at, length);
            return;
        }
        copy.typed[cell] = Double.NaN;
        for (int next = 0; next < length; next++) {
            copy.chars[at + next] = (char) bytes[from + next];
        }
    }

    /** The line of the file, from 1. */
    public int line() {
        return line;
    }

    public int size() {
        return size;
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = size;
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    public boolean isEmpty(int cell) {
        return cell >= size || (ends[cell] == ends[cell + 1] && Double.isNaN(typed[cell]));
    }

    public boolean isTyped(int cell) {
        return cell < size && plain[cell] == NOT_PLAIN && !Double.isNaN(typed[cell]);
    }

    public boolean isPlain(int cell) {
        return cell < size && plain[cell] != NOT_PLAIN;
    }

    /** The value of a typed or a plain number; NaN for any other cell. */
    public double number(int cell) {
        return cell < size ? typed[cell] : Double.NaN;
    }

    /** The characters of the cells that are neither typed nor plain numbers, one after another. Not a copy. */
    public char[] chars() {
        return chars;
    }

    public int from(int cell) {
        return ends[Math.min(cell, size)];
    }

    public int to(int cell) {
        return ends[Math.min(cell + 1, size)];
    }

    public String text(int cell) {
        if (isTyped(cell)) {
            return Double.isInfinite(typed[cell])
                    ? Double.toString(typed[cell])
                    : BigDecimal.valueOf(typed[cell]).stripTrailingZeros().toPlainString();
        }
        if (isPlain(cell)) {
            return new String(
                    bytes,
                    plain[cell],
                    PlainLines.numberEnd(bytes, plain[cell]) - plain[cell],
                    StandardCharsets.ISO_8859_1);
        }
        return new String(chars, from(cell), to(cell) - from(cell));
    }

    /** The cells up to the last that is not empty. */
    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int cell = 0, width = width(); cell < width; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }
}
