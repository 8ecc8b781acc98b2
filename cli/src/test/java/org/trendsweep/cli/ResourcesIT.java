package org.trendsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens when memory or the temporary folder runs out, or the user presses Ctrl-C. */
@Tag("slow")
class ResourcesIT extends Commands {
    @Test
    void aRunRecordLargerThanTheHeapIsStillTheFoldersOwn() throws Exception {
        panel("p.csv", 1, 200);
        run("grid ~/p.csv --lookbacks 1-24 --out ~/out").ok();
        Path record = folder.resolve("out/run.json");
        String warnings = ("\"" + "w".repeat(100) + "\",").repeat(400_000);
        Files.writeString(
                record, Files.readString(record).replace("\"warnings\": [", "\"warnings\": [" + warnings + "\"\""));
        assertThat(Files.size(record)).isGreaterThan(32 << 20);
        spawn(java("-Xmx32m", "grid ~/p.csv --top 1 --out ~/out")).ok();
        assertThat(table("out/grid.csv")).hasSize(1);
    }

    /** Its sums take 64 MB. */
    private static final String POOLED = "run ~/p.csv --rules mom,p-sma --lookbacks 1-200 --threads 2";

    @ParameterizedTest
    @ValueSource(strings = {"Parallel", "Serial", "G1"})
    void theHeapThatARefusalNamesIsAccepted(String collector) throws Exception {
        panel("p.csv", 2, 20_000);
        String study = POOLED + " --select portfolio --out ~/out";
        Result refused = spawn(java("-XX:+Use" + collector + "GC -Xmx64m", study));
        Matcher advice = Pattern.compile("-Xmx\\d+m").matcher(refused.err());
        assertThat(advice.find()).as(refused.err()).isTrue();
        spawn(java("-XX:+Use" + collector + "GC " + advice.group(), study)).ok();
    }

    @Test
    void sumsThatDoNotFitAreMadeInBlocks() throws Exception {
        panel("p.csv", 2, 20_000);
        run(POOLED + " --select average --out ~/whole").ok();
        spawn(java("-Xmx64m", POOLED + " --select average --out ~/blocks")).ok();
        assertThat(table("blocks/portfolio_grid.csv")).hasSize(400).isEqualTo(table("whole/portfolio_grid.csv"));
        assertThat(table("blocks/portfolio.csv")).isEqualTo(table("whole/portfolio.csv"));
    }

    private static final byte[] CSV = "date,close\n2024-01-12,1\n2024-01-15,2\n".getBytes(UTF_8);

    private void zip(String name, int entries, byte[] content) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(name))))) {
            zip.setLevel(0);
            for (int entry = 0; entry < entries; entry++) {
                zip.putNextEntry(new ZipEntry(entry + ".csv"));
                zip.write(content);
            }
        }
    }

    @Test
    void ctrlCLeavesNoUnpackedFile() throws Exception {
        needs(new File("/dev/stdin").exists(), "the run waits for a pipe");
        zip("a.zip", 50, CSV);
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        // It unpacks the archive and then waits for its standard input, which never ends.
        Process process = new ProcessBuilder(java("-Djava.io.tmpdir=~/tmp", "run ~/a.zip /dev/stdin --out ~/out"))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        while (process.isAlive() && countFiles(temporary) < 50) {
            Thread.sleep(5);
        }
        // Java shuts down alike on this signal and on Ctrl-C's. Process.destroy would also close the pipe.
        assertThat(process.toHandle().destroy()).isTrue();
        assertThat(process.waitFor()).isEqualTo(128 + 15);
        assertThat(temporary).isEmptyDirectory();
        assertThat(Files.readString(folder.resolve("log"))).doesNotContain("error");
    }

    private static long countFiles(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).count();
        }
    }

    private void assertBlamesTheTemporaryFolder(Result result) {
        assertThat(result.code()).as(result.err()).isOne();
        assertThat(result.err())
                .contains("temporary folder", "-Djava.io.tmpdir")
                .doesNotContain("\tat ", "cannot write the results");
    }

    @Test
    void aFullTemporaryFolderIsNotBlamedOnTheArchive() throws Exception {
        zip("a.zip", 1, new byte[4 << 20]);
        assertBlamesTheTemporaryFolder(spawn(withFilesUpTo(2000, java("-Xmx64m", "inspect ~/a.zip"))));
    }

    @ParameterizedTest
    @CsvSource({"1000001, limit of 1000000 files", "200000, limit for a heap of"})
    void aZipOfTooManyEntriesIsRefusedBeforeItFillsTheHeap(int entries, String cause) throws Exception {
        zip("many.zip", entries, new byte[0]);
        Result result = spawn(java("-Xmx32m", "inspect ~/many.zip"));
        assertThat(result.code()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).contains("many.zip", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"inspect ~/first/grid.parquet", "grid ~/p.csv --format parquet --out ~/out"})
    void parquetNamesATemporaryFolderThatIsFullOrMissing(String line) throws Exception {
        panel("p.csv", 1, 200);
        run("grid ~/p.csv --format parquet --out ~/first").ok();
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        assertBlamesTheTemporaryFolder(spawn(withFilesUpTo(2000, java("-Djava.io.tmpdir=~/tmp", line))));
        assertThat(temporary).isEmptyDirectory();
        assertBlamesTheTemporaryFolder(spawn(java("-Djava.io.tmpdir=~/none", line)));
    }

    @Test
    void formatsThatAreReadWholeAreRefusedBeforeTheHeapIsFull() throws Exception {
        Files.writeString(folder.resolve("records.json"), "{\"date\":\"2024-01-12\",\"close\":1}\n".repeat(50_000));
        Files.writeString(folder.resolve("text.json"), "{\"a\":\"" + "x".repeat(40 << 20) + "\"}");
        Files.writeString(folder.resolve("across.csv"), "name,2024-01,2024-02,2024-03\n" + "A,1,2,3\n".repeat(90_000));
        Files.write(
                folder.resolve("old.xls"),
                Arrays.copyOf(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}, 1 << 20));
        for (String file : List.of("records.json", "text.json", "across.csv", "old.xls")) {
            Result result = spawn(java("-Xmx48m", "inspect ~/" + file));
            assertThat(result.code()).as(result.err()).isEqualTo(2);
            assertThat(result.err()).contains(file, "read whole", "-Xmx");
        }
    }
}
