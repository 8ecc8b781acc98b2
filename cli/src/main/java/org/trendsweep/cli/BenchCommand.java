package org.trendsweep.cli;

import static org.trendsweep.batch.Formats.fixed;
import static org.trendsweep.batch.Formats.percent;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.Formats;
import org.trendsweep.bench.workload.Peak;
import org.trendsweep.bench.workload.WholeRun;
import org.trendsweep.bench.workload.Workload;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        description = "Measure this machine's throughput. Every job checks its answers.",
        footer = {"trendsweep bench", "trendsweep bench walk prices.csv --json"})
final class BenchCommand implements Runnable {

    /** Every workload, and the whole run. */
    enum Name {
        WALK,
        GRID,
        EMA,
        MACD,
        PAIRS,
        POOL,
        SIZED,
        SCALED,
        RANK,
        RUN
    }

    @Spec
    CommandSpec command;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "JOB",
            description =
                    "walk, grid, ema, macd, pairs, pool, sized, scaled or rank, warm; or run, from a file to the report. Default: all, with walk and grid at 1, 2, 4, ... threads, and the share of the processor's peak.")
    @Nullable
    Name job;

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
            Members result = new Members()
                    .with("processor", Machine.processor())
                    .with("kernel", engine.kernel().name())
                    .with("vector_bits", engine.kernel().vectorBits())
                    .with("java", System.getProperty("java.version"));
            if (!json) {
                out.println(Machine.processor() + ", "
                        + (engine.kernel().isVector() ? engine.kernel().vectorBits() + "-bit vectors" : "scalar kernel")
                        + ", JDK " + System.getProperty("java.version") + "\n");
                out.flush();
            }
            if (job == Name.RUN) {
                wholeRun(engine, out).map.forEach(result::with);
            } else {
                warmJobs(engine, result, out);
            }
            if (job == null) {
                out.print(json ? "" : "\n");
                result.with("whole_run", wholeRun(engine, out).map);
                peak(result, out);
            }
            out.print(json ? result.json() : "");
        }
    }

    private void warmJobs(Engine engine, Members result, PrintWriter out) {
        List<List<?>> table = new ArrayList<>();
        table.add(List.of("job", "threads", "seconds", "million strategy-bars/s", "mean sharpe"));
        if (job != null) {
            Workload workload = Workload.valueOf(job.name());
            List<Series> series = panel == null ? generate(workload, engine.threads()) : read(panel, engine);
            time(workload, engine, series, true, table).map.forEach(result::with);
        } else {
            List<Map<String, Object>> runs = scale(table);
            for (Workload workload : List.of(
                    Workload.EMA,
                    Workload.MACD,
                    Workload.PAIRS,
                    Workload.POOL,
                    Workload.SIZED,
                    Workload.SCALED,
                    Workload.RANK)) {
                runs.add(time(workload, engine, generate(workload, engine.threads()), true, table).map);
            }
            result.with("runs", runs);
        }
        out.print(json ? "" : Formats.table(1, table));
        out.flush();
    }

    /** Enough for each thread to work a good tenth of a second; the vector kernel is about eight times as fast. */
    private List<Series> generate(Workload workload, int threads) {
        int each = engineFlags.kernel == KernelMode.SCALAR ? 25 : 200;
        return Workload.randomWalks(Math.min(4000, (workload == Workload.PAIRS ? each / 25 : each) * threads));
    }

    private Members wholeRun(Engine engine, PrintWriter out) {
        WholeRun run = panel == null
                ? WholeRun.measure(engine, generate(Workload.WALK, engine.threads()))
                : WholeRun.measure(engine, panel);
        // On one thread there is no telling the serial sections from the rest.
        boolean parallel = run.threads() > 1;
        if (!json) {
            out.println("A whole run of " + Formats.count(run.assets(), "asset") + " on "
                    + Formats.count(run.threads(), "thread")
                    + ", from the file to the report, takes "
                    + fixed(run.first().seconds(), 2) + " s, and then "
                    + fixed(run.second().seconds(), 2) + " s when repeated."
                    + (parallel
                            ? "\nSerial sections are " + percent(run.first().serialShare(), 1)
                                    + " of its work, and then "
                                    + percent(run.second().serialShare(), 1) + "."
                            : ""));
        }
        return new Members()
                .with("job", "run")
                .with("assets", run.assets())
                .with("threads", run.threads())
                .with("first", pass(run.first(), parallel))
                .with("second", pass(run.second(), parallel))
                .with("mean_sharpe", run.meanSharpe());
    }

    private static Map<String, Object> pass(WholeRun.Pass pass, boolean parallel) {
        Members members = new Members().with("seconds", pass.seconds()).with("cpu_seconds", pass.cpuSeconds());
        if (parallel) {
            members.with("serial_seconds", pass.serialSeconds()).with("serial_share", pass.serialShare());
        }
        return members.with("blocks", pass.blocks()).map;
    }

    private static List<Series> read(Path input, Engine engine) {
        try (Panel read = Panel.read(List.of(input), InputOptions.DETECT, engine, Flags.NAMES)) {
            Series[] series = new Series[read.size()];
            engine.forEach(
                    series.length, asset -> series[asset] = read.asset(asset).require());
            return List.of(series);
        }
    }

    private List<Map<String, Object>> scale(List<List<?>> table) {
        List<Map<String, Object>> runs = new ArrayList<>();
        List<Series> all = generate(Workload.WALK, engineFlags.threads);
        for (Workload workload : List.of(Workload.WALK, Workload.GRID)) {
            for (int doubled = 1; doubled < 2 * engineFlags.threads; doubled *= 2) {
                int threads = Math.min(doubled, engineFlags.threads);
                try (Engine engine = Engine.create(threads, engineFlags.kernel)) {
                    runs.add(time(
                                    workload,
                                    engine,
                                    all.subList(0, Math.min(all.size(), 400 * threads)),
                                    threads == 1,
                                    table)
                            .map);
                }
            }
        }
        return runs;
    }

    private static Members time(
            Workload workload, Engine engine, List<Series> series, boolean cold, List<List<?>> table) {
        Workload.Timing timing = workload.time(engine, series, cold);
        String name = workload.name().toLowerCase(Locale.ROOT);
        table.add(List.of(
                name,
                timing.threads(),
                fixed(timing.seconds(), 3),
                fixed(timing.strategyBarsPerSecond() / 1e6, 0),
                fixed(timing.meanSharpe(), 6)));
        return new Members()
                .with("job", name)
                .with("assets", series.size())
                .with("threads", timing.threads())
                .with("seconds", timing.seconds())
                .with("strategy_bars_per_second", timing.strategyBarsPerSecond())
                .with("mean_sharpe", timing.meanSharpe());
    }

    private void peak(Members result, PrintWriter out) {
        Peak peak = Peak.measure(engineFlags.kernel);
        double longShare = peak.longLookbacks() / peak.multiplyAdds();
        double shortShare = peak.shortLookbacks() / peak.multiplyAdds();
        result.with("peak_gflops", peak.multiplyAdds())
                .with("dense_product_gflops", peak.longLookbacks())
                .with("share_of_peak", longShare)
                .with("share_of_peak_at_24_lookbacks", shortShare);
        if (!json) {
            out.println("\nOne core's multiply-add peak is " + fixed(peak.multiplyAdds(), 1)
                    + " GFLOP/s. The dense product reaches "
                    + percent(longShare, 0) + " of it at lookbacks 1-250,\nand " + percent(shortShare, 0)
                    + " at 1-24.");
        }
    }
}
