package org.trendsweep.sweep.internal.walk;

import java.util.Arrays;
import java.util.List;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.dense.DenseGrid;
import org.trendsweep.sweep.internal.dense.DenseRules;
import org.trendsweep.sweep.internal.model.DenseEvaluation;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** A backtest on one asset: the one path that holds the weighted mean of its strategies' forecasts. */
final class BlendSweep {
    /** Opposite forecasts cancel only up to rounding, and what is left must not count as a position. */
    private static final double NOISE = 1e-12;

    private final double[] shares;
    private final double[] sums;
    private double total;

    private BlendSweep(Study study, int bars) {
        shares = study.blend().values().stream().mapToDouble(share -> share).toArray();
        sums = new double[bars + 1];
    }

    static SweepResult of(Study study, Series series, Sample sample, Workers workers) {
        BlendSweep blend = new BlendSweep(study, sample.bars());
        DenseGrid grid = new DenseGrid(study, sample);
        new DenseRules(study, sample, workers)
                .forEachInTurn((rule, forecasts, trader, space) -> forecasts.forEach((columns, trades) -> {
                    grid.score(columns, trades, trader);
                    blend.add(rule, columns);
                }));
        PathStatistics statistics = sample.statistics(0);
        AssetPath path = new AssetPath(
                study.ruleNames().get(0),
                Window.NONE,
                sample,
                statistics,
                new DenseEvaluation(sample, blend.mean(), 0, statistics),
                null);
        return new SweepResult(series, grid.grid(), List.of(path));
    }

    /** Each rule has one strategy, in the first lane. */
    private void add(int rule, Columns forecasts) {
        total += shares[rule];
        for (int bar = 0; bar < sums.length; bar++) {
            sums[bar] += shares[rule] * forecasts.get(0, bar);
        }
    }

    /** The total was added up in the same order as the sums, so strategies that all say Buy give exactly 1. */
    private double[] mean() {
        return Arrays.stream(sums)
                .map(sum -> Math.abs(sum) < NOISE ? 0 : sum / total)
                .toArray();
    }
}
