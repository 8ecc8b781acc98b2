package org.trendsweep.sweep.internal.model;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.dense.Scaling;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** The scored bars of one asset under one study. Bar 0 is the first scored bar. */
public final class Sample {

    private final Series series;
    private final Study study;
    private final int first;
    private final @Nullable Ranks ranks;
    private final TradingModel model;
    private final double[] holdReturns;
    private final double[] riskFree;

    private final Levels prices;
    private final Levels logs;

    /** Lines up a series that is not ranked. */
    public Sample(Study study, Series series, int needed, String purpose, Workers workers) {
        this(study, series, null, needed, purpose, workers);
    }

    /**
     * Lines up the series.
     *
     * @param ranks null unless the study ranks the assets
     * @param needed the fewest scored bars that will do
     * @param purpose what needs them, for the error
     */
    public Sample(Study study, Series series, @Nullable Ranks ranks, int needed, String purpose, Workers workers) {
        if (ranks == null && study.holdTop().isPresent()) {
            throw new BadInputException(mention("holdTop")
                    + " ranks assets against each other, so it needs a job on a panel, not one series");
        } else if (study.lags() > 0) {
            throw new BadInputException(
                    "a study with " + mention("lags") + " trades nothing, and needs a job of its own kind");
        }
        this.ranks = ranks;
        this.series = series;
        this.study = study;
        first = study.firstScoredBar(series.barsBefore(study.from()));
        requireBars(study, series, needed, purpose);
        // For a long series even allocating these arrays is slow, so each is filled by its own task.
        double[][] arrays = new double[3][];
        boolean logarithmic = study.rules().stream().anyMatch(Rule::logarithmic);
        workers.forEachIfLong(
                Tiles.words(series.size()),
                arrays.length,
                task -> arrays[task] = switch (task) {
                    case 0 -> logarithmic ? logarithms(series.prices()) : new double[0];
                    case 1 -> withoutOverflow(series.prices());
                    default ->
                        series.hasRiskFree()
                                ? riskFree(series, first)
                                : workers.buffers().zeros(series.size() - first);
                });

        logs = new Levels(arrays[0], true, first - 1 - study.delay());
        prices = new Levels(arrays[1], false, first - 1 - study.delay());
        riskFree = arrays[2];
        TradingModel own = TradingModel.of(study, series);
        model = ranks == null ? own : own.ranked(ranks);
        holdReturns = model.holdReturns();
    }

    /** Refuses a series whose strategies could not be scored, without building its sample. */
    public static void requireScorable(Study study, Series series) {
        requireBars(study, series, 2, "a Sharpe ratio");
        if (study.execute() == Execute.OPEN) {
            TradingModel.requireOpens(series);
        }
        if (study.targetVol().isPresent()) {
            // The model refuses sizes that have no bound.
            var unused = TradingModel.of(study, series);
        }
    }

    private static void requireBars(Study study, Series series, int needed, String purpose) {
        int first = series.size() - scoredBars(study, series);
        if (series.size() - first < needed) {
            int warmUp = study.firstScoredBar(0);
            throw new BadInputException("too few bars: " + series.name() + " has " + series.size() + ", but needs "
                    + ((long) first + needed) + " (" + first
                    + (first > warmUp
                            ? " before " + mention("from")
                            : " to warm up the longest of "
                                    + (study.blend().isEmpty() ? mention("lookbacks") : mention("strategy")))
                    + ", then " + needed + " for " + purpose + ")");
        }
    }

    /** The bars that a sample of this series would have, without building it. Negative if the warm-up does not fit. */
    public static int scoredBars(Study study, Series series) {
        return series.size() - study.firstScoredBar(series.barsBefore(study.from()));
    }

    private static double[] riskFree(Series series, int first) {
        double[] riskFree = new double[series.size() - first];
        for (int bar = 0; bar < riskFree.length; bar++) {
            riskFree[bar] = series.riskFree(first + bar);
        }
        return riskFree;
    }

    /** A recurrence scales changes by up to 1e100. Dividing by a power of two leaves every signal as it is. It changes the array. */
    public static double[] withoutOverflow(double[] prices) {
        boolean huge = false;
        for (double price : prices) {
            huge |= price > 1e180;
        }
        for (int bar = 0; huge && bar < prices.length; bar++) {
            prices[bar] *= 0x1p-400;
        }
        return prices;
    }

    private static double[] logarithms(double[] prices) {
        for (int bar = 0; bar < prices.length; bar++) {
            prices[bar] = Math.log(prices[bar]);
        }
        return prices;
    }

    public int bars() {
        return holdReturns.length;
    }

    /** Words for all bars and the one after the data ends. */
    public int words() {
        return Tiles.words(bars() + 1);
    }

    public TradingModel model() {
        return model;
    }

    /** Buy-and-hold's excess returns, sized as positions are. Not a copy. */
    public double[] holdReturns() {
        return holdReturns;
    }

    public double[] riskFree() {
        return riskFree;
    }

    public long time(int bar) {
        return series.time(first + bar);
    }

    /** The factor that annualises the Sharpe ratio of all scored bars. */
    public double periodsPerYear() {
        return series.periodsPerYear(first);
    }

    /** What measures the paths that start at a scored bar. */
    public PathStatistics statistics(int from) {
        return new PathStatistics(holdReturns, riskFree, from, BarsAYear.of(series, first + from));
    }

    /** The forecast on Sell. */
    public double sell() {
        return study.shortSelling() ? -1 : 0;
    }

    public boolean isScaled() {
        return isScaled(study);
    }

    /** Whether forecasts are in proportion to the indicators. Where ranks alone decide, they never are. */
    public static boolean isScaled(Study study) {
        return study.position() == Position.SCALED && !study.relative();
    }

    /** Null unless the study ranks the assets. */
    public @Nullable Ranks ranks() {
        return ranks;
    }

    public boolean shortSelling() {
        return study.shortSelling();
    }

    public Levels levels(boolean logarithmic) {
        return logarithmic ? logs : prices;
    }

    /** What scales the indicators on prices or on their logarithms, for all bars and the one after the data ends. */
    public Scaling scaling(boolean logarithmic) {
        return TradingModel.scaling(study, series, levels(logarithmic), bars() + 1, sell());
    }

    /** A copy of one strategy's signals, with a bit for each scored bar. */
    public long[] words(Signals signals, int strategy) {
        long[] words = new long[(bars() + Tiles.ROWS - 1) / Tiles.ROWS];
        for (int word = 0; word < words.length; word++) {
            words[word] = signals.word(strategy, word);
        }
        words[words.length - 1] &= -1L >>> -bars();
        return words;
    }

    /** One strategy's signals as a forecast. */
    public Forecast forecast(Signals signals, int strategy) {
        return new SignalForecast(words(signals, strategy), sell());
    }
}
