package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trendsweep.batch.internal.folder.OutputFolder;
import org.trendsweep.batch.internal.job.FolderJob;
import org.trendsweep.batch.internal.job.Request;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.table.DuckDb;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.Times;
import org.trendsweep.sweep.internal.bench.RandomWalks;

class JobTest {
    @TempDir
    Path folder;

    /** Writes a file in which {@code |} is a line end. */
    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    }

    private static final JobSpec RUN = new JobSpec(
            JobKind.RUN,
            Study.builder()
                    .rules("mom,p-sma")
                    .lookbacks("1-6")
                    .windows("rolling:24,expanding:30")
                    .build(),
            new SnoopOptions(50, 1, 0, true, 0.05),
            0,
            true,
            OptionNames.JAVA);

    private final List<String> notes = new ArrayList<>();
    private Path input;

    /** Forty assets that start, pause and end on their own dates. The last is too short. */
    @BeforeEach
    void writePanel() throws IOException {
        StringBuilder text = new StringBuilder("date,asset,close");
        for (int asset = 0; asset < 40; asset++) {
            Series series = RandomWalks.one(asset, 140 + asset);
            for (int bar = asset == 39 ? 170 : asset; bar < series.size(); bar++) {
                text.append(
                        bar == 100 + asset % 3
                                ? ""
                                : "|" + Times.format(series.time(bar)) + "," + (asset == 0 ? "=1+1" : "A" + asset) + ","
                                        + series.price(bar));
            }
        }
        input = file("panel.csv", text.toString());
    }

    private Request request(JobSpec spec, String out, boolean resume, String cost) {
        return new Request(
                spec,
                List.of(input),
                InputOptions.DETECT,
                folder.resolve(out),
                out.endsWith("parquet") ? TableFormat.PARQUET : TableFormat.CSV,
                spec.walks(),
                resume,
                Map.of("cost", cost),
                "trendsweep run");
    }

    private void run(Request request, int threads, IntConsumer afterBatch) {
        try (Engine engine = Engine.create(threads, KernelMode.SCALAR)) {
            FolderJob.run(request, engine, new JobListener() {
                @Override
                public void note(String text) {
                    notes.add(text);
                }

                @Override
                public void warning(String text) {
                    notes.add(text);
                }

                @Override
                public void progress(int done, int total) {
                    afterBatch.accept(done);
                }
            });
        }
    }

    private void run(JobSpec spec, String out) {
        run(request(spec, out, false, "1"), 2, done -> {});
    }

    private void interrupt(String out, int after, RuntimeException failure) {
        assertThatThrownBy(() -> run(request(RUN, out, true, "1"), 1, done -> {
                    if (done >= after) {
                        throw failure;
                    }
                }))
                .isInstanceOf(failure.getClass());
    }

    /** Every visible file but run.json, which holds timings. */
    private Map<String, String> contents(String out) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (File file : folder.resolve(out)
                .toFile()
                .listFiles(file -> file.isFile() && !file.getName().equals("run.json"))) {
            contents.put(file.getName(), Files.readString(file.toPath()));
        }
        return contents;
    }

    private List<String[]> rows(String out, String table) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve(table + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    @Test
    void thePortfolioIsTheMeanOfThePathsOnEachDate() throws IOException {
        run(RUN, "out");
        for (String[] row : rows("out", "portfolio")) {
            Map<String, Double> byDate = rows("out", "paths").stream()
                    .filter(bar -> bar[1].equals(row[0]) && bar[2].equals(row[1]))
                    .collect(Collectors.groupingBy(
                            bar -> bar[3], Collectors.averagingDouble(bar -> Double.parseDouble(bar[6]))));
            assertThat(List.of(row[2], row[4]))
                    .containsExactly(Collections.min(byDate.keySet()), Integer.toString(byDate.size()));
            assertThat(Double.parseDouble(row[5]))
                    .isCloseTo(
                            byDate.values().stream()
                                    .mapToDouble(value -> value)
                                    .average()
                                    .orElseThrow(),
                            within(1e-14));
            assertThat(Double.parseDouble(row[8])).isCloseTo(Collections.min(byDate.values()), within(1e-14));
        }
        assertThat(rows("out", "assets").get(0)).startsWith("'=1+1", "ok");
        assertThat(String.join(",", rows("out", "assets").get(39))).startsWith("A39,skipped,\"too few bars");
    }

    @Test
    void qValuesAreAcrossAssetsForEachRuleAndWindow() throws IOException {
        run(RUN, "out");
        List<String[]> own = rows("out", "summary").stream()
                .filter(row -> row[1].equals("p-sma") && row[2].equals("rolling:24"))
                .toList();
        for (String[] row : own) {
            double q = own.stream()
                    .mapToDouble(other -> Double.parseDouble(other[13]))
                    .filter(p -> p >= Double.parseDouble(row[13]))
                    .map(p -> p
                            * 39
                            / own.stream()
                                    .filter(other -> Double.parseDouble(other[13]) <= p)
                                    .count())
                    .min()
                    .orElseThrow();
            assertThat(Double.parseDouble(row[20])).isCloseTo(q, within(1e-12));
        }
        assertThat(rows("out", "snoop"))
                .hasSize(39)
                .allMatch(row -> Double.parseDouble(row[16]) >= Double.parseDouble(row[6]));
    }

    @Test
    void anAssetInAPanelHasItsResultAlone() throws IOException {
        run(RUN, "panel");
        input = file(
                "one.csv",
                Files.readAllLines(input).stream()
                        .filter(line -> line.startsWith("date") || line.contains(",A7,"))
                        .collect(Collectors.joining("|")));
        run(RUN, "alone");
        for (String table : List.of("grid", "paths", "lookbacks", "horizons", "signals")) {
            assertThat(rows("panel", table).stream().filter(row -> row[0].equals("A7")))
                    .containsExactlyElementsOf(rows("alone", table));
        }
    }

    @Test
    void aResumedRunGivesTheSameBytesOnAnyThreads() throws IOException {
        run(RUN, "whole");
        for (int after : new int[] {4, 20, 40}) {
            interrupt("broken", after, new IllegalStateException("killed"));
            assertThat(contents("broken")).isEmpty();
        }
        run(request(RUN, "broken", true, "1"), 3, done -> {});
        assertThat(contents("broken")).hasSize(11).isEqualTo(contents("whole"));
        assertThat(notes).filteredOn(note -> note.startsWith("resuming after")).hasSize(3);
    }

    @Test
    void resumingRefusesChangedOptionsInputAndCheckpoints() throws IOException {
        interrupt("out", 4, new IllegalStateException());
        assertThatThrownBy(() -> run(request(RUN, "out", true, "2"), 1, done -> {}))
                .hasMessageContaining("the option cost has changed from 1 to 2");
        Path checkpoint = folder.resolve("out/.trendsweep-work/checkpoint");
        byte[] saved = Files.readAllBytes(checkpoint);
        for (int at : new int[] {3, saved.length - 20}) {
            byte[] changed = saved.clone();
            changed[at] = (byte) (changed[at] + 8);
            Files.write(checkpoint, changed);
            assertThatThrownBy(() -> run(request(RUN, "out", true, "1"), 1, done -> {}))
                    .hasMessageContaining(at == 3 ? "format version 9" : "damaged");
        }
        Files.write(checkpoint, saved);
        Files.writeString(input, "2030-01-01,A1,5\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> run(request(RUN, "out", true, "1"), 1, done -> {}))
                .hasMessageContaining("panel.csv has changed");
    }

    @Test
    void earlierResultsSurviveAFailedRun() throws IOException {
        run(RUN, "out");
        Map<String, String> before = contents("out");
        interrupt("out", 12, new UncheckedIOException(new IOException("No space left on device")));
        input = file("bad.csv", "date,close|2024-01-12,0");
        assertThatThrownBy(() -> run(RUN, "out")).isInstanceOf(BadInputException.class);
        assertThat(contents("out")).isEqualTo(before);
        assertThatThrownBy(() -> run(RUN, "new")).isInstanceOf(BadInputException.class);
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void aPublicationThatWasCutShortIsCompleted() throws IOException {
        run(RUN, "out");
        Map<String, String> whole = contents("out");
        Path ready = Files.createDirectories(folder.resolve("out/.trendsweep-work/ready"));
        for (String name : List.of("run.json", "summary.csv")) {
            Files.move(folder.resolve("out").resolve(name), ready.resolve(name));
        }
        Files.writeString(ready.resolveSibling(OutputFolder.CHECKPOINT), "of the run that was being published");
        input = folder.resolve("missing.csv");
        assertThatThrownBy(() -> run(RUN, "out")).hasMessageContaining("no such file");
        assertThat(contents("out")).isEqualTo(whole);
        assertThat(ready.getParent()).doesNotExist();
    }

    @Test
    void onlyOurOwnFilesAreReplacedOrRemoved() throws IOException {
        run(RUN, "out");
        file("out/notes.csv", "mine");
        run(new JobSpec(JobKind.RUN, RUN.study(), null, 0, false, OptionNames.JAVA), "out");
        assertThat(contents("out")).containsEntry("notes.csv", "mine\n").doesNotContainKeys("paths.csv", "snoop.csv");
        run(new JobSpec(JobKind.GRID, RUN.study(), null, 2, false, OptionNames.JAVA), "out");
        assertThat(contents("out")).containsOnlyKeys("notes.csv", "grid.csv", "assets.csv");
        assertThat(contents("out/earlier-run")).containsKeys("summary.csv", "report.html");
        file("out/summary.csv", "mine too");
        assertThatThrownBy(() -> run(RUN, "out")).hasMessageContaining("summary.csv was not written by trendsweep");
        assertThat(contents("out")).containsEntry("summary.csv", "mine too\n");
    }

    @Test
    void aFolderInUseIsRefused() {
        run(
                request(RUN, "out", false, "1"),
                1,
                done -> assertThatThrownBy(() -> run(RUN, "out")).hasMessageContaining("in use by another run"));
        assertThat(folder.resolve("out/summary.csv")).exists();
    }

    @Test
    void parquetHoldsTheSameValuesAndPlainNames() throws IOException, SQLException {
        run(RUN, "csv");
        run(RUN, "it's parquet");
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement();
                ResultSet found = query.executeQuery("SELECT asset, bars, sharpe, q_value FROM read_parquet("
                        + DuckDb.file(folder.resolve("it's parquet/summary.parquet")) + ")")) {
            for (String[] row : rows("csv", "summary")) {
                assertThat(found.next()).isTrue();
                assertThat(List.of(found.getObject(1), found.getObject(2), found.getObject(3), found.getObject(4)))
                        .containsExactly(
                                row[0].replace("'", ""),
                                Long.valueOf(row[5]),
                                Double.valueOf(row[11]),
                                Double.valueOf(row[20]));
            }
            assertThat(found.next()).isFalse();
        }
    }
}
