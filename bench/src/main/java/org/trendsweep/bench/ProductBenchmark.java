package org.trendsweep.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.trendsweep.bench.workload.ProductJob;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** From prices to signal bits, for the paper's 142 strategies on 5,040 bars. */
@State(Scope.Thread)
public class ProductBenchmark {
    @Param({"VECTOR", "SCALAR"})
    public KernelMode kernel = KernelMode.VECTOR;

    private ProductJob job;

    @Setup
    public void prepare() {
        job = new ProductJob(kernel, "paper", "1-24", RandomWalks.one(0, 5040));
    }

    /** The general path: any weights. */
    @Benchmark
    public long dense() {
        return job.dense();
    }

    /** What a study of these rules runs: a recurrence across lookbacks. */
    @Benchmark
    public long planned() {
        return job.planned();
    }

    @TearDown
    public void check() {
        job.check();
    }
}
