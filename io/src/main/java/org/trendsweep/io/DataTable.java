package org.trendsweep.io;

import java.util.List;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/**
 * A table in memory, such as a data frame. It is read as a file with these columns would be, with the same detection, options and
 * checks. Messages count its lines as that file's, so its first row is line 2. Its arrays are not copied, and must not change.
 *
 * @param name what messages call it, and the name of its asset if no column gives one
 * @param columns all of one length
 */
public record DataTable(String name, List<Column> columns) {
    /** Checks the name and the columns' lengths. */
    public DataTable {
        columns = List.copyOf(columns);
        if (name.isBlank()) {
            throw new BadInputException("a table needs a name");
        } else if (columns.isEmpty()) {
            throw new BadInputException(name + ": it has no columns");
        }
        for (Column column : columns) {
            if (column.size() != columns.get(0).size()) {
                throw new BadInputException(
                        name + ": column " + Words.quote(column.name()) + " has " + Words.count(column.size(), "row")
                                + " where the first has " + columns.get(0).size());
            }
        }
    }

    /** A heading and its cells. */
    public sealed interface Column {
        /** The heading. */
        String name();

        /** The number of cells. */
        int size();
    }

    /**
     * A column of numbers.
     *
     * @param name the heading
     * @param values NaN for an empty cell
     */
    @SuppressWarnings("ArrayRecordComponent") // A copy would double a large panel's memory.
    public record Numbers(String name, double[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }
    }

    /**
     * A column of dates or times. Where clocks go back within the data, give {@link Texts} with offsets from UTC instead.
     *
     * @param name the heading
     * @param values milliseconds since 1970 on the data's own clock; {@link Long#MIN_VALUE} for an empty cell
     */
    @SuppressWarnings("ArrayRecordComponent") // As above.
    public record Dates(String name, long[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }
    }

    /**
     * A column of text, which may also spell dates or numbers.
     *
     * @param name the heading
     * @param values the empty text for an empty cell
     */
    public record Texts(String name, List<String> values) implements Column {
        @Override
        public int size() {
            return values.size();
        }
    }
}
