package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.io.internal.table.DuckDb;
import org.trendsweep.kernel.KernelInfo;

/** What only a real process shows: kernels, kills, full disks and small heaps. */
class ProcessIT extends Commands {
    private static final String VECTOR = "--add-modules=jdk.incubator.vector";

    @Test
    @Tag("slow")
    void everyKernelAndThreadCountGivesTheSameBytes() throws Exception {
        panel("p.csv", 2, 700);
        String study =
                "run ~/p.csv --rules paper,p-tma --lookbacks 1-14 --windows rolling:20,rolling:100,expanding:70 --paths --snoop --resamples 50 --out ~/";
        Result scalar = spawn(java("-Xmx256m", study + "scalar --threads 1"));
        assertThat(scalar.err()).contains("scalar kernel, because Java was started without --add-modules");
        assertThat(record("scalar").get("kernel").getAsString()).isEqualTo("scalar");
        assertThat(spawn(java("-Xmx256m", study + "forced --kernel vector")).code())
                .isEqualTo(2);
        for (int bits = 128; bits <= KernelInfo.detect().vectorBits(); bits *= 2) {
            spawn(java(
                            VECTOR + " -XX:MaxVectorSize=" + bits / 8,
                            study + bits + " --kernel vector --threads " + (1 + bits / 128)))
                    .ok();
            assertThat(record("" + bits).get("vector_bits").getAsInt()).isEqualTo(bits);
            assertThat(results("" + bits)).isEqualTo(results("scalar"));
        }
        if (System.getProperty("os.arch").equals("amd64") && KernelInfo.detect().isVector()) {
            assertThat(spawn(java(VECTOR + " -XX:MaxVectorSize=16", study + "narrow"))
                            .err())
                    .contains("scalar kernel, because on x86");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"run ~/p.csv", "grid ~/p.csv --lookbacks 1-60", "snoop ~/p.csv --resamples 20 --lookbacks 1-4"})
    @Tag("slow")
    void aKilledRunResumesToTheSameBytes(String study) throws Exception {
        panel("p.csv", 400, 600);
        run(study + " --out ~/whole").ok();
        Path part = folder.resolve("broken/.trendsweep-work/assets.part");
        Path checkpoint = part.resolveSibling("checkpoint");
        for (int kill = 0; kill < 3; kill++) {
            long before = checkpoint.toFile().lastModified();
            Process process = new ProcessBuilder(
                            java("-Xmx256m -XX:TieredStopAtLevel=1", study + " --threads 1 --resume --out ~/broken"))
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
            while (process.isAlive() && checkpoint.toFile().lastModified() == before) {
                Thread.sleep(1);
            }
            if (kill == 0) {
                assertThat(run(study + " --out ~/broken").err()).contains("in use by another run");
                process.destroy();
            } else {
                Thread.sleep(10L * kill);
                process.destroyForcibly();
            }
            assertThat(process.waitFor()).as("the run was still going").isNotZero();
            assertThat(results("broken")).isEmpty();
        }
        Result resumed = run(study + " --resume --out ~/broken");
        assertThat(resumed.err()).contains("resuming after");
        assertThat(results("broken")).isEqualTo(results("whole"));
    }

    @Test
    @Tag("slow")
    void writesThatFailPartWayLeaveEarlierResults() throws Exception {

        panel("p.csv", 100, 400);
        run("run ~/p.csv --rules mom --out ~/out").ok();
        Map<String, String> earlier = results("out");
        String study = "run ~/p.csv --paths --threads 1 --out ~/out";
        Result full = spawn(withFilesUpTo(20_000, java("-Xmx256m", study)));
        assertThat(full.code()).isOne();
        assertThat(full.err()).contains("cannot write the results", "--resume").doesNotContain("\tat ");
        assertThat(results("out")).isEqualTo(earlier);
        run(study + " --resume").ok();
        run(study.replace("~/out", "~/whole")).ok();
        assertThat(results("out")).isEqualTo(results("whole"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    @Tag("slow")
    void aPanelOfFourTimesTheHeapCompletes(String format) throws Exception {
        // 8.5 million bars are 136 MB as times and prices alone.
        String rows =
                "SELECT 'A' || a AS ticker, DATE '2000-01-01' + CAST(t AS INT) AS date, round(100 + 9 * sin(t * t % 1009 + a), 2) AS close FROM range(1700) x(a), range(5000) y(t) ORDER BY a, t";
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            query.execute("COPY (" + rows + ") TO "
                    + DuckDb.literal(folder.resolve("big." + format).toString())
                    + (format.equals("csv") ? " (FORMAT csv, PARTITION_BY ticker, WRITE_PARTITION_COLUMNS true)" : ""));
        }
        spawn(java(VECTOR + " -Xmx32m", "run ~/big." + format + " --rules mom --lookbacks 1-4 --threads 2 --out ~/out"))
                .ok();
        assertThat(table("out/assets.csv"))
                .hasSize(1700)
                .allMatch(
                        row -> row.get("status").equals("ok") && row.get("bars").equals("5000"));
    }

    @Test
    @Tag("slow")
    void manyStrategiesNeedLittleHeapAndTooLittleSaysSo() throws Exception {
        panel("p.csv", 500, 5040);
        spawn(java(VECTOR + " -Xmx256m", "run ~/p.csv --rules p-ema:lambda=0.01..1/0.01 --threads 2 --out ~/out"))
                .ok();
        try (Stream<String> lines = Files.lines(folder.resolve("out/grid.csv"))) {
            assertThat(lines.count()).isEqualTo(1 + 500 * 2400);
        }
        Result starved = spawn(java("-Xmx16m", "grid ~/p.csv --rules p-tma --lookbacks 1-5000 --out ~/out"));
        assertThat(starved.code()).isOne();
        assertThat(starved.err()).contains("out of memory", "JAVA_OPTS=-Xmx").doesNotContain("\tat ");
    }

    @Test
    void theArchiveWorksThroughALinkInAPathWithSpaces() throws Exception {
        needs(new File("/bin/sh").exists(), "the launcher needs a POSIX shell");
        File[] archives = new File("target").listFiles((unused, name) -> name.endsWith(".tar.gz"));
        Path home = Files.createDirectory(folder.resolve("my tools"));
        spawn(List.of("tar", "-xzf", archives[0].getAbsolutePath(), "-C", home.toString(), "--strip-components=1"))
                .ok();
        Path link = Files.createSymbolicLink(folder.resolve("ts"), Path.of("my tools/bin/trendsweep"));
        assertThat(spawn(List.of(link.toString(), "demo")).ok()).startsWith("S&P 500, out of sample");
        assertThat(record("trendsweep-out").get("kernel").getAsString())
                .isEqualTo(KernelInfo.detect().name());
        assertThat(Files.readString(home.resolve("completion/trendsweep.bash"))).contains("--lookbacks");
        assertThat(home.resolve("lib").toFile().list()).noneMatch(name -> name.contains("spark"));
        assertThat(List.of("NOTICE", "LICENSE", "bin/trendsweep.cmd"))
                .allMatch(name -> Files.exists(home.resolve(name)));
    }
}
