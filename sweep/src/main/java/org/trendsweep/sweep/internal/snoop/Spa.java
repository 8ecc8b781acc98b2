package org.trendsweep.sweep.internal.snoop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.stats.Moments;

/**
 * White's (2000) Reality Check, Hansen's (2005) test of superior predictive ability and Romano and Wolf's (2005) StepM,
 * all from one matrix of resampled means. A p-value counts the sample itself as a resample, so none is zero.
 */
public final class Spa {
    /** Strategies whose block lengths are averaged. */
    private static final int BLOCK_SAMPLE = 16;

    private final int bars;
    private final int resamples;
    private final double blockLength;
    private final double[] means;
    private final double[] errors;

    /** Each resample's mean less the observed mean, by strategy. It is the largest array here, so it holds floats. */
    private final float[][] deviations;

    /** Writes one strategy's gain over the benchmark in {@code count} bars, from bar {@code from} on, at the start of an array. */
    public interface Gains {
        void write(int strategy, int from, int count, double[] target);
    }

    public Spa(int strategies, int bars, Gains gains, SnoopOptions options, Workers workers) {
        this.bars = bars;
        resamples = options.resamples();
        blockLength = options.blockLength() > 0 ? options.blockLength() : estimate(strategies, gains, workers);
        means = new double[strategies];
        errors = new double[strategies];
        Rows.forEach(strategies, bars, workers, (strategy, values) -> {
            gains.write(strategy, 0, bars, values);
            means[strategy] = Moments.mean(values, 0, bars);
        });
        deviations = new Resampling(bars, gains, means, workers)
                .deviations(new StationaryBootstrap(blockLength, options.seed()), resamples);
        workers.forEach(strategies, strategy -> {
            double squares = 0;
            for (float deviation : deviations[strategy]) {
                squares += (double) deviation * deviation;
            }
            // A gain that never varies has no standard error; an infinite one keeps it out of every test.
            double error = Math.sqrt(squares / resamples);
            errors[strategy] = error > 1e-15 ? error : Double.POSITIVE_INFINITY;
        });
    }

    private double estimate(int strategies, Gains gains, Workers workers) {
        double[] lengths = new double[Math.min(strategies, BLOCK_SAMPLE)];
        Rows.forEach(lengths.length, bars, workers, (index, values) -> {
            gains.write((int) ((long) index * strategies / lengths.length), 0, bars, values);
            lengths[index] = BlockLength.of(values);
        });
        return Moments.mean(lengths, 0, lengths.length);
    }

    public double blockLength() {
        return blockLength;
    }

    /** The strategy with the greatest mean gain. */
    public int best() {
        int best = 0;
        for (int strategy = 1; strategy < means.length; strategy++) {
            best = means[strategy] > means[best] ? strategy : best;
        }
        return best;
    }

    /** One strategy's p-value, as if no other had been tried. */
    public double naiveP(int strategy) {
        double[] maxima = lowest();
        raise(maxima, strategy, 0, 1);
        return pValue(maxima, means[strategy]);
    }

    public double realityCheckP() {
        double[] maxima = lowest();
        for (int strategy = 0; strategy < means.length; strategy++) {
            raise(maxima, strategy, 0, 1);
        }
        return pValue(maxima, means[best()]);
    }

    public double lowerP() {
        return studentised(0);
    }

    public double consistentP() {
        return studentised(-Math.sqrt(2 * Math.log(Math.log(bars))));
    }

    public double upperP() {
        return studentised(Double.NEGATIVE_INFINITY);
    }

    /** Strategies whose t-ratio is under the threshold keep their negative mean under the null; the rest are centred. */
    private double studentised(double threshold) {
        double[] maxima = new double[resamples];
        double observed = 0;
        for (int strategy = 0; strategy < means.length; strategy++) {
            observed = Math.max(observed, ratio(strategy));
            raise(maxima, strategy, ratio(strategy) < threshold ? means[strategy] : 0, 1 / errors[strategy]);
        }
        return pValue(maxima, observed);
    }

    /** The strategies that beat the benchmark at this familywise error rate, the highest t-ratio first. */
    public int[] stepM(double level) {
        int[] order = IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparingDouble(strategy -> -ratio(strategy)))
                .mapToInt(Integer::intValue)
                .toArray();
        // Each is tested against the maximum over itself and all weaker ones; the list ends at the first that fails.
        double[] maxima = lowest();
        int found = order.length;
        for (int rank = order.length - 1; rank >= 0; rank--) {
            raise(maxima, order[rank], 0, 1 / errors[order[rank]]);
            if (ratio(order[rank]) <= 0 || pValue(maxima, ratio(order[rank])) > level) {
                found = rank;
            }
        }
        return Arrays.copyOf(order, found);
    }

    private double ratio(int strategy) {
        return means[strategy] / errors[strategy];
    }

    private double[] lowest() {
        double[] maxima = new double[resamples];
        Arrays.fill(maxima, Double.NEGATIVE_INFINITY);
        return maxima;
    }

    private void raise(double[] maxima, int strategy, double shift, double scale) {
        float[] own = deviations[strategy];
        for (int index = 0; index < maxima.length; index++) {
            maxima[index] = Math.max(maxima[index], (own[index] + shift) * scale);
        }
    }

    private double pValue(double[] maxima, double observed) {
        int count = 1;
        for (double maximum : maxima) {
            count += maximum >= observed ? 1 : 0;
        }
        return count / (resamples + 1.0);
    }
}
