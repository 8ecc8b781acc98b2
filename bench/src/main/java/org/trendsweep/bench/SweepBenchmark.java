package org.trendsweep.bench;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.trendsweep.bench.workload.Workload;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** The engine on one thread, as one size of the usual job varies. With no change it is the job {@code walk}. */
@State(Scope.Thread)
public class SweepBenchmark {
    @Param({
        "usual=1",
        "assets=5",
        "assets=50",
        "assets=200",
        "bars=2520",
        "bars=15120",
        "bars=50400",
        "rules=18",
        "rules=60",
        "lookback=8",
        "lookback=72",
        "lookback=240",
        "window=20",
        "window=126",
        "window=1260",
        "window=12600"
    })
    public String size = "";

    private Engine engine;
    private Study study;
    private List<Series> panel;

    @Setup
    public void prepare() {
        engine = Engine.create(1, KernelMode.VECTOR);
        // The longest window needs a long series, so all of that group has one.
        panel = RandomWalks.of(
                value("assets", size.startsWith("window") ? 2 : 20),
                value("bars", size.startsWith("window") ? 50_400 : 5040));
        int window = value("window", 1260);
        int longest = value("lookback", 24);
        String rules = "paper"
                + IntStream.range(6, value("rules", 6))
                        .mapToObj(rule -> ",p-ema:lambda=0." + (30 + rule))
                        .collect(Collectors.joining());
        study = Study.builder()
                .rules(rules)
                .lookbacks("1-" + longest)
                .windows("rolling:" + window + ",expanding:" + window)
                .build();
    }

    private int value(String name, int usual) {
        return size.startsWith(name + "=") ? Integer.parseInt(size.substring(name.length() + 1)) : usual;
    }

    @Benchmark
    public double walk() {
        return Workload.WALK.run(engine, study, panel);
    }

    @TearDown
    public void check() {
        try (Engine twin = Engine.create(1, KernelMode.SCALAR)) {
            Checks.close(
                    Workload.WALK.run(engine, study, panel.subList(0, 1)),
                    Workload.WALK.run(twin, study, panel.subList(0, 1)),
                    "the mean Sharpe ratio");
        }
        engine.close();
    }
}
