package org.trendsweep.bench.workload;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.Kernel;
import org.trendsweep.kernel.internal.Kernels;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.indicator.WeightMatrix;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Bundle;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.plan.SignalPlan;
import org.trendsweep.sweep.internal.rule.Lookbacks;

/** The indicator product alone, for one series on one thread, from prices to signal bits. */
public final class ProductJob {
    private final Kernel kernel;
    private final Study study;
    private final Sample sample;
    private final Workers workers;
    private final SignalPlan planned;
    private final SignalPlan matrix;
    private final long weights;
    private final Signals signals = new Signals();

    /** Prepares rules on prices, not log prices. */
    public ProductJob(KernelMode mode, String rules, String lookbacks, Series series) {
        kernel = Kernels.select(mode);
        study = Study.builder().rules(rules).lookbacks(lookbacks).build();
        workers = new Workers(1, kernel);
        sample = new Sample(study, series, 2, "the benchmark", workers);
        planned = SignalPlan.join(Plan.compile(study.rules(), Lookbacks.parse(lookbacks), false).families().stream()
                .map(Bundle::shared)
                .toList());
        List<double[]> all = study.strategies().stream().map(Strategy::weights).toList();
        matrix = SignalPlan.of(new WeightMatrix(all), false);

        weights = all.stream().mapToLong(row -> row.length).sum();
    }

    /** Floating-point operations in {@link #dense} that meet a real weight and a real bar: padding does not count. */
    public double usefulOperations() {
        return 2.0 * weights * sample.bars();
    }

    /** One dense matrix of all strategies. Returns the last strategy's last word. */
    public long dense() {
        return lastWord(matrix);
    }

    /** The forms that a study uses. Returns the same word. */
    public long planned() {
        return lastWord(planned);
    }

    private long lastWord(SignalPlan plan) {
        plan.compute(sample, signals, workers);
        return signals.word(signals.strategies() - 1, sample.bars() / Tiles.ROWS);
    }

    /** Holds the two forms against each other: they share no arithmetic. */
    public void check() {
        dense();
        List<long[]> expected = IntStream.range(0, signals.strategies())
                .mapToObj(row -> sample.words(signals, row))
                .toList();
        planned();
        for (int row = 0; row < expected.size(); row++) {
            Workload.require(
                    Arrays.equals(expected.get(row), sample.words(signals, row)),
                    "the two products differ for " + study.strategies().get(row).text());
        }
    }

    /** Runs multiply-adds from registers, checks their sum, and returns the floating-point operations done. */
    public long peak() {
        double[] sink = new double[1 + Tiles.MAX_LANES];
        sink[0] = 1;
        long done = kernel.matrix().multiplyAdds(20_000, sink);
        long each = done / kernel.lanes();
        Workload.require(sink[1] >= each && sink[1] < each + 100.0, "the multiply-adds do not add up");
        return 2 * done;
    }

    /** Calls a second, the best of some short bursts after a warm-up. */
    public static double rate(Runnable call) {
        double best = 0;
        for (int burst = 0; burst < 25; burst++) {
            long start = System.nanoTime();
            int calls = 0;
            for (; System.nanoTime() - start < 100_000_000; calls++) {
                call.run();
            }
            best = Math.max(best, calls * 1e9 / (System.nanoTime() - start));
        }
        return best;
    }
}
