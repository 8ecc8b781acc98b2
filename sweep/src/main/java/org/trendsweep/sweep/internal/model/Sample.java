package org.trendsweep.sweep.internal.model;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.stats.BuyAndHold;

/** The scored bars of one asset under one study. Bar 0 is the first scored bar. */
public final class Sample {
    /** Ranking multiplies four returns together, which must not overflow. */
    private static final double MAX_SIZE = 1e20;

    private final Series series;
    private final Study study;
    private final int first;
    private final double[] premium;
    private final double[] riskFree;
    private final double cost;

    /** The size over each bar and over the one after the data ends; null if positions have none. */
    private final double @Nullable [] sizes;

    private final Levels prices;
    private final Levels logs;

    /**
     * Lines up the series.
     *
     * @param needed the fewest scored bars that will do
     * @param purpose what needs them, for the error
     */
    public Sample(Study study, Series series, int needed, String purpose, Workers workers) {
        this.series = series;
        this.study = study;
        first = study.firstScoredBar(series.barsBefore(study.from()));
        if (series.size() - first < needed) {
            int warmUp = study.firstScoredBar(0);
            throw new BadInputException("too few bars: " + series.name() + " has " + series.size() + ", but needs "
                    + ((long) first + needed) + " (" + first
                    + (first > warmUp
                            ? " before " + mention("from")
                            : " to warm up the longest of " + mention("lookbacks"))
                    + ", then "
                    + needed + " for " + purpose + ")");
        }
        // For a long series even allocating these arrays is slow, so each is filled by its own task.
        double[][] arrays = new double[4][];
        boolean logarithmic = study.rules().stream().anyMatch(Rule::logarithmic);
        workers.forEachIfLong(
                Tiles.words(series.size()),
                arrays.length,
                task -> arrays[task] = switch (task) {
                    case 0 -> premium(series, first);
                    case 1 -> logarithmic ? logarithms(series.prices()) : new double[0];
                    case 2 -> withoutOverflow(series.prices());
                    default -> riskFree(series, first);
                });
        premium = arrays[0];
        logs = new Levels(arrays[1], true, first - 1 - study.delay());
        prices = new Levels(arrays[2], false, first - 1 - study.delay());
        riskFree = arrays[3];
        cost = study.cost(series.name());
        sizes = study.targetVol().isEmpty() ? null : sizes(study, series);
        if (sizes != null) {
            applySizes(sizes);
        }
    }

    private void applySizes(double[] size) {
        for (int bar = 0; bar < size.length; bar++) {
            if (size[bar] > MAX_SIZE) {
                throw new BadInputException(series.name() + " stands so still before " + series.date(first - 1 + bar)
                        + " that its size has no bound; give " + mention("maxLeverage"));
            }
        }
        for (int bar = 0; bar < premium.length; bar++) {
            premium[bar] *= size[bar];
        }
    }

    /** The bars that a sample of this series would have, without building it. Negative if the warm-up does not fit. */
    public static int scoredBars(Study study, Series series) {
        return series.size() - study.firstScoredBar(series.barsBefore(study.from()));
    }

    /** The {@link #premium} that a sample of this series would have. */
    public static double[] holdReturns(Study study, Series series) {
        double[] premium = premium(series, series.size() - scoredBars(study, series));
        if (study.targetVol().isPresent()) {
            double[] sizes = sizes(study, series);
            Arrays.setAll(premium, bar -> premium[bar] * sizes[bar]);
        }
        return premium;
    }

    /** For a study that has sizes: the size over each scored bar, and over the one after the data ends. */
    public static double[] sizes(Study study, Series series) {
        int bars = scoredBars(study, series);
        return Sizes.of(study, series, series.size() - bars - 1 - study.delay(), bars + 1);
    }

    private static double[] premium(Series series, int first) {
        double[] premium = new double[series.size() - first];
        for (int bar = 0; bar < premium.length; bar++) {
            premium[bar] = series.totalReturn(first + bar) - series.riskFree(first + bar);
        }
        return premium;
    }

    private static double[] riskFree(Series series, int first) {
        double[] riskFree = new double[series.size() - first];
        for (int bar = 0; series.hasRiskFree() && bar < riskFree.length; bar++) {
            riskFree[bar] = series.riskFree(first + bar);
        }
        return riskFree;
    }

    /** A recurrence scales changes by up to 1e100. Dividing by a power of two leaves every signal as it is. */
    private static double[] withoutOverflow(double[] prices) {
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
        return premium.length;
    }

    /** Words for all bars and the one after the data ends. */
    public int words() {
        return Tiles.words(bars() + 1);
    }

    /** Buy-and-hold's excess returns, sized as positions are. Not a copy. */
    public double[] premium() {
        return premium;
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

    /** Buy-and-hold from a scored bar on. */
    public BuyAndHold buyAndHold(int from) {
        return new BuyAndHold(premium, riskFree, from, BarsAYear.of(series, first + from));
    }

    public double cost() {
        return cost;
    }

    /** Null if positions have none. Not a copy. */
    public double @Nullable [] sizes() {
        return sizes;
    }

    /** The size over a bar; {@link #bars} is the one after the data ends. */
    public double size(int bar) {
        return sizes == null ? 1 : sizes[bar];
    }

    /** A bit for each bar from {@code from} on, set where its size is above zero. */
    public long[] sizedBars(int from) {
        int bars = premium.length - from;
        long[] sized = new long[(bars + Tiles.ROWS - 1) / Tiles.ROWS];
        Arrays.fill(sized, -1);
        sized[sized.length - 1] >>>= -bars;
        for (int bar = 0; sizes != null && bar < bars; bar++) {
            if (sizes[from + bar] == 0) {
                sized[bar >>> 6] &= ~(1L << bar);
            }
        }
        return sized;
    }

    /** The position on Sell, before sizing. */
    public double sell() {
        return study.shortSelling() ? -1 : 0;
    }

    /** Packs what the bars from {@code from} on pay, each {@code shift} bars late. The caller gives the result back to its pool. */
    public Payoffs payoffs(int from, int shift, int words, Workers workers) {
        return pack(premium, sizes, from, shift, words, workers);
    }

    /** The same for the risk-free returns. */
    public Payoffs packRiskFree(int from, int words, Workers workers) {
        return pack(riskFree, null, from, 0, words, workers);
    }

    private Payoffs pack(double[] values, double @Nullable [] size, int from, int shift, int words, Workers workers) {
        Payoffs packed = workers.buffers().payoffs.take();
        packed.reset(words, shift, study.shortSelling(), size);
        workers.forEachRun(
                words,
                (fromWord, toWord) ->
                        packed.pack(values, from, cost, workers.kernel().lanes(), fromWord, toWord));
        return packed;
    }

    public boolean shortSelling() {
        return study.shortSelling();
    }

    public Levels levels(boolean logarithmic) {
        return logarithmic ? logs : prices;
    }

    /** One strategy's signals as their own words. */
    public long[] words(Signals signals, int strategy) {
        long[] words = new long[(bars() + Tiles.ROWS - 1) / Tiles.ROWS];
        for (int word = 0; word < words.length; word++) {
            words[word] = signals.word(strategy, word);
        }
        words[words.length - 1] &= -1L >>> -bars();
        return words;
    }

    /** The excess returns of a strategy that always says Buy. Unlike buy-and-hold, it pays costs. */
    public double[] alwaysLong() {
        long[] buys = new long[words()];
        Arrays.fill(buys, -1);
        double[] returns = new double[bars()];
        excessReturns(buys, 0, returns);
        return returns;
    }

    /** Writes the excess returns of a path that starts in cash before bar {@code from}, from index 0 on. */
    public void excessReturns(long[] buys, int from, double[] target) {
        double sell = sell();
        if (sizes != null) {
            double held = 0;
            for (int bar = from; bar < premium.length; bar++) {
                double signal = sell + (1 - sell) * (int) (buys[bar >>> 6] >>> bar & 1);
                target[bar - from] = signal * premium[bar] - cost * Math.abs(signal * sizes[bar] - held) + 0.0;
                held = signal * sizes[bar];
            }
            return;
        }
        double turn = cost * (1 - sell);
        long sellBits = Double.doubleToRawLongBits(sell);
        long flipBits = sellBits ^ Double.doubleToRawLongBits(1);
        long turnBits = Double.doubleToRawLongBits(turn);
        long before = 0;
        for (int bar = from; bar < premium.length; ) {
            // Logic picks the position and the cost, since branches on signals would be mispredicted.
            long word = buys[bar >>> 6] >>> bar;
            for (int end = Math.min((bar | 63) + 1, premium.length); bar < end; bar++, word >>>= 1) {
                long buy = -(word & 1);
                target[bar - from] = Double.longBitsToDouble((buy & flipBits) ^ sellBits) * premium[bar]
                        - Double.longBitsToDouble((buy ^ before) & turnBits);
                before = buy;
            }
        }
        double entry = ((buys[from >>> 6] >>> from) & 1) != 0 ? 1 : sell;
        target[0] = entry * premium[from] - cost * Math.abs(entry) + 0.0;
    }
}
