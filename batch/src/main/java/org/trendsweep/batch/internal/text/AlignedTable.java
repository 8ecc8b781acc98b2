package org.trendsweep.batch.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.trendsweep.io.internal.Words;

/** An aligned table for the terminal. The first columns are text and go left; the rest are figures and go right. */
public final class AlignedTable {
    private static final int WIDTH = 100;

    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    public AlignedTable(int textColumns) {
        this.textColumns = textColumns;
    }

    /** Adds a row; the first is the headings. */
    public AlignedTable add(Object... cells) {
        List<String> row = new ArrayList<>();
        for (Object cell : cells) {
            row.add(Words.printable(cell.toString()));
        }
        rows.add(row);
        return this;
    }

    /** The rows so far, with the headings. */
    public int rows() {
        return rows.size();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < row.size(); column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(column < textColumns ? row.get(column) + padding : padding + row.get(column));
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        return text.toString();
    }

    /** Sentences, wrapped between words. */
    public static String paragraph(String text) {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder();
        for (String word : Words.printable(text).split(" ", -1)) {
            if (line.length() > 0 && line.length() + word.length() >= WIDTH) {
                lines.append(line).append(System.lineSeparator());
                line.setLength(0);
            }
            line.append(line.length() == 0 ? "" : " ").append(word);
        }
        return lines.append(line).append(System.lineSeparator()).toString();
    }
}
