package org.trendsweep.kernel.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.rank.RankPipeline;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.select.Criterion;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * Fails if a compiled kernel allocates. A vector that C2 boxes slows a kernel down and changes no result, so no test would
 * notice. {@code .ci/boxing} runs this with {@code -Xbatch}, under which methods are compiled at the same point every time.
 */
final class BoxingCheck {
    /** Several times the rounds after which every kernel has been compiled. */
    private static final int ROUNDS = 300;

    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private BoxingCheck() {}

    /** With any argument, other vector code runs first, as in an application that also uses Lucene or Spark's BLAS. */
    public static void main(String[] args) {
        if (args.length > 0) {
            useOtherSpecies();
        }
        Kernel kernel = Kernels.select(KernelMode.VECTOR);
        List<Pipeline> jobs = new ArrayList<>();
        for (Score score : Score.values()) {
            for (int window : new int[] {5, 300}) {
                for (boolean uneven : new boolean[] {false, true}) {
                    jobs.add(new Pipeline(kernel, 2000, window, true, score, true, uneven));
                    jobs.add(new Pipeline(kernel, 2000, window, false, score, false, uneven));
                }
            }
        }
        double[] a = new double[4 * 64];
        double[] b = new double[24 * 64];
        double[] c = new double[4 * 24];
        require(0, () -> {
            for (int job = 0; job < jobs.size(); job++) {
                jobs.get(job).run();
                for (int block = 0; block < 8; block++) {
                    kernel.matrix().multiply(a, 0, b, 0, 64, c, 0, 24);
                }
            }
        });
        RankPipeline ranking = new RankPipeline(kernel.rank());
        require(0, () -> {
            for (int run = 0; run < 20; run++) {
                ranking.run();
            }
        });
        // The dense evaluator allocates a little around its loops. Its scalar twin allocates as much, and has no vector
        // to box.
        require(allocatedBy(denseJobs(Kernels.select(KernelMode.SCALAR))), denseJobs(kernel));
    }

    private static Runnable denseJobs(Kernel kernel) {
        List<DensePipeline> jobs = new ArrayList<>();
        for (Score score : Score.values()) {
            jobs.add(new DensePipeline(kernel, 2000, new Criterion(score, 5, true), true));
            jobs.add(new DensePipeline(kernel, 2000, new Criterion(score, 300, false), false));
        }
        return () -> jobs.forEach(DensePipeline::run);
    }

    private static void require(long mostBytes, Runnable jobs) {
        long allocated = Long.MAX_VALUE;
        for (int round = 0; allocated > mostBytes && round < ROUNDS; round++) {
            allocated = allocatedBy(jobs);
        }
        if (allocated > mostBytes) {
            throw new AssertionError("the compiled kernels allocate " + allocated + " bytes a round, not " + mostBytes);
        }
    }

    private static long allocatedBy(Runnable jobs) {
        long before = THREAD.getCurrentThreadAllocatedBytes();
        jobs.run();
        return THREAD.getCurrentThreadAllocatedBytes() - before;
    }

    /** Fills the type profiles inside the Vector API, which all its users share, with several classes. */
    private static void useOtherSpecies() {
        double[] values = new double[Tiles.MAX_LANES];
        long[] bits = new long[Tiles.MAX_LANES];
        List<VectorSpecies<Double>> all = List.of(
                DoubleVector.SPECIES_64, DoubleVector.SPECIES_128, DoubleVector.SPECIES_256, DoubleVector.SPECIES_512);
        for (int round = 0; round < 20_000; round++) {
            DoubleVector vector = DoubleVector.fromArray(all.get(round % all.size()), values, 0);
            vector.add(vector).mul(vector).fma(vector, vector).intoArray(values, 0);
            vector.reinterpretAsLongs().lanewise(VectorOperators.LSHR, 1).and(1).intoArray(bits, 0);
        }
    }
}
