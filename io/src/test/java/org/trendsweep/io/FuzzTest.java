package org.trendsweep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.io.internal.table.DuckDb;
import org.trendsweep.sweep.BadInputException;

/** Damaged files give assets or clear errors, and never any other exception. */
@Tag("slow")
class FuzzTest extends Reading {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 500);
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\"",
            "\n",
            "\r",
            " ",
            "-",
            ".",
            "%",
            "/",
            ":",
            "0",
            "99999999999999999999",
            "e999",
            "\0",
            "é",
            "\ufeff",
            "date",
            "Close",
            "RET",
            "rf",
            "ticker",
            "NaN",
            "Jan",
            "(",
            ")",
            "=\"",
            "T",
            "Q",
            "{",
            "}",
            "[",
            "]",
            "null");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,price,total_return,risk_free|2024-01-31,10.5,0.01,0.001|2024-02-29,11,-0.02,0.001|2024-03-28,12,0.03,0.001",
                "Title|Datum;Zuletzt;Vol.|13.01.2024;1.234,5;1,2M|14.01.2024;1.240,5;-|Total;5",
                "Price,Close,Close|Ticker,A,B|Date,,|2024-01-12 09:30:00+08:00,1,5|2024-01-12 09:35:00+08:00,2,6",
                "PERMNO,date,PRC,RET,RETX|1,29JAN2010,20,C,C|1,26FEB2010,-21,0.05,0.04|2,26FEB2010,5,-0.1,-0.1",
                ",Mkt-RF,RF|192607,2.96,0.22|192608,-2.64,0.25||Annual|,Mkt-RF,RF|1927,29,3",
                "1589988600000,9623,9637,9600,9614|1589989500000,9614,9615,9326,9414",
                "Date,P,D,E,CPI|1871.09,4,1,1,1|1871.1,5,1,1,1",
                "{\"a\":{\"2024-01-12\":{\"4. close\":\"1.5\"},\"2024-01-15\":{\"4. close\":2}},\"b\":[]}",
                "{\"columns\":[\"close\"],\"index\":[1577923200000,1578009600000],\"data\":[[1.5],[2]]}",
                "[{\"symbol\":\"A\",\"t\":[1577923200,1578009600],\"x\":{\"c\":[1,2]}},{\"meta\":{}}]",
                "name,id,2024-01-31,2024-02-29,2024-03-31|A,1,1.5,2,3|B,2,4,,6",
                "Year,Q1,Q2,Q3,Q4,YTD|2023,1%,-2%,3%,1%,3%|2024,1%,,,,1%",
                "year,month,day,hour,close|2024,1,12,9,1.5|2024,1,12,10,2|2024,Feb,1,9,3",
                "date,close|100830,1.5|100831,2|100901,3",
                "time,close|-630927000,1.5|-630840600,2|-630754200,3",
                "date,close,split,contract,forward,forward_contract|2024-01-31,10,0,H,9,M|2024-02-29,5,2:1,M,4,U",
                "date,close,unadjusted close,dlret|2024-01-31,-1,10,|2024-02-29,1,12,|2024-03-31,2,9,-0.5",
                "Date\tTime\tClose|1/13/24\t9:30 AM\t$1,000.50|1/13/24\t10:30 AM\t$999"
            })
    void damagedText(String sample) throws IOException {
        Random random = new Random(sample.hashCode());
        int valid = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(sample);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(3) * random.nextInt(4),
                        random.nextInt(3) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
            valid += attempt(
                    file("fuzz.csv", text.toString()),
                    List.of("", "--from 2024-02", "--frequency monthly", "--risk-free 2%", "--periods-per-year 4")
                            .get(round % 5),
                    text.toString());
        }
        assertThat(valid).as("some damage is harmless").isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "zip", "xlsx", "xls", "parquet"})
    void damagedContainers(String extension) throws IOException, SQLException {
        Path file = folder.resolve("fuzz." + extension);
        byte[] sound = container(file, extension);
        assertThat(attempt(file, "", "sound")).isOne();
        Random random = new Random(1);
        for (int round = 0; round < (extension.equals("parquet") ? 40 : ROUNDS); round++) {
            byte[] bytes = Arrays.copyOf(sound, round % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            attempt(Files.write(file, bytes), "", "round " + round);
        }
    }

    private static byte[] container(Path file, String extension) throws IOException, SQLException {
        if (extension.equals("parquet")) {
            try (Connection database = DuckDb.connect();
                    Statement query = database.createStatement()) {
                query.execute(
                        "COPY (SELECT DATE '2024-01-01' + CAST(i AS INT) AS date, i + 0.5 AS price FROM range(9) t(i)) TO "
                                + DuckDb.literal(file.toString()));
            }
        } else if (extension.equals("xls")) {
            Files.write(file, WorkbooksTest.oldWorkbook());
        } else if (extension.equals("xlsx")) {
            try (OutputStream out = Files.newOutputStream(file);
                    org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", null)) {
                org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("a");
                sheet.value(0, 0, "2024-01-12");
                sheet.value(0, 1, 5);
            }
            return withoutTimes(file);
        } else {
            try (OutputStream out = extension.equals("gz")
                    ? new GZIPOutputStream(Files.newOutputStream(file))
                    : new ZipOutputStream(Files.newOutputStream(file))) {
                if (out instanceof ZipOutputStream zip) {
                    zip.putNextEntry(new ZipEntry("a.csv"));
                }
                out.write("date,close\n2024-01-12,1\n".getBytes(UTF_8));
            }
        }
        return extension.equals("zip") ? withoutTimes(file) : Files.readAllBytes(file);
    }

    /** The same archive on every run, so that a seed always does the same damage. */
    private static byte[] withoutTimes(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : zip.stream()
                    .filter(entry -> !entry.getName().startsWith("docProps"))
                    .toList()) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                out.putNextEntry(copy);
                zip.getInputStream(entry).transferTo(out);
            }
        }
        return bytes.toByteArray();
    }

    /** The number of valid assets. */
    private int attempt(Path file, String flags, String label) {
        List<Asset> assets;
        try {
            assets = read(file, options(flags));
        } catch (BadInputException e) {
            assertThat(e).hasMessageContaining("fuzz");
            return 0;
        } catch (RuntimeException e) {
            throw new AssertionError(label, e);
        }
        assertThat(assets)
                .as(label)
                .isNotEmpty()
                .allMatch(asset -> asset.series().isPresent() == asset.problem().isEmpty()
                        && !asset.problem().contains("Exception"));
        return (int) assets.stream().filter(asset -> asset.series().isPresent()).count();
    }
}
