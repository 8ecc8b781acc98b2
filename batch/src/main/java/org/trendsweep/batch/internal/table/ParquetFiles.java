package org.trendsweep.batch.internal.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.duckdb.DuckDBColumnType;
import org.duckdb.DuckDBDataChunkWriter;
import org.duckdb.DuckDBFunctions;
import org.duckdb.DuckDBTableFunction;
import org.duckdb.DuckDBTableFunctionBindInfo;
import org.duckdb.DuckDBTableFunctionBuilder;
import org.duckdb.DuckDBTableFunctionCallInfo;
import org.duckdb.DuckDBTableFunctionInitInfo;
import org.duckdb.DuckDBWritableVector;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.ColumnType;
import org.trendsweep.batch.internal.text.Digits;
import org.trendsweep.io.internal.table.DuckDb;

/** Tables as Parquet. */
final class ParquetFiles {
    private ParquetFiles() {}

    /** The database pulls the rows as it writes them, so the table is never held whole. */
    static void write(OutputTable table, BlockFile blocks, Path target) throws IOException {
        Scan scan = new Scan(table, blocks);
        try (Connection database = DuckDb.connect();
                DuckDBTableFunctionBuilder function = DuckDBFunctions.tableFunction();
                Statement query = database.createStatement()) {
            function.withName("cells").withFunction(scan).register(database);
            query.execute("COPY (SELECT * FROM cells()) TO "
                    + DuckDb.literal(target.toAbsolutePath().toString()) + " (FORMAT parquet, COMPRESSION zstd)");
        } catch (SQLException e) {
            if (scan.failure instanceof RuntimeException failure) {
                throw failure;
            } else if (scan.failure instanceof Error failure) {
                throw failure;
            }
            throw scan.failure instanceof IOException failure ? failure : new IOException(DuckDb.cause(e), e);
        }
    }

    /** A file of blocks as a table function, which fills the database's vectors column by column. */
    private static final class Scan implements DuckDBTableFunction<OutputTable, OutputTable, OutputTable> {
        private final OutputTable table;
        private final BlockFile blocks;
        private final Deque<Supplier<ColumnBlock>> slice = new ArrayDeque<>();
        private ColumnBlock block;
        private int nextRow;

        /** The database would pass on only its text. */
        private @Nullable Throwable failure;

        Scan(OutputTable table, BlockFile blocks) {
            this.table = table;
            this.blocks = blocks;
            block = new ColumnBlock(table);
        }

        @Override
        public OutputTable bind(DuckDBTableFunctionBindInfo info) {
            for (TableColumn column : table.columns()) {
                info.addResultColumn(
                        column.name(),
                        switch (column.type()) {
                            case TEXT -> DuckDBColumnType.VARCHAR;
                            case WHOLE -> DuckDBColumnType.BIGINT;
                            case REAL -> DuckDBColumnType.DOUBLE;
                        });
            }
            return table;
        }

        @Override
        public OutputTable init(DuckDBTableFunctionInitInfo info) {
            info.setMaxThreads(1);
            return table;
        }

        @Override
        public long apply(DuckDBTableFunctionCallInfo info, DuckDBDataChunkWriter chunk) throws IOException {
            try {
                int filled = 0;
                while (filled < chunk.capacity() && hasRows()) {
                    int rows = (int) Math.min(chunk.capacity() - filled, block.size() - nextRow);
                    for (int column = 0; column < table.columns().size(); column++) {
                        if (table.isText(column)) {
                            copyTexts(column, rows, chunk.vector(column), filled);
                        } else {
                            copyNumbers(column, rows, chunk.vector(column), filled);
                        }
                    }
                    filled += rows;
                    nextRow += rows;
                }
                return filled;
            } catch (IOException | RuntimeException | Error e) {
                failure = e;
                throw e;
            }
        }

        /** Moves on to the next block if this one is used up. */
        private boolean hasRows() throws IOException {
            if (nextRow == block.size()) {
                if (slice.isEmpty()) {
                    slice.addAll(blocks.next());
                }
                if (slice.isEmpty()) {
                    return false;
                }
                block = slice.remove().get();
                nextRow = 0;
            }
            return true;
        }

        private void copyTexts(int column, int rows, DuckDBWritableVector vector, int first) {
            int[] codes = block.codes(column);
            byte[][] texts = new byte[rows][];
            for (int row = 0; row < rows; row++) {
                int code = codes[nextRow + row];
                if (row > 0 && code == codes[nextRow + row - 1]) {
                    texts[row] = texts[row - 1];
                } else if (!block.textOf(code).isEmpty()) {
                    texts[row] = block.textOf(code).getBytes(StandardCharsets.UTF_8);
                }
            }
            vector.setStringUtf8Batch(first, texts);
        }

        private void copyNumbers(int column, int rows, DuckDBWritableVector vector, int first) {
            double[] numbers = block.numbers(column);
            boolean whole = table.columns().get(column).type() == ColumnType.WHOLE;
            for (int row = 0; row < rows; row++) {
                double number = numbers[nextRow + row];
                if (!Double.isFinite(number)) {
                    vector.setNull(first + row);
                } else if (whole) {
                    vector.setLong(first + row, (long) number);
                } else {
                    vector.setDouble(first + row, Digits.round(number));
                }
            }
        }
    }

    static TableCells read(OutputTable table, Path file) throws IOException {
        ColumnBlock block = new ColumnBlock(table);
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement();
                ResultSet rows = query.executeQuery(
                        "SELECT * FROM read_parquet(" + DuckDb.file(file) + ", hive_partitioning = false)")) {
            while (rows.next()) {
                for (int column : table.cellOrder()) {
                    if (table.isText(column)) {
                        block.text(Objects.requireNonNullElse(rows.getString(column + 1), ""));
                    } else {
                        double number = rows.getDouble(column + 1);
                        block.real(rows.wasNull() ? Double.NaN : number);
                    }
                }
                block.end();
            }
        } catch (SQLException e) {
            throw new IOException(DuckDb.cause(e), e);
        }
        return new TableCells(table, List.of(block));
    }
}
