package org.trendsweep.batch.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.trendsweep.batch.ColumnType;
import org.trendsweep.batch.internal.text.Digits;
import org.trendsweep.io.internal.table.DuckDb;

/** Tables as Parquet. */
final class ParquetFiles {
    /** A table with more bytes of blocks than this is gathered on the disk. */
    private static final long IN_MEMORY = 16 << 20;

    private ParquetFiles() {}

    /** The database writes Parquet only from a table of its own, which it keeps in {@code scratch} if it is large. */
    static void write(OutputTable table, BlockFile blocks, Path scratch, Path target) throws IOException {
        String columns = table.columns().stream()
                .map(column -> '"' + column.name() + "\" " + sqlType(column.type()))
                .collect(Collectors.joining(", "));
        String place = blocks.left() > IN_MEMORY ? scratch.toAbsolutePath().toString() : ":memory:";
        // A killed run may have left it.
        delete(scratch);
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            query.execute("SET memory_limit = '256MB'");
            query.execute("ATTACH " + DuckDb.literal(place) + " AS staged (TYPE duckdb)");
            query.execute("CREATE TABLE staged.cells (" + columns + ")");
            try (DuckDBAppender appender =
                    database.unwrap(DuckDBConnection.class).createAppender("staged", "main", "cells")) {
                while (blocks.left() > 0) {
                    for (Supplier<ColumnBlock> block : blocks.next()) {
                        append(table, block.get(), appender);
                    }
                }
                // Closing would hide a failure.
                appender.flush();
            }
            query.execute("COPY staged.cells TO "
                    + DuckDb.literal(target.toAbsolutePath().toString()) + " (FORMAT parquet, COMPRESSION zstd)");
        } catch (SQLException e) {
            throw new IOException(DuckDb.cause(e), e);
        } finally {
            delete(scratch);
        }
    }

    private static void delete(Path database) throws IOException {
        Files.deleteIfExists(database);
        Files.deleteIfExists(database.resolveSibling(database.getFileName() + ".wal"));
    }

    private static void append(OutputTable table, ColumnBlock block, DuckDBAppender appender) throws SQLException {
        List<TableColumn> columns = table.columns();
        for (int row = 0; row < block.size(); row++) {
            appender.beginRow();
            for (int column = 0; column < columns.size(); column++) {
                if (table.isText(column)) {
                    appendText(block.textOf(block.codes(column)[row]), appender);
                } else {
                    appendNumber(block.numbers(column)[row], columns.get(column).type(), appender);
                }
            }
            appender.endRow();
        }
    }

    private static void appendText(String text, DuckDBAppender appender) throws SQLException {
        if (text.isEmpty()) {
            appender.appendNull();
        } else {
            appender.append(text);
        }
    }

    private static void appendNumber(double number, ColumnType type, DuckDBAppender appender) throws SQLException {
        if (!Double.isFinite(number)) {
            appender.appendNull();
        } else if (type == ColumnType.WHOLE) {
            appender.append((long) number);
        } else {
            appender.append(Digits.round(number));
        }
    }

    private static String sqlType(ColumnType type) {
        return switch (type) {
            case TEXT -> "VARCHAR";
            case WHOLE -> "BIGINT";
            case REAL -> "DOUBLE";
        };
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
