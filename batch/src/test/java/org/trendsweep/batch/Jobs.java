package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;

/** Makes a panel, runs jobs on it and reads their folders. */
abstract class Jobs {
    static final Study STUDY = study().build();
    static final SnoopOptions SNOOP = new SnoopOptions(50, 1, 0, true, 0.05);

    @TempDir
    Path folder;

    final List<String> notes = new ArrayList<>();
    Path input;

    static Study.Builder study() {
        return Study.builder().rules("mom,p-sma").lookbacks("1-6").windows("rolling:24,expanding:30");
    }

    /** Writes a file in which {@code |} is a line end. */
    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    }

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

    /** Every visible file but run.json, which holds timings. */
    Map<String, String> contents(String out) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (File file : folder.resolve(out)
                .toFile()
                .listFiles(file -> file.isFile() && !file.getName().equals("run.json"))) {
            contents.put(file.getName(), Files.readString(file.toPath()));
        }
        return contents;
    }

    List<String[]> rows(String out, String table) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve(table + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    /** A job with every table. */
    static Job.Builder everything(Job.Builder job) {
        return job.study(STUDY).snoop(SNOOP).paths(true);
    }

    Job.Builder job(String out) {
        return everything(Job.builder(input)).out(folder.resolve(out));
    }

    JobResult run(Job job, int threads, IntConsumer afterBatch) {
        try (Engine engine = Engine.create(threads, KernelMode.SCALAR)) {
            return job.run(engine, new JobListener() {
                @Override
                public void note(String text) {
                    notes.add(text);
                }

                @Override
                public void progress(int done, int total) {
                    afterBatch.accept(done);
                }
            });
        }
    }

    JobResult run(Job.Builder job) {
        return run(job.build(), 2, done -> {});
    }

    /** Ends a job with this failure once so many assets are done. On one thread, with snooping, a batch is four assets. */
    void interrupt(Job.Builder job, int after, RuntimeException failure) {
        assertThatThrownBy(() -> run(job.resume(true).build(), 1, done -> {
                    if (done >= after) {
                        throw failure;
                    }
                }))
                .isInstanceOf(failure.getClass());
    }
}
