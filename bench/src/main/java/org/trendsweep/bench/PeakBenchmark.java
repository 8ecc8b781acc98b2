package org.trendsweep.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.trendsweep.bench.workload.ProductJob;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** Floating-point operations a second: of multiply-adds from registers, and the useful ones of the dense product. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class PeakBenchmark {
    private ProductJob paper;
    private ProductJob longer;

    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Work {
        public double flops;

        @Setup(Level.Iteration)
        public void reset() {
            flops = 0;
        }
    }

    @Setup
    public void prepare() {
        paper = new ProductJob(KernelMode.VECTOR, "paper", "1-24", RandomWalks.one(0, 5040));
        longer = new ProductJob(KernelMode.VECTOR, "p-sma", "1-250", RandomWalks.one(0, 5040));
    }

    @Benchmark
    public void peak(Work work) {
        work.flops += (double) paper.peak();
    }

    @Benchmark
    public long dense24(Work work) {
        work.flops += paper.usefulOperations();
        return paper.dense();
    }

    @Benchmark
    public long dense250(Work work) {
        work.flops += longer.usefulOperations();
        return longer.dense();
    }

    @TearDown
    public void check() {
        paper.check();
        longer.check();
    }
}
