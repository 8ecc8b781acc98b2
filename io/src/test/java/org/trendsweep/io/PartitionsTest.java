package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.io.internal.table.DuckDb;

/** Folders whose names hold a ticker or a period. */
class PartitionsTest extends Reading {
    private static final String BOTH =
            "A/B price 4 2019-12-30=1.0 2020-01-02=4.0 & C price 4 2019-12-30=2.0 2020-01-02=8.0";

    /** Two assets over the turn of a year, in partitions. */
    private Path write(String tickerColumn, String partitions, String format) throws SQLException {
        Path root = folder.resolve("prices");
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            query.execute("COPY (SELECT DATE '2019-12-30' + CAST(i AS INT) AS date, t AS " + tickerColumn
                    + ", (i + 1.0) * k AS close"
                    + (partitions.contains("year") ? ", year(date) AS year" : "")
                    + " FROM range(4) r(i), (VALUES ('A/B', 1), ('C', 2)) v(t, k) ORDER BY t) TO "
                    + DuckDb.literal(root.toString()) + " (FORMAT " + format + ", PARTITION_BY (" + partitions + "))");
        }
        return root;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ticker; ticker, year; parquet",
                "ticker; year, ticker; csv",
                "sym; sym, year; parquet",
                "ticker; date; parquet",
                "ticker; year; parquet"
            })
    void partitionsGiveTheColumnsThatTheFilesLack(String tickerColumn, String partitions, String format)
            throws SQLException {
        assertThat(brief(read(write(tickerColumn, partitions, format), InputOptions.DETECT)))
                .isEqualTo(BOTH);
    }

    @Test
    void theyDoSoInAnArchiveToo() throws SQLException, IOException {
        Path root = write("ticker", "ticker, year", "parquet");
        Path archive = folder.resolve("all.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
                Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(root.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
        assertThat(brief(read(archive, InputOptions.DETECT))).isEqualTo(BOTH);
    }

    @Test
    void aFoldersNameNeverOverwritesAColumn() throws SQLException, IOException {
        Path file = Files.createDirectory(folder.resolve("date=2024-06-01")).resolve("spy.parquet");
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            query.execute(
                    "COPY (SELECT DATE '2020-01-01' + CAST(i AS INT) AS date, i + 1.0 AS close FROM range(3) r(i)) TO "
                            + DuckDb.literal(file.toString()));
        }
        assertThat(brief(read(file, InputOptions.DETECT))).isEqualTo("spy price 3 2020-01-01=1.0 2020-01-03=3.0");
    }
}
