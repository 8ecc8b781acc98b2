package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.batch.JobListener.Phase;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

class ProgressTest extends Jobs {
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 64", "30, 2"})
    void readingIsReportedOnTheJobsThreadBeforeAnyAssetIsDone(int files, int threads) throws IOException {
        Path inputs = Files.createDirectory(folder.resolve("in"));
        Series series = RandomWalks.one(1, 90_000 / files);
        String text = IntStream.range(0, series.size())
                .mapToObj(bar -> series.date(bar) + "," + series.price(bar))
                .collect(Collectors.joining("\n", "date,close\n", "\n"));
        for (int file = 0; file < files; file++) {
            Files.writeString(inputs.resolve(file + ".csv"), text);
        }
        Thread caller = Thread.currentThread();
        List<Long> read = new ArrayList<>();
        List<Integer> finished = new ArrayList<>();
        try (Engine engine = Engine.create(threads, KernelMode.SCALAR)) {
            Job.builder(inputs).kind(JobKind.GRID).study(STUDY).build().run(engine, new JobListener() {
                @Override
                public void reading(long done, long total) {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    assertThat(finished).isEmpty();
                    assertThat(total).isEqualTo((long) files * text.length());
                    read.add(done);
                }

                @Override
                public void progress(int done, int total) {
                    finished.add(done);
                }
            });
        }
        assertThat(read).isSorted().hasSizeGreaterThan(2).endsWith((long) files * text.length());
        assertThat(finished).endsWith(files);
    }

    @Test
    void everyPhaseIsHeardInOrderWithItsAssets() {
        Map<Phase, List<String>> heard = new LinkedHashMap<>();
        Job job = job("out").study(study().holdTop("3").build()).build();
        try (Engine engine = Engine.create(1, KernelMode.SCALAR)) {
            job.run(engine, new JobListener() {
                @Override
                public void progress(int done, int total) {
                    assertThat(heard).containsKey(Phase.STUDYING).doesNotContainKey(Phase.FINISHING);
                }

                @Override
                public void phase(Phase phase, int done, int total) {
                    heard.computeIfAbsent(phase, unused -> new ArrayList<>()).add(done + "/" + total);
                }
            });
        }
        assertThat(heard.keySet()).containsExactlyElementsOf(EnumSet.complementOf(EnumSet.of(Phase.VARYING)));
        for (Phase pass : List.of(Phase.SURVEYING, Phase.ARRANGING, Phase.POOLING, Phase.STUDYING)) {
            assertThat(heard.remove(pass)).startsWith("0/40").endsWith("40/40").doesNotHaveDuplicates();
        }
        assertThat(heard.remove(Phase.RANKING)).containsExactly("0/179", "179/179");
        assertThat(heard.values()).containsOnly(List.of("0/0"));
    }

    @Test
    void sixtyFourThreadsWriteTheSameBytesAsOne() throws IOException {
        run(job("one").build(), 1, done -> {});
        run(job("many").build(), 64, done -> {});
        assertThat(contents("many")).isEqualTo(contents("one")).containsKey("portfolio.csv");
    }

    @Test
    void aBacktestsOwnPassesAreHeard() {
        Set<Phase> heard = new LinkedHashSet<>();
        Job.builder(input)
                .kind(JobKind.BACKTEST)
                .study(Study.builder().strategy("sma10").build())
                .build()
                .run(new JobListener() {
                    @Override
                    public void progress(int done, int total) {}

                    @Override
                    public void phase(Phase phase, int done, int total) {
                        heard.add(phase);
                    }
                });
        assertThat(heard)
                .containsExactly(Phase.READING, Phase.SURVEYING, Phase.VARYING, Phase.STUDYING, Phase.FINISHING);
    }
}
