package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.trendsweep.batch.JobListener.Phase;
import org.trendsweep.batch.internal.job.FolderJob;
import org.trendsweep.batch.internal.job.FolderOptions;
import org.trendsweep.batch.internal.job.JobContext;
import org.trendsweep.batch.internal.job.UnreadInput;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.series.Readables;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** Checkpoints of the ranking and pooling passes, on a clock that the test sets. */
class PoolingCheckpointTest extends Jobs {
    private static final long MINUTE = 60_000_000_000L;

    /** The assets done at each report of the last job's pooling pass. */
    private final List<Integer> pooled = new ArrayList<>();

    private final List<Integer> ranked = new ArrayList<>();

    private Study.Builder study = study().select(Select.PORTFOLIO);
    private long now;
    private long batchNanos = MINUTE;
    private double cost = 0.001;
    private boolean resume = true;
    private volatile boolean cancelled;

    /** Runs {@code stop} once the phase has done an asset. */
    private void run(String out, Phase at, Runnable stop) {
        pooled.clear();
        ranked.clear();
        notes.clear();
        cancelled = false;
        JobListener listener = new JobListener() {
            @Override
            public void progress(int done, int total) {}

            @Override
            public void note(String text) {
                notes.add(text);
            }

            @Override
            public void phase(Phase phase, int done, int total) {
                now += batchNanos;
                if (phase == Phase.POOLING) {
                    pooled.add(done);
                } else if (phase == Phase.RANKING) {
                    ranked.add(done);
                }
                if (phase == at && done > 0) {
                    stop.run();
                }
            }
        };
        try (Engine engine = Engine.create(1, KernelMode.SCALAR)) {
            FolderJob.run(
                    new UnreadInput(Readables.files(List.of(input)), InputOptions.DETECT),
                    new JobSpec(JobKind.RUN, study.cost(cost).build()),
                    new FolderOptions(
                            folder.resolve(out),
                            TableFormat.CSV,
                            false,
                            resume,
                            false,
                            () -> now,
                            path -> Long.MAX_VALUE),
                    null,
                    new JobContext(engine, engine.cancelledWhen(() -> cancelled), listener, OptionNames.JAVA));
        }
    }

    private Map<String, String> finish(String out) throws IOException {
        run(out, Phase.WRITING, () -> {});
        return contents(out);
    }

    private void kill(Phase at) {
        assertThatThrownBy(() -> run("out", at, () -> {
                    throw new IllegalStateException("killed");
                }))
                .hasMessage("killed");
    }

    private Path sums() {
        return folder.resolve("out/.trendsweep-work/pooled");
    }

    @Test
    void aKilledPassGoesOnFromItsLastBatch() throws IOException {
        // A return that is too large for the fixed-point sums, and is kept apart.
        Files.writeString(input, "2030-01-01,A1,1000000\n", StandardOpenOption.APPEND);
        Map<String, String> whole = finish("whole");
        kill(Phase.POOLING);
        int done = pooled.get(1);
        assertThat(done).isBetween(1, 39);
        assertThat(finish("out")).isEqualTo(whole).containsKey("portfolio_grid.csv");
        assertThat(pooled).startsWith(done).endsWith(40);
        assertThat(notes).containsExactly("resuming after " + done + " pooled assets");
    }

    @Test
    void aFinishedPassIsNeitherRepeatedNorWrittenAgain() throws IOException {
        Map<String, String> whole = finish("whole");
        kill(Phase.STUDYING);
        FileTime marked = FileTime.fromMillis(86_400_000);
        Files.setLastModifiedTime(sums(), marked);
        kill(Phase.STUDYING);
        assertThat(Files.getLastModifiedTime(sums())).isEqualTo(marked);
        assertThat(finish("out")).isEqualTo(whole);
        assertThat(pooled).containsExactly(40);
        assertThat(notes).hasSize(2).last().asString().endsWith("finished assets");
    }

    /** Three blocks of dates, and two assets with the same prices, whose ties must be saved too. */
    private void rankALongPanel() throws IOException {
        StringBuilder text = new StringBuilder("date,asset,close");
        for (int asset = 0; asset < 6; asset++) {
            Series series = RandomWalks.one(asset % 5, 700);
            for (int bar = 0; bar < series.size(); bar++) {
                text.append("|" + series.date(bar) + ",A" + asset + "," + series.price(bar));
            }
        }
        input = file("long.csv", text.toString());
        study = study().rules("mom,p-ewma").holdTop("2").shortSelling(true);
    }

    @Test
    void aKilledRankingGoesOnFromItsLastBlock() throws IOException {
        rankALongPanel();
        Map<String, String> whole = finish("whole");
        kill(Phase.RANKING);
        assertThat(finish("out")).isEqualTo(whole);
        assertThat(ranked).containsExactly(256, 512, 700);
        assertThat(notes).containsExactly("resuming after 256 ranked dates");
    }

    @Test
    void aFinishedRankingIsNotRepeated() throws IOException {
        rankALongPanel();
        Map<String, String> whole = finish("whole");
        kill(Phase.STUDYING);
        assertThat(finish("out")).isEqualTo(whole);
        assertThat(ranked).isEmpty();
    }

    @Test
    void aShortPassIsNotSaved() {
        batchNanos = 0;
        kill(Phase.STUDYING);
        assertThat(sums()).doesNotExist();
        assertThat(sums().resolveSibling("checkpoint")).exists();
    }

    @Test
    void cancellingSavesEvenAShortPass() throws IOException {
        batchNanos = 0;
        Map<String, String> whole = finish("whole");
        assertThatThrownBy(() -> run("out", Phase.POOLING, () -> cancelled = true))
                .isInstanceOf(CancellationException.class);
        int done = pooled.get(1);
        assertThat(finish("out")).isEqualTo(whole);
        assertThat(pooled).startsWith(done);
    }

    @Test
    void anotherJobsSumsAreNeverUsed() throws IOException {
        kill(Phase.STUDYING);
        cost = 0.01;
        assertThatThrownBy(() -> finish("out")).hasMessageContaining("the option cost has changed");
        batchNanos = 0;
        resume = false;
        kill(Phase.STUDYING);
        resume = true;
        assertThat(finish("out")).isEqualTo(finish("whole"));
    }

    @Test
    void damagedSumsAreRefused() throws IOException {
        kill(Phase.POOLING);
        byte[] bytes = Files.readAllBytes(sums());
        bytes[bytes.length / 2] = (byte) ~bytes[bytes.length / 2];
        Files.write(sums(), bytes);
        assertThatThrownBy(() -> finish("out")).hasMessageContaining("the checkpoint is damaged");
    }
}
