package org.trendsweep.sweep.internal.bits;

import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.internal.model.Evaluation;
import org.trendsweep.sweep.internal.model.Forecast;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.model.TradingModel;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** What the bit engine found of one path of signals. */
final class BitEvaluation implements Evaluation {
    private final Sample sample;
    private final Forecast forecast;
    private final int first;
    private final Performance performance;

    /** For each word of the path's bars, the sum of its excess returns and then the sum of their squares. */
    private final double[] wordSums;

    BitEvaluation(Sample sample, Forecast forecast, int first, Performance performance, double[] wordSums) {
        this.sample = sample;
        this.forecast = forecast;
        this.first = first;
        this.performance = performance;
        this.wordSums = wordSums;
    }

    @Override
    public TradingModel model() {
        return sample.model();
    }

    @Override
    public double size(int bar) {
        return sample.model().target().size(bar);
    }

    @Override
    public Forecast forecast() {
        return forecast;
    }

    @Override
    public Performance performance() {
        return performance;
    }

    @Override
    public double traded() {
        return sample.model().target().isSized()
                ? sample.model().ledger(forecast, first).positions().traded()
                : Turnover.unsized(sample, performance.trades());
    }

    @Override
    public PathStatistics.Blocks blocks() {
        return this::moments;
    }

    /** Adds up whole words where it can, and single bars only at the two ends. */
    private Moments moments(int from, int to) {
        double sum = 0;
        double squares = 0;
        for (int bar = from; bar < to; ) {
            if (bar % Tiles.ROWS == 0 && bar + Tiles.ROWS <= to) {
                sum += wordSums[bar / Tiles.ROWS * 2];
                squares += wordSums[bar / Tiles.ROWS * 2 + 1];
                bar += Tiles.ROWS;
            } else {
                double excess = excessReturn(bar++);
                sum += excess;
                squares += excess * excess;
            }
        }
        Moments moments = Moments.ofSums(sum, squares, to - from);
        if (moments != null) {
            return moments;
        }
        return Moments.of(
                IntStream.range(from, to).mapToDouble(this::excessReturn).toArray(), 0, to - from);
    }

    private double excessReturn(int bar) {
        return sample.model().pays(first + bar, bar == 0 ? 0 : forecast.at(first + bar - 1), forecast.at(first + bar));
    }
}
