package org.trendsweep.cli;

import static org.trendsweep.batch.internal.text.Figures.fixed;
import static org.trendsweep.batch.internal.text.Figures.percent;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.text.AlignedTable;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.bench.workload.ProductJob;
import org.trendsweep.bench.workload.Workload;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "bench", description = "Measure this machine's throughput. Every job checks its answers.")
final class BenchCommand implements Runnable {
    private static final int BARS = 5040;

    @Spec
    CommandSpec command;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "JOB",
            description =
                    "walk or grid. Default: both, at 1, 2, 4, ... threads, and the share of the processor's peak.")
    @Nullable
    Workload job;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PANEL",
            description = "A file or folder of prices. Default: generated random walks.")
    @Nullable
    Path panel;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Mixin
    EngineFlags engineFlags = new EngineFlags();

    @Override
    public void run() {
        PrintWriter out = command.commandLine().getOut();
        try (Engine engine = engineFlags.create(new Console(command))) {
            JsonObject result = Json.object(
                    "processor",
                    Machine.processor(),
                    "kernel",
                    engine.kernel().name(),
                    "vector_bits",
                    engine.kernel().vectorBits(),
                    "java",
                    System.getProperty("java.version"));
            if (!json) {
                out.println(Machine.processor() + ", "
                        + (engine.kernel().isVector() ? engine.kernel().vectorBits() + "-bit vectors" : "scalar kernel")
                        + ", JDK " + System.getProperty("java.version") + "\n");
                out.flush();
            }
            AlignedTable table =
                    new AlignedTable(1, "job", "threads", "seconds", "million strategy-bars/s", "mean sharpe");
            if (job != null) {
                List<Series> series = panel == null ? generate(engine.threads()) : read(panel, engine);
                time(job, engine, series, true, table).asMap().forEach(result::add);
            } else {
                result.add("runs", Json.of(scale(table)));
            }
            if (!json) {
                table.print(out);
            }
            if (job == null) {
                peak(result, out);
            }
            out.print(json ? Json.pretty(result) : "");
        }
    }

    /** Enough for each thread to work a good tenth of a second; the vector kernel is about eight times as fast. */
    private List<Series> generate(int threads) {
        return RandomWalks.of(Math.min(4000, (engineFlags.kernel == KernelMode.SCALAR ? 25 : 200) * threads), BARS);
    }

    private static List<Series> read(Path input, Engine engine) {
        try (Panel read = Panel.read(List.of(input), InputOptions.DETECT, engine, Flags.NAMES)) {
            Series[] series = new Series[read.size()];
            engine.forEach(
                    series.length, asset -> series[asset] = read.asset(asset).require());
            return List.of(series);
        }
    }

    private List<JsonObject> scale(AlignedTable table) {
        List<JsonObject> runs = new ArrayList<>();
        List<Series> all = generate(engineFlags.threads);
        for (Workload workload : Workload.values()) {
            for (int doubled = 1; doubled < 2 * engineFlags.threads; doubled *= 2) {
                int threads = Math.min(doubled, engineFlags.threads);
                try (Engine engine = Engine.create(threads, engineFlags.kernel)) {
                    runs.add(time(
                            workload,
                            engine,
                            all.subList(0, Math.min(all.size(), 400 * threads)),
                            threads == 1,
                            table));
                }
            }
        }
        return runs;
    }

    private static JsonObject time(
            Workload workload, Engine engine, List<Series> series, boolean cold, AlignedTable table) {
        Workload.Timing timing = workload.time(engine, series, cold);
        String name = workload.name().toLowerCase(Locale.ROOT);
        table.add(
                name,
                timing.threads(),
                fixed(timing.seconds(), 3),
                fixed(timing.strategyBarsPerSecond() / 1e6, 0),
                fixed(timing.meanSharpe(), 6));
        return Json.object(
                "job",
                name,
                "assets",
                series.size(),
                "threads",
                timing.threads(),
                "seconds",
                timing.seconds(),
                "strategy_bars_per_second",
                timing.strategyBarsPerSecond(),
                "mean_sharpe",
                timing.meanSharpe());
    }

    private void peak(JsonObject result, PrintWriter out) {
        Series series = RandomWalks.one(0, BARS);
        ProductJob paper = new ProductJob(engineFlags.kernel, "paper", "1-24", series);
        ProductJob longer = new ProductJob(engineFlags.kernel, "p-sma", "1-250", series);
        double peak = ProductJob.rate(paper::peak) * paper.peak() / 1e9;
        double dense = ProductJob.rate(longer::dense) * longer.usefulOperations() / 1e9;
        double small = ProductJob.rate(paper::dense) * paper.usefulOperations() / 1e9;
        paper.check();
        longer.check();
        Json.object(
                        "peak_gflops",
                        peak,
                        "dense_product_gflops",
                        dense,
                        "share_of_peak",
                        dense / peak,
                        "share_of_peak_at_24_lookbacks",
                        small / peak)
                .asMap()
                .forEach(result::add);
        if (!json) {
            out.println("\nOne core's multiply-add peak is " + fixed(peak, 1) + " GFLOP/s. The dense product reaches "
                    + percent(dense / peak, 0) + " of it at lookbacks 1-250,\nand " + percent(small / peak, 0)
                    + " at 1-24.");
        }
    }
}
