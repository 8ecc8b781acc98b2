package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trendsweep.batch.internal.folder.OutputFolder;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** What happens to the files that are in a folder already. */
class OutputFolderTest extends Jobs {
    @Test
    void earlierResultsSurviveAFailedRun() throws IOException {
        run(job("out"));
        Map<String, String> before = contents("out");
        interrupt(job("out"), 12, new UncheckedIOException(new IOException("No space left on device")));
        input = file("bad.csv", "date,close|2024-01-12,0");
        assertThatThrownBy(() -> run(job("out"))).isInstanceOf(BadInputException.class);
        assertThat(contents("out")).isEqualTo(before);
        assertThatThrownBy(() -> run(job("new"))).isInstanceOf(BadInputException.class);
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void aPublicationThatWasCutShortIsCompleted() throws IOException {
        run(job("out"));
        Map<String, String> whole = contents("out");
        Path ready = Files.createDirectories(folder.resolve("out/.trendsweep-work/ready"));
        for (String name : List.of("run.json", "summary.csv")) {
            Files.move(folder.resolve("out").resolve(name), ready.resolve(name));
        }
        Files.writeString(ready.resolveSibling(OutputFolder.CHECKPOINT), "of the run that was being published");
        input = folder.resolve("missing.csv");
        assertThatThrownBy(() -> run(job("out"))).hasMessageContaining("no such file");
        assertThat(contents("out")).isEqualTo(whole);
        assertThat(ready.getParent()).doesNotExist();
    }

    @Test
    void onlyOurOwnFilesAreReplacedOrRemoved() throws IOException {
        run(job("out"));
        file("out/notes.csv", "mine");
        run(Job.builder(input).study(STUDY).out(folder.resolve("out")));
        assertThat(contents("out")).containsEntry("notes.csv", "mine\n").doesNotContainKeys("paths.csv", "snoop.csv");
        run(Job.builder(input).kind(JobKind.GRID).study(STUDY).top(2).out(folder.resolve("out")));
        assertThat(contents("out"))
                .containsOnlyKeys("notes.csv", "grid.csv", "assets.csv", "warnings.csv", "report.html");
        assertThat(contents("out/earlier-run")).containsKeys("summary.csv", "report.html");
        file("out/summary.csv", "mine too");
        assertThatThrownBy(() -> run(job("out"))).hasMessageContaining("summary.csv was not written by trendsweep");
        assertThat(contents("out")).containsEntry("summary.csv", "mine too\n");
    }

    @Test
    void aFolderInUseIsRefused() {
        run(
                job("out").build(),
                1,
                done -> assertThatThrownBy(() -> run(job("out"))).hasMessageContaining("in use by another run"));
        assertThat(folder.resolve("out/summary.csv")).exists();
    }

    @Test
    void resultsOfAnotherInputAreMovedAside() throws IOException {
        run(job("out").study(study().cost(0).build()));
        input = folder.resolve("./panel.csv");
        run(job("out"));
        assertThat(folder.resolve("out/earlier-run"))
                .as("the same input, done again")
                .doesNotExist();
        Map<String, String> before = contents("out");
        Files.writeString(input, "2000-12-29,A1,5\n", StandardOpenOption.APPEND);
        run(job("out"));
        assertThat(contents("out/earlier-run")).isEqualTo(before);
        assertThat(notes).singleElement().asString().contains("on other input", "earlier-run");
        run(everything(Job.builder(Panel.of(RandomWalks.of(2, 100)))).out(folder.resolve("out")));
        assertThat(folder.resolve("out/earlier-run-2/run.json")).exists();
    }

    @Test
    void anotherColumnOfTheSameFileIsAnotherInput() throws IOException {
        Path wide = file(
                "wide.csv",
                "date,A,B"
                        + IntStream.rangeClosed(10, 28)
                                .mapToObj(day -> "|2024-02-" + day + "," + day + "," + (50 - day))
                                .collect(Collectors.joining()));
        for (String column : List.of("A", "B")) {
            run(Job.builder(List.of(wide), InputOptions.DETECT.with(InputOption.PRICE_COLUMN, column))
                    .kind(JobKind.GRID)
                    .study(STUDY)
                    .out(folder.resolve("out")));
        }
        assertThat(rows("out/earlier-run", "assets").get(0)[0]).isEqualTo("A");
    }

    @Test
    void aFolderThatSparkWroteIsMovedAside() throws IOException {
        Files.createDirectories(folder.resolve("out/summary.parquet"));
        file("out/summary.parquet/part-0.parquet", "rows");
        file(
                "out/run.json",
                "{\"product\": \"trendsweep\", \"command\": \"run\", \"inputs\": [{\"path\": \"panel.csv\"}]}");
        run(job("out").format(TableFormat.PARQUET));
        assertThat(folder.resolve("out/earlier-run/summary.parquet/part-0.parquet"))
                .hasContent("rows");
        assertThat(folder.resolve("out/summary.parquet")).isRegularFile();
    }

    @Test
    void settingAsideThatWasCutShortIsCompleted() throws IOException {
        run(job("out"));
        Map<String, String> old = contents("out");
        Files.writeString(input, "2000-12-29,A1,5\n", StandardOpenOption.APPEND);
        run(job("new"));
        Map<String, String> fresh = contents("new");
        Path work = Files.createDirectories(folder.resolve("out/.trendsweep-work/earlier-run"))
                .getParent();
        Files.move(folder.resolve("new"), work.resolve("ready"));
        Files.move(folder.resolve("out/run.json"), work.resolve("retired.json"));
        Files.move(folder.resolve("out/grid.csv"), work.resolve("earlier-run/grid.csv"));
        input = folder.resolve("missing.csv");
        assertThatThrownBy(() -> run(job("out"))).hasMessageContaining("no such file");
        assertThat(contents("out")).isEqualTo(fresh);
        assertThat(contents("out/earlier-run")).isEqualTo(old);
    }

    @ParameterizedTest
    @EnumSource
    void everyFileIsSyncedBeforeItIsRenamed(TableFormat format) throws IOException {
        Path events = folder.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            run(job("out").format(format));
            recording.dump(events);
        }
        List<String> synced = RecordingFile.readAllEvents(events).stream()
                .map(event -> event.getString("path"))
                .toList();
        Path work = folder.resolve("out/.trendsweep-work");
        assertThat(folder.resolve("out").toFile().list())
                .hasSize(14)
                .allSatisfy(name -> assertThat(synced)
                        .contains(work.resolve(name.equals("run.json") ? "manifest.part" : "ready/" + name)
                                .toString()));
    }

    @Test
    void aGridLeavesTheUsersOwnReportAlone() throws IOException {
        Files.createDirectory(folder.resolve("out"));
        file("out/report.html", "mine");
        assertThat(run(Job.builder(input).kind(JobKind.GRID).study(STUDY).out(folder.resolve("out")))
                        .reportFile())
                .isEmpty();
        assertThat(contents("out")).containsEntry("report.html", "mine\n").containsKey("grid.csv");
        assertThat(notes).anyMatch(note -> note.startsWith("writing no report"));
    }
}
