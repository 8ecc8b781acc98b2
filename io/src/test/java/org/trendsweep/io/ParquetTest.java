package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.io.internal.rows.SpillFile;
import org.trendsweep.io.internal.rows.TableReader;
import org.trendsweep.io.internal.series.AssetAssembler;
import org.trendsweep.io.internal.series.AssetNames;
import org.trendsweep.io.internal.series.RiskFree;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.io.internal.table.DuckDb;
import org.trendsweep.sweep.OptionNames;

/** However Parquet is shared out among queries, it must read as the same rows do in CSV. */
class ParquetTest extends Reading {
    private static final String DAY = "DATE '1990-01-01' + CAST(i AS INTEGER)";

    /** Writes the rows of a query on the numbers {@code i} to both formats, in folders of their names. */
    private void write(Statement query, String name, String columns, int rows, String options)
            throws IOException, SQLException {
        for (String format : List.of("parquet", "csv")) {
            Path file = Files.createDirectories(folder.resolve(format)).resolve(name + "." + format);
            query.execute(
                    "COPY (SELECT " + columns + " FROM range(" + rows + ") t(i)) TO " + DuckDb.literal(file.toString())
                            + " (FORMAT " + format + (format.equals("csv") ? "" : options) + ")");
        }
    }

    private static List<String> bars(List<Asset> assets) {
        return assets.stream()
                .map(asset -> asset.name() + " "
                        + asset.series()
                                .map(series -> series.size() + " "
                                        + IntStream.range(0, series.size())
                                                .mapToObj(bar -> series.date(bar) + "=" + series.price(bar))
                                                .toList()
                                                .hashCode())
                                .orElse("invalid"))
                .toList();
    }

    @Test
    void aFolderOfUnlikeFilesReadsAsCsvAndAFaultStaysWithItsFile() throws IOException, SQLException {
        List<String> layouts = List.of(
                DAY + " AS date, CAST(# + i / 8 AS DOUBLE) AS close",
                "CAST(# + i AS INTEGER) AS close, CAST(" + DAY + " AS TIMESTAMP_NS) AS date",
                "TIMESTAMP '1960-01-01 09:30:00.25' + to_minutes(i) AS date, CAST(# + i / 4 AS DECIMAL(9, 2)) AS close",
                DAY
                        + " AS date, 'T#' AS ticker, CASE WHEN i % 7 = 3 THEN NULL ELSE # + i END AS close, i AS file_index");
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            for (int file = 10; file < 50; file++) {
                write(query, "f" + file, layouts.get(file % 4).replace("#", Integer.toString(file)), 100 * file, "");
            }
        }
        List<String> expected = new ArrayList<>(bars(read(folder.resolve("csv"), InputOptions.DETECT)));
        assertThat(expected).hasSize(40).noneMatch(asset -> asset.endsWith("invalid"));
        assertThat(bars(read(folder.resolve("parquet"), InputOptions.DETECT))).isEqualTo(expected);
        try (RandomAccessFile damaged =
                new RandomAccessFile(folder.resolve("parquet/f24.parquet").toFile(), "rw")) {
            damaged.seek(4);
            damaged.write(new byte[64]);
        }
        expected.set(14, "f24 invalid");
        List<Asset> assets = read(folder.resolve("parquet"), InputOptions.DETECT);
        assertThat(bars(assets)).isEqualTo(expected);
        assertThat(assets.get(14).problem()).contains("f24.parquet", "cannot be read as Parquet");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 100000, 1000000000, ''",
        "1, 100000, 3000000, ''",
        "1, 100000, 3000000, file_row_number",
        "70, 300, 1000000000, ''",
        "70, 300, 200000, ''"
    })
    void oneFileReadsAsCsvInAnyMemory(int assets, int rows, long memory, String extra)
            throws IOException, SQLException {
        String columns = assets == 1
                ? "1 + i / 8 AS close" + (extra.isEmpty() ? "" : ", 7 AS " + extra)
                : IntStream.range(0, assets)
                        .mapToObj(asset -> (asset + 1) + " + i / 8 AS A" + asset)
                        .collect(Collectors.joining(", "));
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            write(query, "f", DAY + " AS date, " + columns, rows, ", ROW_GROUP_SIZE 10000");
        }
        try (SpillFile spill = new SpillFile(memory)) {
            TableReader reader = new TableReader(
                    new Source("f", folder.resolve("parquet/f.parquet")),
                    InputOptions.DETECT,
                    Optional.empty(),
                    spill,
                    memory);
            AssetAssembler assembler =
                    new AssetAssembler(InputOptions.DETECT, RiskFree.of(InputOptions.DETECT, ENGINE), OptionNames.JAVA);
            assertThat(bars(AssetNames.group(List.of(reader.read(ENGINE))).stream()
                            .map(parts -> assembler.assemble(parts, spill, false))
                            .toList()))
                    .hasSize(assets)
                    .noneMatch(asset -> asset.endsWith("invalid"))
                    .isEqualTo(bars(read(folder.resolve("csv"), InputOptions.DETECT)));
        }
    }
}
