package org.trendsweep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.CsvRows;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.bench.workload.WholeRun;
import org.trendsweep.bench.workload.Workload;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** Reading a wide CSV of 200 assets and 5,040 bars, and formatting one asset's rows. One thread. */
@State(Scope.Thread)
public class FilesBenchmark {
    private final List<Series> panel = RandomWalks.of(200, 5040);
    private final Engine engine = Engine.create(1, KernelMode.VECTOR);
    private final JobSpec spec = new JobSpec(JobKind.RUN, Workload.WALK.study());
    private AssetOutcome outcome;
    private Path file;

    @Setup
    public void prepare() throws IOException {
        file = Files.createTempFile("panel", ".csv");
        WholeRun.write(panel, file);
        try (Panel read = Panel.read(List.of(file), InputOptions.DETECT, engine)) {
            outcome = SettledJob.alone(spec).perform(read.asset(0), true, engine);
        }
    }

    @Benchmark
    public double read() {
        try (Panel read = Panel.read(List.of(file), InputOptions.DETECT, engine)) {
            return IntStream.range(0, read.size())
                    .mapToDouble(asset -> read.asset(asset).lastValue())
                    .sum();
        }
    }

    @Benchmark
    public String write() {
        CsvRows rows = new CsvRows(true);
        for (OutputTable table : OutputTable.of(spec, false)) {
            table.addRows(outcome, spec, rows);
        }
        return rows.drain();
    }

    @TearDown
    public void check() throws IOException {
        Checks.close(
                read(),
                panel.stream()
                        .mapToDouble(series -> series.price(series.size() - 1))
                        .sum(),
                "the sum of last prices");

        Checks.close((double) write().lines().count(), 142 + 12 * 5 + 1, "the number of rows");
        Files.delete(file);
        engine.close();
    }
}
