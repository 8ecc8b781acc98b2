package org.trendsweep.io.internal.table;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.DataTable;

/** The rows of a {@link DataTable}, under its headings as line 1. */
public final class ColumnTable implements Table {
    private static final int CELLS_A_BLOCK = 1 << 18;

    /** With fewer rows in a block, each asset of a wide table would be cut into very many pieces. */
    private static final int LEAST_ROWS = 64;

    private static final int TILE_ROWS = 16;

    private final List<DataTable.Column> columns;
    private final int rows;

    /** Each column's values if it holds numbers, as nearly all do. */
    private final double[] @Nullable [] numbers;

    public ColumnTable(DataTable table) {
        columns = table.columns();
        rows = columns.get(0).size();
        numbers = new double[columns.size()][];
        for (int column = 0; column < numbers.length; column++) {
            if (columns.get(column) instanceof DataTable.Numbers own) {
                numbers[column] = own.values();
            }
        }
    }

    @Override
    public String format() {
        return "a table in memory";
    }

    @Override
    public Cursor open(int blockBytes, int ahead) {
        int step = Math.max(LEAST_ROWS, CELLS_A_BLOCK / columns.size());
        return new Cursor() {
            /** The rows before the next block; -1 until the header has been given. */
            private int done = -1;

            @Override
            public @Nullable Block next() {
                int from = done;
                if (from < 0) {
                    done = 0;
                    return Block.of(List.of(Row.of(
                            1, columns.stream().map(DataTable.Column::name).toList())));
                }
                done += Math.min(step, rows - from);
                return from == rows ? null : new Rows(from, done);
            }
        };
    }

    private final class Rows implements Block, ByColumns {
        private final int from;
        private final int to;

        Rows(int from, int to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public int capacity() {
            return to - from;
        }

        @Override
        public ByColumns byColumns() {
            return this;
        }

        @Override
        public int width() {
            return numbers.length;
        }

        @Override
        public boolean copyNumbers(int column, double[] target, int at) {
            double[] values = numbers[column];
            if (values != null) {
                System.arraycopy(values, from, target, at, to - from);
            }
            return values != null;
        }

        @Override
        public boolean scan(Predicate<Row> visitor) {
            return scan(width(), visitor);
        }

        @Override
        public boolean scan(int cells, Predicate<Row> visitor) {
            Row row = new Row();
            TimeCells times = new TimeCells();
            double[][] tile = new double[TILE_ROWS][cells];
            for (int at = from; at < to; at++) {
                if ((at - from) % TILE_ROWS == 0) {
                    gather(at, Math.min(TILE_ROWS, to - at), tile);
                }
                row.start(at + 2);
                fill(row, at, tile[(at - from) % TILE_ROWS], times);
                if (!visitor.test(row)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Copies the numbers of some rows. Taking one row at a time would miss the cache at every cell of a wide table. */
    private void gather(int first, int count, double[][] tile) {
        for (int column = 0; column < tile[0].length; column++) {
            double[] values = numbers[column];
            for (int row = 0; values != null && row < count; row++) {
                tile[row][column] = values[first + row];
            }
        }
    }

    private void fill(Row row, int at, double[] gathered, TimeCells times) {
        for (int column = 0; column < gathered.length; column++) {
            if (numbers[column] != null) {
                row.add(gathered[column]);
            } else if (columns.get(column) instanceof DataTable.Texts texts) {
                row.add(texts.values().get(at));
            } else if (columns.get(column) instanceof DataTable.Dates dates && dates.values()[at] != Long.MIN_VALUE) {
                times.add(row, LocalDateTime.ofInstant(Instant.ofEpochMilli(dates.values()[at]), ZoneOffset.UTC), true);
            } else {
                row.add("");
            }
        }
    }
}
