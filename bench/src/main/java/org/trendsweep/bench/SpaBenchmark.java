package org.trendsweep.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.Kernels;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.snoop.Spa;

/** The whole SPA test on 1,000 strategies, 2,000 bars and 1,000 resamples, block length and resampling included. */
@State(Scope.Thread)
public class SpaBenchmark {
    private final double[][] gains = new double[1000][2000];
    private final Workers workers = new Workers(1, Kernels.select(KernelMode.VECTOR));

    @Setup
    public void prepare() {
        SplittableRandom random = new SplittableRandom(1);
        for (double[] strategy : gains) {
            Arrays.setAll(strategy, bar -> 0.01 * random.nextGaussian());
        }
    }

    @Benchmark
    public double spa() {
        return pValue(workers);
    }

    private double pValue(Workers on) {
        return new Spa(
                        gains.length,
                        gains[0].length,
                        (strategy, from, count, target) -> System.arraycopy(gains[strategy], from, target, 0, count),
                        SnoopOptions.DEFAULT,
                        on)
                .consistentP();
    }

    @TearDown
    public void check() {
        try (Workers twin = new Workers(1, Kernels.select(KernelMode.SCALAR))) {
            Checks.close(spa(), pValue(twin), "the p-value");
        }
        workers.close();
    }
}
