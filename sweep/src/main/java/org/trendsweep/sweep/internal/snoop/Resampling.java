package org.trendsweep.sweep.internal.snoop;

import org.trendsweep.kernel.internal.matrix.MatrixProduct;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.support.Heap;

/**
 * Every strategy's mean gain in every resample: the product of the bootstrap's counts and the gains. Each sum goes over
 * the bars in order, so no result depends on how the resamples and strategies are shared among turns and threads.
 */
final class Resampling {
    /**
     * Gains are written again for each turn and task. With at least this many resamples in each, that is a bounded share
     * of the work, which therefore grows only in proportion to the bars.
     */
    private static final int LEAST_RESAMPLES = 32;

    /** The most of each that a task takes, so that its sums stay in the cache. */
    private static final int MOST_RESAMPLES = 1024;

    private static final int MOST_STRATEGIES = 10 * MatrixProduct.COLUMNS;

    private final int bars;
    private final Spa.Gains gains;
    private final double[] means;
    private final Workers workers;

    /** Takes each strategy's mean gain in the sample itself. */
    Resampling(int bars, Spa.Gains gains, double[] means, Workers workers) {
        this.bars = bars;
        this.gains = gains;
        this.means = means;
        this.workers = workers;
    }

    /** Each resample's mean less the observed mean, by strategy. */
    float[][] deviations(StationaryBootstrap bootstrap, int resamples) {
        // Every thread may be testing an asset of its own. Together their counts get a quarter of the heap.
        long fit = Heap.share(4) / workers.threads() / bars;
        return deviations(bootstrap, resamples, (int) Math.max(LEAST_RESAMPLES, Math.min(fit, MOST_RESAMPLES)));
    }

    /** The same, holding the counts of at most {@code turn} resamples at once. */
    float[][] deviations(StationaryBootstrap bootstrap, int resamples, int turn) {
        float[][] deviations = new float[means.length][resamples];
        byte[][] counts = new byte[parts(resamples, parts(resamples, turn))][];
        for (int done = 0; done < resamples; done += counts.length) {
            int first = done;
            int count = Math.min(counts.length, resamples - first);
            workers.forEach(count, index -> {
                if (counts[index] == null) {
                    counts[index] = new byte[bars];
                }
                bootstrap.counts(first + index, counts[index]);
            });
            multiply(counts, count, first, deviations);
        }
        return deviations;
    }

    private static int parts(int count, int each) {
        return (count + each - 1) / each;
    }

    private void multiply(byte[][] counts, int count, int firstResample, float[][] deviations) {
        // Smaller tasks repeat more work. Short series come in panels, whose assets already keep the threads busy.
        boolean isLong = bars > Tiles.RUN * Tiles.ROWS;
        int tasks = workers.threads() == 1 ? 1 : (isLong ? 2 : 1) * workers.threads();
        int least = (isLong ? 1 : 4) * MatrixProduct.COLUMNS;
        int groups = Math.max(parts(means.length, MOST_STRATEGIES), Math.min(tasks, means.length / least));
        int width = MatrixProduct.stride(parts(means.length, groups));
        int across = parts(means.length, width);
        int height = isLong ? Math.max(LEAST_RESAMPLES, parts(count, parts(tasks, across))) : count;
        workers.forEach(across * parts(count, height), task -> {
            int row = task / across * height;
            int rows = Math.min(height, count - row);
            int strategy = task % across * width;
            int columns = Math.min(width, means.length - strategy);
            double[] sums = sums(counts, row, rows, strategy, columns);
            int stride = MatrixProduct.stride(columns);
            double share = 1.0 / bars;
            for (int column = 0; column < columns; column++) {
                float[] own = deviations[strategy + column];
                double mean = means[strategy + column];
                for (int index = 0; index < rows; index++) {
                    own[firstResample + row + index] = (float) (sums[index * stride + column] * share - mean);
                }
            }
        });
    }

    private double[] sums(byte[][] counts, int firstRow, int rows, int firstStrategy, int strategies) {
        MatrixProduct product = new MatrixProduct(workers.kernel().matrix(), rows, strategies);
        double[][] columns = new double[strategies][MatrixProduct.DEPTH];
        // The slices go in order on this thread, and a job that is cancelled stops between them.
        workers.forEachIfLong(0, parts(bars, MatrixProduct.DEPTH), slice -> {
            int from = slice * MatrixProduct.DEPTH;
            int steps = Math.min(MatrixProduct.DEPTH, bars - from);
            for (int column = 0; column < strategies; column++) {
                gains.write(firstStrategy + column, from, steps, columns[column]);
            }
            product.add(counts, firstRow, from, steps, columns);
        });
        return product.sums();
    }
}
