package org.trendsweep.sweep.internal.bits;

import static org.trendsweep.kernel.internal.returns.PathSums.Kind.EXCESS;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.EXCESS_SQUARED;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.EXCESS_TIMES_HOLD;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.GROWTH;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.LAST_SHARE_OF_PEAK;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.LEAST_SHARE_OF_PEAK;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.LOSS_SQUARED;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.TOTAL_CUBED;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.TOTAL_MAX;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.TOTAL_MIN;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.TOTAL_SQUARED;
import static org.trendsweep.kernel.internal.returns.PathSums.Kind.TROUGH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.MarketReturns;
import org.trendsweep.kernel.internal.returns.PathSums;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.internal.model.DenseEvaluation;
import org.trendsweep.sweep.internal.model.Evaluation;
import org.trendsweep.sweep.internal.model.Forecast;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.model.SignalForecast;
import org.trendsweep.sweep.internal.model.Target;
import org.trendsweep.sweep.internal.parallel.Buffers;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.stats.Moments;
import org.trendsweep.sweep.internal.stats.PathStatistics;
import org.trendsweep.sweep.internal.stats.TotalReturns;

/**
 * Measures the paths that start at one scored bar, with one pass of the kernel each. Where sums of powers would lose
 * digits, or wealth could overflow or vanish, the dense evaluator takes over.
 */
public final class PathMeter {
    public final Sample sample;

    public final PathStatistics statistics;

    private final Workers workers;
    private final Payoffs payoffs;
    final MarketReturns market;
    private final int first;
    private final int bars;
    private final int words;

    /** A bit for each of its bars that has a size above zero. The others have no position, whatever their signal. */
    private final long[] sized;

    /** Takes the payoffs of all the sample's bars. */
    public PathMeter(Sample sample, Payoffs all, int first, Workers workers) {
        this.sample = sample;
        this.first = first;
        this.workers = workers;
        bars = sample.bars() - first;
        words = Tiles.words(bars + 1);
        sized = sizedBars(sample.model().target());
        payoffs = PayoffTables.startingAt(first, all, sample, workers);
        market = workers.buffers().market.take();
        market.reset(words, workers.kernel().lanes());
        workers.forEachRun(words, (from, to) -> market.fill(sample.holdReturns(), sample.riskFree(), first, from, to));
        statistics = sample.statistics(first);
    }

    private long[] sizedBars(Target target) {
        long[] marks = new long[(bars + Tiles.ROWS - 1) / Tiles.ROWS];
        Arrays.fill(marks, -1);
        marks[marks.length - 1] >>>= -bars;
        for (int bar = 0; target.isSized() && bar < bars; bar++) {
            if (target.size(first + bar) == 0) {
                marks[bar >>> 6] &= ~(1L << bar);
            }
        }
        return marks;
    }

    /** Gives its buffers back to their pools. */
    public void release() {
        Buffers buffers = workers.buffers();
        buffers.payoffs.give(payoffs);
        buffers.market.give(market);
    }

    /** Evaluates the path whose signals these are: a bit for each scored bar of the sample. */
    public Evaluation evaluate(long[] buys) {
        Buffers buffers = workers.buffers();
        Signals path = buffers.path;
        path.reset(1, words);
        path.copy(buys, first);
        path.startInCash(sample.shortSelling());
        buffers.pathSums.compute(workers.kernel().returns(), path, payoffs, market, bars);
        PathSums sums = buffers.pathSums;
        double[] wordSums = new double[2 * (bars / Tiles.ROWS + 1)];
        for (int word = 0; 2 * word < wordSums.length; word++) {
            wordSums[2 * word] = sums.get(EXCESS, word);
            wordSums[2 * word + 1] = sums.get(EXCESS_SQUARED, word);
        }
        Forecast forecast = new SignalForecast(buys, sample.sell());
        Performance performance = fold(sums, exposure(path, 0), path.trades(0, bars));
        return new BitEvaluation(
                sample, forecast, first, performance != null ? performance : barByBar(forecast), wordSums);
    }

    /** Measures one strategy of the grid, whose sums are known. The meter must start at the first scored bar. */
    Performance measure(PathSums sums, Signals signals, int row, int trades) {
        Performance performance = fold(sums, exposure(signals, row), trades);
        return performance != null ? performance : barByBar(sample.forecast(signals, row));
    }

    private double exposure(Signals signals, int row) {
        long sells = sample.shortSelling() ? -1 : 0;
        int held = 0;
        for (int word = 0; word < sized.length; word++) {
            held += Long.bitCount((signals.word(row, word) | sells) & sized[word]);
        }
        return (double) held / bars;
    }

    private Performance barByBar(Forecast forecast) {
        return new DenseEvaluation(sample, forecast, first, statistics).performance();
    }

    /** Joins the words' sums into the path's statistics. Null if the sums are not accurate enough for that. */
    private @Nullable Performance fold(PathSums sums, double exposure, int trades) {
        double excess = 0, squares = 0, products = 0, losses = 0, totalSquares = 0, cubes = 0;
        double min = Double.POSITIVE_INFINITY, max = Double.NEGATIVE_INFINITY;
        double wealth = 1, logScale = 0, share = 1, least = 1;
        for (int word = 0; word <= bars / Tiles.ROWS; word++) {
            excess += sums.get(EXCESS, word);
            squares += sums.get(EXCESS_SQUARED, word);
            products += sums.get(EXCESS_TIMES_HOLD, word);
            losses += sums.get(LOSS_SQUARED, word);
            totalSquares += sums.get(TOTAL_SQUARED, word);
            cubes += sums.get(TOTAL_CUBED, word);
            // A new extreme is rare, so a branch is quicker than Math.min, which minds NaN.
            min = sums.get(TOTAL_MIN, word) < min ? sums.get(TOTAL_MIN, word) : min;
            max = sums.get(TOTAL_MAX, word) > max ? sums.get(TOTAL_MAX, word) : max;
            least = share * sums.get(TROUGH, word) < least ? share * sums.get(TROUGH, word) : least;
            least = sums.get(LEAST_SHARE_OF_PEAK, word) < least ? sums.get(LEAST_SHARE_OF_PEAK, word) : least;
            share = Math.min(share * sums.get(GROWTH, word), sums.get(LAST_SHARE_OF_PEAK, word));
            wealth *= sums.get(GROWTH, word);
            if (wealth < 1e-100 || wealth > 1e100) {
                logScale += Math.log(wealth);
                wealth = 1;
            }
        }
        Moments own = Moments.ofSums(excess, squares, bars);
        double mean = excess / bars + statistics.meanRiskFree();
        Moments total = Moments.ofSums(mean * bars, totalSquares, bars);
        if (own == null
                || total == null
                || own.isConstant()
                || total.isConstant()
                || min < -0.9
                || max > 100
                || (exposure == 1 && trades == 1)) {
            return null;
        }
        double second = totalSquares / bars - mean * mean;
        double third = cubes / bars - 3 * mean * second - mean * mean * mean;
        TotalReturns totals = new TotalReturns(
                total.stdev(), third / (second * Math.sqrt(second)), min, max, logScale + Math.log(wealth), 1 - least);
        return statistics.compare(
                own, (products - excess * statistics.meanHoldReturn()) / (bars - 1), losses, totals, exposure, trades);
    }
}
