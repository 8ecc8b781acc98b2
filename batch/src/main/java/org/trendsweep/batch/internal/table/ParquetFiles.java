package org.trendsweep.batch.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.stream.Collectors;
import org.trendsweep.batch.ColumnType;
import org.trendsweep.io.internal.table.DuckDb;

/** Tables as Parquet. */
final class ParquetFiles {
    private ParquetFiles() {}

    static void write(OutputTable table, Path csv, Path target) throws IOException {
        String columns = table.columns().stream()
                .map(column -> DuckDb.literal(column.name()) + ": " + DuckDb.literal(sqlType(column.type())))
                .collect(Collectors.joining(", "));
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            query.execute("COPY (SELECT * FROM read_csv(" + DuckDb.file(csv)
                    + ", auto_detect = false, hive_partitioning = false, header = true, delim = ',', quote = '\"', escape = '\"', strict_mode = false, columns = {"
                    + columns + "})) TO "
                    + DuckDb.literal(target.toAbsolutePath().toString()) + " (FORMAT parquet, COMPRESSION zstd)");
        } catch (SQLException e) {
            throw new IOException(DuckDb.cause(e), e);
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
        TableCells cells = new TableCells(table);
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement();
                ResultSet rows = query.executeQuery(
                        "SELECT * FROM read_parquet(" + DuckDb.file(file) + ", hive_partitioning = false)")) {
            while (rows.next()) {
                for (int column = 0; column < table.columns().size(); column++) {
                    if (cells.isText(column)) {
                        cells.add(column, Objects.requireNonNullElse(rows.getString(column + 1), ""));
                    } else {
                        double number = rows.getDouble(column + 1);
                        cells.add(column, rows.wasNull() ? Double.NaN : number);
                    }
                }
            }
        } catch (SQLException e) {
            throw new IOException(DuckDb.cause(e), e);
        }
        return cells;
    }
}
