package org.trendsweep.kernel.internal.indicator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Any weights on past changes, packed for the dense product. Each group of rows stops at its own longest lag. */
public final class WeightMatrix extends TiledIndicators {
    /** Three rows by four bars is twelve accumulators, which hides the latency and fits AVX2's sixteen registers. */
    static final int GROUP = 3;

    /** For each group and lag, its rows' weights, scaled to an absolute sum of 1. */
    final double[] packed;

    final int[] groupLags;
    private final int[] outputRows;
    private final int lags;

    /** What each row was divided by. */
    private final double[] norms;

    /** Packs rows of weights, the latest change first. */
    public WeightMatrix(List<double[]> rows) {
        int count = rows.size();
        outputRows = IntStream.range(0, count).toArray();
        groupLags = new int[(count + GROUP - 1) / GROUP];
        for (int row = 0; row < count; row++) {
            groupLags[row / GROUP] = Math.max(groupLags[row / GROUP], rows.get(row).length);
        }
        lags = Arrays.stream(groupLags).max().orElse(0);
        packed = new double
                [Tiles.length(GROUP * Arrays.stream(groupLags).asLongStream().sum())];
        norms = new double[count];
        int at = 0;
        for (int row = 0; row < count; row++) {
            double[] weights = rows.get(row);
            double norm = 0;
            for (double weight : weights) {
                norm += Math.abs(weight);
            }
            norms[row] = norm;
            for (int lag = 0; lag < weights.length && norm > 0; lag++) {
                packed[at + lag * GROUP + row % GROUP] = weights[lag] / norm;
            }
            if (row % GROUP == GROUP - 1) {
                at += GROUP * groupLags[row / GROUP];
            }
        }
    }

    @Override
    int lags() {
        return lags;
    }

    @Override
    boolean readsChanges() {
        return true;
    }

    /** Room for one group's values, which a comparison with bands needs. */
    @Override
    int lines() {
        return GROUP;
    }

    @Override
    int outputs() {
        return groupLags.length * GROUP;
    }

    @Override
    int[] outputRows() {
        return outputRows;
    }

    @Override
    void evaluate(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        for (int group = 0, at = 0; group < groupLags.length; at += GROUP * groupLags[group++]) {
            kernel.product(this, at, groupLags[group], scratch);
            kernel.pack(scratch, group * GROUP);
        }
    }

    /** See {@link BandedTiles.Values}. */
    void values(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        int stride = Scratch.LINE_ROWS * kernel.lanes();
        int first = Scratch.line(0, lags, kernel.lanes());
        for (int group = 0, at = 0; group < groupLags.length; at += GROUP * groupLags[group++]) {
            kernel.product(this, at, groupLags[group], scratch);
            System.arraycopy(scratch.staged, Tiles.ORIGIN, scratch.buffer, first, GROUP * stride);
            for (int row = group * GROUP; row < Math.min(norms.length, (group + 1) * GROUP); row++) {
                int line = first + row % GROUP * stride;
                kernel.mix(scratch.buffer, scratch.banded.next(0), norms[row], line, 0, line, 0, line);
                scratch.banded.advance(kernel, scratch, 1);
            }
        }
    }

    @Override
    void normalised(IndicatorKernel kernel, Levels levels, Scratch scratch, int from, int to, LineSink sink) {
        for (int group = 0, at = 0; group * GROUP < to; at += GROUP * groupLags[group++]) {
            if ((group + 1) * GROUP > from) {
                kernel.product(this, at, groupLags[group], scratch);
            }
            for (int row = Math.max(from, group * GROUP); row < Math.min(to, (group + 1) * GROUP); row++) {
                sink.take(row, scratch.staged, Tiles.ORIGIN + row % GROUP * Scratch.LINE_ROWS * kernel.lanes());
            }
        }
    }
}
