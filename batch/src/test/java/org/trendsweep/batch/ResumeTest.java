package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.batch.internal.folder.Checkpoint;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Rules;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** Cancelling, checkpoints and going on from them. */
class ResumeTest extends Jobs {
    @Test
    void aResumedRunGivesTheSameBytesOnAnyThreads() throws IOException {
        run(job("whole"));
        for (int after : new int[] {4, 20, 40}) {
            interrupt(job("broken"), after, new IllegalStateException("killed"));
            assertThat(contents("broken")).isEmpty();
        }
        run(job("broken").resume(true).build(), 3, done -> {});
        assertThat(contents("broken")).hasSize(13).isEqualTo(contents("whole"));
        assertThat(notes).filteredOn(note -> note.startsWith("resuming after")).hasSize(3);
    }

    private Job.Builder pooled(String out, double cost) {
        AssetInfo info = AssetInfo.of(Map.of("A1", cost), Map.of("A1", "x", "A30", "x", "=1+1", "=y"));
        return job(out).study(study().targetVol(0.2)
                .volBars(12)
                .select(Select.PORTFOLIO)
                .assetInfo(info)
                .build());
    }

    @Test
    void aPortfolioThatChoosesResumesToTheSameBytes() throws IOException {
        run(pooled("whole", 0.01));
        interrupt(pooled("broken", 0.01), 20, new IllegalStateException("killed"));
        assertThatThrownBy(() -> run(pooled("broken", 0.02).resume(true)))
                .hasMessageContaining("asset-info-sha256 has changed");
        run(pooled("broken", 0.01).resume(true).build(), 3, done -> {});
        assertThat(notes).anyMatch(note -> note.startsWith("resuming after"));
        assertThat(contents("broken")).hasSize(17).isEqualTo(contents("whole"));
        assertThat(rows("broken", "groups").get(0)[0]).isEqualTo("'=y");
    }

    @Test
    void resumingRefusesChangedOptionsInputAndCheckpoints() throws IOException {
        interrupt(job("out"), 4, new IllegalStateException());
        assertThatThrownBy(() -> run(
                        job("out")
                                .study(study().cost(0.001).build())
                                .resume(true)
                                .build(),
                        1,
                        done -> {}))
                .hasMessageContaining("the option cost has changed from 0.0025 to 0.001");
        Path checkpoint = folder.resolve("out/.trendsweep-work/checkpoint");
        byte[] saved = Files.readAllBytes(checkpoint);
        for (int at : new int[] {3, saved.length - 20}) {
            byte[] changed = saved.clone();
            changed[at] = (byte) (changed[at] + 8);
            Files.write(checkpoint, changed);
            assertThatThrownBy(() -> run(job("out").resume(true).build(), 1, done -> {}))
                    .hasMessageContaining(at == 3 ? "format version 11" : "damaged");
        }
        Files.write(checkpoint, saved);
        Files.writeString(input, "2030-01-01,A1,5\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> run(job("out").resume(true).build(), 1, done -> {}))
                .hasMessageContaining("panel.csv has changed");
    }

    @Test
    void aCancelledJobKeepsEveryFinishedBatch() throws IOException {
        run(job("whole"));
        Job job = job("out").build();
        assertThatThrownBy(() -> run(job, 1, done -> {
                    if (done == 12) {
                        job.cancel();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(contents("out")).isEmpty();
        run(job("out").resume(true));
        assertThat(notes).containsExactly("resuming after 12 finished assets");
        assertThat(contents("out")).isEqualTo(contents("whole"));
    }

    @Test
    void aJobThatIsCancelledFirstDoesNothing() {
        Job job = job("out").build();
        job.cancel();
        assertThatThrownBy(job::run).isInstanceOf(CancellationException.class);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void anInterruptCancelsToo() throws IOException {
        run(job("whole"));
        try {
            assertThatThrownBy(() -> run(
                            job("out").build(),
                            1,
                            done -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        run(job("out").resume(true));
        assertThat(notes).containsExactly("resuming after 4 finished assets");
        assertThat(contents("out")).isEqualTo(contents("whole"));
    }

    private Job.Builder inMemory(double lastPrice, Rule rule) {
        List<Series> all = new ArrayList<>(RandomWalks.of(9, 150));
        all.add(Series.of("short", new long[] {0}, new double[] {lastPrice}));
        return job(Job.builder(Panel.of(all)), rule);
    }

    private Job.Builder job(Job.Builder job, Rule rule) {
        return everything(job).study(study().rules(List.of(rule)).build()).out(folder.resolve("out"));
    }

    @Test
    void seriesInMemoryAndOwnWeightsAreComparedByTheirValues() {
        Rule rule = Rules.of("mine", List.of(new double[] {1, 2}), false);
        interrupt(inMemory(5, rule), 4, new IllegalStateException());
        assertThatThrownBy(() -> run(inMemory(6, rule).resume(true))).hasMessageContaining("(panel) has changed");
        assertThatThrownBy(() -> run(inMemory(5, Rules.of("mine", List.of(new double[] {2, 1}), false))
                        .resume(true)))
                .hasMessageContaining("weights-sha256 has changed");
        run(inMemory(5, rule).resume(true));
        assertThat(notes).contains("resuming after 4 finished assets");
    }

    private Path checkpoint() {
        return folder.resolve("out/.trendsweep-work/checkpoint");
    }

    /** Replaces the checkpoint's first so many bytes, and its checksum. */
    private void replaceStart(int length, byte[] start) throws IOException {
        byte[] old = Files.readAllBytes(checkpoint());
        ByteBuffer bytes = ByteBuffer.allocate(start.length + old.length - length);
        bytes.put(start).put(old, length, old.length - length - Long.BYTES);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), 0, bytes.position());
        Files.write(checkpoint(), bytes.putLong(checksum.getValue()).array());
    }

    private void setArithmetic(int version) throws IOException {
        replaceStart(8, ByteBuffer.allocate(8).putInt(3).putInt(version).array());
    }

    @Test
    void figuresFromAnotherArithmeticAreNeverKept() throws IOException {
        run(job("whole"));
        interrupt(job("out"), 4, new IllegalStateException());
        // Stands for a figure that has been corrected since.
        Path part = checkpoint().resolveSibling("grid.part");
        Files.writeString(part, Files.readString(part).replace(",0.", ",9."));
        setArithmetic(Checkpoint.ARITHMETIC_VERSION + 1);
        assertThatThrownBy(() -> run(job("out").resume(true))).hasMessageContaining("a later release");
        setArithmetic(Checkpoint.ARITHMETIC_VERSION - 1);
        notes.clear();
        run(job("out").resume(true));
        assertThat(notes).singleElement().asString().contains("corrected figures", "computed again");
        assertThat(contents("out")).isEqualTo(contents("whole"));
    }

    private Job.Builder spelled(Path file, String rate, String to, Study.Builder study, String out) {
        InputOptions options =
                InputOptions.DETECT.with(InputOption.RISK_FREE, rate).with(InputOption.TO, to);
        return everything(Job.builder(List.of(file), options))
                .study(study.build())
                .out(folder.resolve(out));
    }

    @Test
    void anotherSpellingOfTheSameJobResumesToTheSameBytes() throws IOException {
        run(spelled(input, "2%", "2000", study(), "whole"));
        interrupt(spelled(input, "2%", "2000", study(), "out"), 4, new IllegalStateException());
        Study.Builder same = study().rules("MOM, p-sma").lookbacks("6,1-5");
        interrupt(
                spelled(folder.resolve("./panel.csv"), "0.02", "2000-12", same, "out"),
                12,
                new IllegalStateException());
        run(spelled(folder.resolve("whole/../panel.csv"), "200bp", "2000-12-31", same, "out")
                .resume(true));
        assertThat(notes).filteredOn(note -> note.startsWith("resuming after")).hasSize(2);
        Map<String, String> whole = contents("whole");
        // The report quotes the rate as it was last written.
        assertThat(contents("out"))
                .hasSameSizeAs(whole)
                .allSatisfy(
                        (name, text) -> assertThat(text.replace("200bp", "2%")).isEqualTo(whole.get(name)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aCheckpointOfAnEarlierFormatIsFinishedWithTodaysFigures(int format) throws IOException {
        run(job("whole"));
        interrupt(job("out"), 4, new IllegalStateException());
        // Format 1 does not give its arithmetic.
        replaceStart(format == 1 ? 8 : 4, ByteBuffer.allocate(4).putInt(format).array());
        notes.clear();
        run(job("out").resume(true));
        assertThat(notes).singleElement().asString().contains("computed again");
        assertThat(contents("out")).isEqualTo(contents("whole"));
    }

    @Test
    void aBacktestResumesToTheSameBytes() throws IOException {
        Function<String, Job.Builder> job = out -> Job.builder(input)
                .kind(JobKind.BACKTEST)
                .study(Study.builder().strategy("sma5,mom@9").holdTop("3").build())
                .out(folder.resolve(out));
        run(job.apply("whole"));
        interrupt(job.apply("broken"), 1, new CancellationException());
        run(job.apply("broken").resume(true));
        assertThat(notes).anyMatch(note -> note.startsWith("resuming after"));
        assertThat(contents("broken")).containsKey("holdings.csv").isEqualTo(contents("whole"));
    }
}
