package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trendsweep.batch.internal.folder.OutputFolder;
import org.trendsweep.sweep.BadInputException;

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
        assertThat(contents("out")).containsOnlyKeys("notes.csv", "grid.csv", "assets.csv");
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
}
