package org.trendsweep.io.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.sweep.BadInputException;

/** One row of cells, reused from row to row. A cell is trimmed text, or a number that the format itself typed. */
public final class Row {
    private char[] chars = new char[64];
    private int[] ends = new int[9];
    private double[] typed = new double[8];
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
        ends[++size] = start + to - from;
    }

    /** Adds a typed number; NaN is an empty cell. */
    public void add(double number) {
        if (size == typed.length) {
            grow(0);
        }
        typed[size] = number;
        ends[size + 1] = ends[size];
        size++;
    }

    private void grow(int length) {
        if (size == Limits.COLUMNS) {
            throw new BadInputException("line " + line + " has more than the limit of " + Limits.COLUMNS + " columns");
        }
        if (size == typed.length) {
            typed = Arrays.copyOf(typed, Math.min(2 * size + 1, Limits.COLUMNS));
            ends = Arrays.copyOf(ends, typed.length + 1);
        }
        if (length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * length);
        }
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    public Row copy() {
        Row copy = new Row();
        copy.chars = Arrays.copyOf(chars, ends[size]);
        copy.ends = Arrays.copyOf(ends, size + 1);
        copy.typed = Arrays.copyOf(typed, size);
        copy.size = size;
        copy.line = line;
        return copy;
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
        return cell >= size || (ends[cell] == ends[cell + 1] && !isTyped(cell));
    }

    public boolean isTyped(int cell) {
        return cell < size && !Double.isNaN(typed[cell]);
    }

    public double typed(int cell) {
        return typed[cell];
    }

    /** The cells' characters, one after another. Not a copy. */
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
