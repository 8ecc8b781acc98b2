package org.trendsweep.batch;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.trendsweep.batch.internal.table.TableCells;
import org.trendsweep.batch.internal.table.TableColumn;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** One output table, by columns. Its rows and values are those of the file of the same name. */
public final class ResultTable {
    private final TableCells cells;

    ResultTable(TableCells cells) {
        this.cells = cells;
    }

    /** The number of rows. */
    public int size() {
        return cells.size();
    }

    /** The columns' names. Later releases may add more at the end. */
    public List<String> columns() {
        return cells.table().columns().stream().map(TableColumn::name).toList();
    }

    /** What a column holds. */
    public ColumnType type(String column) {
        int index = cells.table().indexOf(column);
        if (index < 0) {
            throw new BadInputException(
                    "there is no column " + Words.quote(column) + "; there are " + String.join(", ", columns()));
        }
        return cells.table().columns().get(index).type();
    }

    /** A column of text, with the empty text for an empty cell. */
    public List<String> texts(String column) {
        TableCells.Texts texts = coded(column);
        String[] rows = new String[size()];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = texts.distinct().get(texts.codes()[row]);
        }
        return Collections.unmodifiableList(Arrays.asList(rows));
    }

    /** The distinct values among a column's {@link #texts}, in the order in which they first occur. */
    public List<String> distinctTexts(String column) {
        return coded(column).distinct();
    }

    /** For each row, the index of its text in {@link #distinctTexts}. The array is a copy. */
    public int[] textCodes(String column) {
        return coded(column).codes().clone();
    }

    private TableCells.Texts coded(String column) {
        if (type(column) != ColumnType.TEXT) {
            throw new BadInputException("the column " + column + " holds numbers, not text");
        }
        return cells.texts(cells.table().indexOf(column));
    }

    /** A copy of a column of whole or real numbers, with NaN for an empty cell. */
    public double[] numbers(String column) {
        if (type(column) == ColumnType.TEXT) {
            throw new BadInputException("the column " + column + " holds text, not numbers");
        }
        return cells.numbers(cells.table().indexOf(column));
    }
}
