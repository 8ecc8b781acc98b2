package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** Opens reach a job from every kind of input, and only a job that trades at them. */
class OpensInputTest extends Jobs {
    private static final Study AT_OPEN = study().execute(Execute.OPEN).build();

    private static Series walk(int asset, double gap) {
        Series series = RandomWalks.one(asset, 120);
        double[] opens = new double[series.size()];
        Arrays.setAll(opens, bar -> series.price(Math.max(0, bar - 1)) * (1 + gap * Math.sin(bar)));
        return series.withOpens(opens);
    }

    private static List<Series> walks(double gap) {
        return IntStream.range(0, 12).mapToObj(asset -> walk(asset, gap)).toList();
    }

    private Path written(boolean withOpens) throws IOException {
        StringBuilder text = new StringBuilder("date,asset,close" + (withOpens ? ",open" : ""));
        for (Series series : walks(0.01)) {
            for (int bar = 0; bar < series.size(); bar++) {
                text.append("|" + series.date(bar) + "," + series.name() + "," + series.price(bar)
                        + (withOpens ? "," + series.open(bar) : ""));
            }
        }
        return file("opens.csv", text.toString());
    }

    private Job.Builder into(String out, Job.Builder job, Study study) {
        return job.study(study).snoop(SNOOP).out(folder.resolve(out));
    }

    @Test
    void aFileGivesWhatItsSeriesDoAndAtTheCloseItsOpensAreIgnored() throws IOException {
        run(into("plain", Job.builder(written(false)), STUDY));
        run(into(
                "close",
                Job.builder(List.of(written(true)), InputOptions.DETECT.with(InputOption.EXECUTE, "open")),
                STUDY));
        run(into("open", Job.builder(written(true)), AT_OPEN));
        run(into("series", Job.builder(Panel.of(walks(0.01))), AT_OPEN));
        assertThat(contents("close")).isEqualTo(contents("plain"));
        assertThat(contents("open").get("summary.csv"))
                .isEqualTo(contents("series").get("summary.csv"))
                .isNotEqualTo(contents("close").get("summary.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"close", "open"})
    void aLoadedPanelServesBothPlacesAndReadsAgainOnlyOnce(String loadedFor) throws IOException {
        Path file = written(true);
        run(into("close", Job.builder(file), STUDY));
        run(into("open", Job.builder(file), AT_OPEN));
        try (Panel panel = Panel.loader(List.of(file), InputOptions.DETECT.with(InputOption.EXECUTE, loadedFor))
                .load()) {
            for (int round = 0; round < 2; round++) {
                run(into("panel", Job.builder(panel), AT_OPEN));
                assertThat(contents("panel")).isEqualTo(contents("open"));
                run(into("panel", Job.builder(panel), STUDY));
                assertThat(contents("panel")).isEqualTo(contents("close"));
                Files.deleteIfExists(file);
            }
        }
        assertThat(notes)
                .filteredOn(note -> note.startsWith("reading the input again"))
                .hasSize(1);
    }

    @Test
    void aLoadedPanelTakesNoOpensFromAChangedFile() throws IOException {
        try (Panel panel =
                Panel.loader(List.of(written(false)), InputOptions.DETECT).load()) {
            written(true);
            assertThatThrownBy(() -> run(Job.builder(panel).study(AT_OPEN)))
                    .hasMessageContainingAll("`EXECUTE`", "has changed");
        }
    }

    @Test
    void aStudyAtTheOpenResumesButNotAtTheClose() throws IOException {
        Path file = written(true);
        run(into("whole", Job.builder(file), AT_OPEN));
        interrupt(into("out", Job.builder(file), AT_OPEN), 4, new CancellationException());
        assertThatThrownBy(() -> run(into("out", Job.builder(file), STUDY).resume(true)))
                .hasMessageContaining("execute has changed");
        run(into("out", Job.builder(file), AT_OPEN).resume(true));
        assertThat(notes).anyMatch(note -> note.startsWith("resuming after"));
        assertThat(contents("out")).isEqualTo(contents("whole"));
    }

    @Test
    void otherOpensInMemorySpoilACheckpointOnlyAtTheOpen() {
        interrupt(into("open", Job.builder(Panel.of(walks(0.01))), AT_OPEN), 4, new CancellationException());
        assertThatThrownBy(() -> run(into("open", Job.builder(Panel.of(walks(0.02))), AT_OPEN)
                        .resume(true)))
                .hasMessageContaining("has changed");
        interrupt(into("close", Job.builder(Panel.of(walks(0.01))), STUDY), 4, new CancellationException());
        run(into("close", Job.builder(Panel.of(walks(0.02))), STUDY).resume(true));
        assertThat(notes).anyMatch(note -> note.startsWith("resuming after"));
    }

    @Test
    void seriesWithoutOpensGetAWarningUnlessNoneHasAny() throws IOException {
        Series bare = RandomWalks.one(1, 120);
        run(into("out", Job.builder(Panel.of(List.of(walk(0, 0.01), bare))), AT_OPEN));
        assertThat(rows("out", "assets")).extracting(row -> row[1]).containsExactly("ok", "ok");
        assertThat(contents("out").get("warnings.csv")).containsOnlyOnce("no_opens");
        assertThatThrownBy(() -> run(Job.builder(Panel.of(List.of(bare))).study(AT_OPEN)))
                .hasMessageContaining("Series.withOpens");
    }
}
