package org.trendsweep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.io.internal.rows.AssetRows;
import org.trendsweep.io.internal.rows.SpillFile;
import org.trendsweep.io.internal.rows.TableReader;
import org.trendsweep.io.internal.series.AssetAssembler;
import org.trendsweep.io.internal.series.AssetNames;
import org.trendsweep.io.internal.series.RiskFree;
import org.trendsweep.io.internal.source.Manifest;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.io.internal.table.DuckDb;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Rule;

/** Folders, archives, workbooks, Parquet, and the limits on them. */
class ContainersTest extends Reading {
    private static final byte[] CSV = "date,close\n2024-01-12,1\n2024-01-15,2\n".getBytes(UTF_8);
    private static final String READ = " price 2 2024-01-12=1.0 2024-01-15=2.0";

    private String problem(Path file) {
        return read(file, InputOptions.DETECT).get(0).problem();
    }

    @Test
    void aFolderHoldsFilesAndArchives() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.csv.gz")))) {
            out.write(CSV);
        }
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("b.zip")))) {
            zip.putNextEntry(new ZipEntry("../b.csv"));
            zip.write(CSV);
        }
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(folder.resolve("c.tar.gz"))))) {
            TarArchiveEntry entry = new TarArchiveEntry("deep/c.csv");
            entry.setSize(CSV.length);
            tar.putArchiveEntry(entry);
            tar.write(CSV);
            tar.closeArchiveEntry();
        }
        file("notes.md", "about");
        file(".hidden.csv", "junk");
        assertThat(brief(read(folder, InputOptions.DETECT))).isEqualTo("a" + READ + " & b" + READ + " & c" + READ);
        assertThat(warnings).contains("passed over 1 file of another type: notes.md");
    }

    @Test
    void aTickerInSeveralFilesIsOneAssetButFilesOfOneNameAreNot() throws IOException {
        file("2023.csv", "date,ticker,close|2024-01-12,X,1");
        file("2024.csv", "date,ticker,close|2024-01-15,X,2");
        for (String name : List.of("p", "q")) {
            Files.write(Files.createDirectory(folder.resolve(name)).resolve("same.csv"), CSV);
        }
        assertThat(brief(read(folder, InputOptions.DETECT)).replace(folder + File.separator, ""))
                .isEqualTo("X" + READ + " & p/same" + READ + " & q/same" + READ);
    }

    @Test
    void aWorkbookGivesItsFirstSheetOfData() throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            book.newWorksheet("About").value(0, 0, "Read me");
            for (String name : List.of("First", "Second")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(2, 1, "when");
                sheet.value(2, 2, name);
                sheet.value(2, 3, "remark");
                sheet.value(3, 3, "only the first row has one");
                for (int row = 0; row < 2; row++) {
                    sheet.value(3 + row, 1, LocalDate.of(2024, 1, 12 + 3 * row));
                    sheet.style(3 + row, 1).format("dd/mm/yy").set();
                    sheet.value(3 + row, 2, row + 1);
                    sheet.style(3 + row, 2).format("[Red]0.00 \"dm\"").set();
                }
            }
        }
        assertThat(brief(read(file, InputOptions.DETECT))).isEqualTo("First" + READ);
        assertThat(warnings).noneMatch(warning -> warning.contains("fewer cells"));
        assertThat(brief(read(file, options("--sheet second")))).isEqualTo("Second" + READ);
        assertThat(brief(read(file, options("--sheet 9")))).contains("there are About, First, Second");
    }

    @Test
    void namesStayTextInAParquetQuery() throws SQLException {
        Path file = folder.resolve("it's [a]*.parquet");
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            query.execute(
                    "COPY (SELECT * FROM (VALUES (TIMESTAMPTZ '2024-01-12 00:00:00+08', 1.0), (TIMESTAMPTZ '2024-01-15 00:00:00+08', 2.0)) t(date, \"x\"\"'); DROP\")) TO "
                            + DuckDb.literal(file.toString())
                            + " (FORMAT parquet, KV_METADATA {pandas: '{\"timezone\": \"Asia/Hong_Kong\"}'})");
        }
        assertThat(brief(read(file, InputOptions.DETECT))).isEqualTo("x\"'); DROP" + READ);
    }

    @Test
    void inputPastALimitIsRefused() throws IOException {
        assertThat(problem(file("line.csv", "date,close|2024-01-12," + "1".repeat(9 << 20))))
                .contains("line 2 is longer than the limit of 8 MB");
        assertThat(problem(file("wide.csv", "date" + ",a".repeat(100_000)))).contains("limit of 100000 columns");
        Path bomb = folder.resolve("bomb.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.putNextEntry(new ZipEntry("a.csv"));
            for (int megabyte = 0; megabyte < 130; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> problem(bomb)).hasMessageContaining("unpacks to more than the limit");
    }

    @Test
    void blocksAndTheSpillFileChangeNothing() throws IOException {
        StringBuilder text = new StringBuilder("date,note,ticker,close\r\n");
        for (int row = 0; row < 30_000; row++) {
            text.append(LocalDate.ofEpochDay(row / 3))
                    .append(",\"two\r\nlines, \"\"quoted\"\"\",T")
                    .append(row % 3)
                    .append(',')
                    .append(row + 1)
                    .append("\r\n");
        }
        Path file = Files.writeString(folder.resolve("long.csv"), text + "2020-01-01,,T2,x\r\n");
        try (SpillFile spill = new SpillFile(0)) {
            List<List<AssetRows>> parts = AssetNames.group(List.of(
                    new TableReader(new Source("long.csv", file), InputOptions.DETECT, Optional.empty(), spill, 0)
                            .read(ENGINE)));
            AssetAssembler assembler =
                    new AssetAssembler(InputOptions.DETECT, RiskFree.of(InputOptions.DETECT, ENGINE), OptionNames.JAVA);
            assertThat(assembler.assemble(parts.get(1), spill, false).require().prices())
                    .isEqualTo(IntStream.range(0, 10_000)
                            .mapToDouble(day -> 3 * day + 2)
                            .toArray());
            assertThat(assembler.assemble(parts.get(2), spill, false).problem()).contains("line 60002,");
        }
    }

    @Test
    void weightsFilesHaveAColumnForEachCandidate() throws IOException {
        Rule rule = RuleFiles.read(file("w.csv", "lag,a,b|1,1,0.5|2,,-0.25").toString(), false);
        assertThat(List.of(rule.weights(1), rule.weights(2)))
                .containsExactly(new double[] {1}, new double[] {0.5, -0.25});
        Map.of(
                        "a|1|x",
                        "line 3, column 'a': 'x' is not a number",
                        "a,b|,1|1,1",
                        "a weight is missing",
                        "a|0|0",
                        "no weight other than zero",
                        "a",
                        "no rows",
                        "lag,a|0,1",
                        "lags must run 1, 2, 3")
                .forEach((text, cause) -> assertThatThrownBy(
                                () -> RuleFiles.read(file("w.csv", text).toString(), false))
                        .hasMessageContaining(cause));
    }

    private Path results(String name, String files) throws IOException {
        Path out = Files.createDirectories(folder.resolve(name));
        Files.writeString(out.resolve("run.json"), "{\"product\": \"trendsweep\", \"command\": \"run\"" + files + "}");
        return out;
    }

    @Test
    void resultsAreNeverReadAsPrices() throws IOException {
        Path local = results("local", ", \"files\": {\"summary.csv\": 1}");
        Files.write(local.resolve("summary.csv"), CSV);
        // The first release's record on Spark lists no files.
        Path spark = results("spark", "");
        Files.write(Files.createDirectory(spark.resolve("summary.parquet")).resolve("part-0.parquet"), CSV);
        Files.write(folder.resolve("a.csv"), CSV);
        assertThat(brief(read(folder, InputOptions.DETECT))).isEqualTo("a" + READ);
        for (Path out : List.of(local, spark)) {
            assertThatThrownBy(() -> problem(out)).hasMessageContaining("apart from any results of trendsweep");
        }
        Files.write(local.resolve("mine.csv"), CSV);
        assertThat(brief(read(local, InputOptions.DETECT))).isEqualTo("mine" + READ);
    }

    @Test
    void onlyItsContentMakesARunRecordForeign() throws IOException {
        for (String foreign :
                List.of("", "[]", "{\"product\": \"other\", \"command\": \"run\"}", "{\"product\": {}}", "{,")) {
            assertThat(Manifest.parse(new ByteArrayInputStream(foreign.getBytes(UTF_8))))
                    .isEmpty();
        }
        InputStream starved = new InputStream() {
            @Override
            public int read() {
                throw new OutOfMemoryError("starved");
            }

            @Override
            public int read(byte[] bytes, int from, int length) {
                return read();
            }
        };
        assertThatThrownBy(() -> Manifest.parse(starved)).hasMessage("starved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "4152524f57310000 > read_feather",
                "894844460d0a1a0a > HDF5",
                "800495aa00000000000000 > pickle",
                "53514c69746520666f726d6174203300 > database",
                "425a6839314159265359 > bzip2",
                "28b52ffd0458 > Zstandard"
            })
    void otherBinaryFormatsAreNamed(String start, String expected) throws IOException {
        assertThat(problem(Files.write(
                        folder.resolve("a.bin"), Arrays.copyOf(HexFormat.of().parseHex(start), 200))))
                .contains(expected);
    }

    @Test
    void otherWorkbooksAreNamed() throws IOException {
        assertThat(problem(file(
                        "a.xls",
                        "<?xml version=\"1.0\"?>|<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\">")))
                .contains("Excel's XML", "save it as .xlsx");
        assertThat(problem(file("b.xls", "<html><body><table><tr><td>1"))).contains("web page", "save it as .xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.ods")))) {
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.putNextEntry(new ZipEntry("content.xml"));
        }
        assertThat(problem(folder.resolve("a.ods"))).contains("OpenDocument");
    }

    @Test
    void aBinaryFormatInsideGzipIsUnpacked() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.xls.gz")))) {
            out.write(WorkbooksTest.oldWorkbook());
        }
        assertThat(brief(read(folder, InputOptions.DETECT))).startsWith("a price 2");
    }
}
