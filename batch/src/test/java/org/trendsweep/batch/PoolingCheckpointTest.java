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

/** Checkpoints of the pooling pass, on a clock that the test sets. */
class PoolingCheckpointTest extends Jobs {
    private static final long MINUTE = 60_000_000_000L;

    /** The assets done at each report of the last job's pooling pass. */
    private final List<Integer> pooled = new ArrayList<>();

    private long now;
    private long batchNanos = MINUTE;
    private double cost = 0.001;
    private boolean resume = true;
    private volatile boolean cancelled;

    /** Runs {@code stop} once the phase has done an asset. */
    private void run(String out, Phase at, Runnable stop) {
        pooled.clear();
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
                }
                if (phase == at && done > 0) {
                    stop.run();
                }
            }
        };
        try (Engine engine = Engine.create(1, KernelMode.SCALAR)) {
            FolderJob.run(
                    new UnreadInput(Readables.files(List.of(input)), InputOptions.DETECT),
                    new JobSpec(
                            JobKind.RUN,
                            study().select(Select.PORTFOLIO).cost(cost).build()),
                    new FolderOptions(
                            folder.resolve(out), TableFormat.CSV, false, resume, () -> now, path -> Long.MAX_VALUE),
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
