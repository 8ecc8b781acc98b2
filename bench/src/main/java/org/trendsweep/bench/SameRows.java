package org.trendsweep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.trendsweep.io.internal.table.DuckDb;

/** Writes the rows of a wide CSV as CSV and as Parquet, in three shapes, for {@code bench/run} to time the two formats on. */
final class SameRows {
    private SameRows() {}

    /** Takes the CSV and a folder, which gets {@code wide}, {@code long}, {@code files} and {@code tiny} with each extension. */
    public static void main(String[] args) throws IOException, SQLException {
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            query.execute("CREATE TABLE wide AS FROM read_csv(" + DuckDb.file(Path.of(args[0])) + ")");
            query.execute(
                    "CREATE TABLE tall AS FROM (UNPIVOT wide ON COLUMNS(* EXCLUDE date) INTO NAME ticker VALUE close) ORDER BY ticker, date");
            List<String> tickers = new ArrayList<>();
            try (ResultSet rows = query.executeQuery("SELECT DISTINCT ticker FROM tall")) {
                while (rows.next()) {
                    tickers.add(rows.getString(1));
                }
            }
            for (String extension : List.of(".csv", ".parquet")) {
                copy(query, "FROM wide", Path.of(args[1], "wide" + extension));
                copy(query, "FROM tall", Path.of(args[1], "long" + extension));
                copy(query, "SELECT date, close FROM tall LIMIT 10", Path.of(args[1], "tiny" + extension));
                Path folder = Files.createDirectory(Path.of(args[1], "files" + extension));
                for (String ticker : tickers) {
                    copy(
                            query,
                            "SELECT date, close FROM tall WHERE ticker = " + DuckDb.literal(ticker),
                            folder.resolve(ticker + extension));
                }
            }
        }
    }

    private static void copy(Statement query, String rows, Path file) throws SQLException {
        query.execute("COPY (" + rows + ") TO " + DuckDb.literal(file.toString()));
    }
}
