package org.trendsweep.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.filter.LinearFilter;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Bands;
import org.trendsweep.kernel.internal.indicator.Combination;
import org.trendsweep.kernel.internal.indicator.Crossovers;
import org.trendsweep.kernel.internal.indicator.Indicators;
import org.trendsweep.kernel.internal.indicator.Recurrence;
import org.trendsweep.kernel.internal.indicator.RecursiveAverages;
import org.trendsweep.kernel.internal.indicator.Scratch;
import org.trendsweep.kernel.internal.indicator.WeightMatrix;
import org.trendsweep.kernel.internal.pool.DatedPayoffs;
import org.trendsweep.kernel.internal.pool.DatedSums;
import org.trendsweep.kernel.internal.pool.SignalChanges;
import org.trendsweep.kernel.internal.returns.GridPaths;
import org.trendsweep.kernel.internal.returns.GridTotals;
import org.trendsweep.kernel.internal.returns.MarketReturns;
import org.trendsweep.kernel.internal.returns.PathSums;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.kernel.internal.select.CoarseReturns;
import org.trendsweep.kernel.internal.select.Criterion;
import org.trendsweep.kernel.internal.select.Leaders;
import org.trendsweep.kernel.internal.select.Selection;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Every stage of the kernel on one made-up job, with buffers that a second run reuses. */
final class Pipeline {

    static final int FIRST_SIGNAL = 30;

    final Signals signals = new Signals();
    final WordSums whole = new WordSums();
    final GridTotals totals = new GridTotals();
    final Choices choices = new Choices();
    final PathSums path = new PathSums();

    /** The first strategy's growth over the first word, as a grid sums it. */
    double gridGrowth;

    private final GridPaths gridPaths = new GridPaths();
    private final GridPaths.Listener firstGrowth =
            (strategy, sums, repeated) -> gridGrowth = strategy == 0 ? sums.get(PathSums.Kind.GROWTH, 0) : gridGrowth;
    final DatedSums pooled = new DatedSums(17, 2 * Tiles.ROWS);
    private final DatedPayoffs pooledBars = new DatedPayoffs();
    final SignalChanges changes = new SignalChanges();
    final List<double[]> weights = new ArrayList<>();
    final double[] prices;
    final double[] premium;

    private final Kernel kernel;
    private final Scratch scratch = new Scratch();
    private final Leaders leaders = new Leaders();
    private final Payoffs payoffs = new Payoffs();
    private final Payoffs leaving = new Payoffs();
    private final MarketReturns market = new MarketReturns();
    private final WordSums tails = new WordSums();
    private final WordSums base = new WordSums();
    private final CoarseReturns coarse = new CoarseReturns();
    private final Levels levels;
    private final Indicators[] indicators;
    private final int[][] rows = {
        IntStream.range(0, 7).toArray(), IntStream.range(7, 17).toArray()
    };

    /** Of the signals of the other forms, which nothing further reads. */
    int checksum;

    private final Signals others = new Signals();

    private final Indicators[] forms = forms();
    private final int[] formRows = IntStream.range(0, 32).toArray();
    private final Selection selection;
    private final boolean shortSelling;

    /** Each bar's payoffs, at 2 if it buys plus 1 if the bar before did. Uneven ones follow no formula. */
    final double[][] paid;

    /** Seven rows of random weights, then price minus its simple average at lookbacks 11 to 20 as a recurrence. */
    Pipeline(Kernel kernel, int bars, int window, boolean rolling, Score score, boolean shortSelling, boolean uneven) {
        this.kernel = kernel;
        this.shortSelling = shortSelling;
        Random random = new Random(bars);
        prices = new double[FIRST_SIGNAL + 1 + bars];
        prices[0] = 1000;
        for (int bar = 1; bar < prices.length; bar++) {
            prices[bar] = prices[bar - 1] + random.nextInt(5) - 2;
        }
        premium = IntStream.range(FIRST_SIGNAL + 1, prices.length)
                .mapToDouble(bar -> prices[bar] / prices[bar - 1] - 1)
                .toArray();
        paid = new double[bars][4];
        for (int bar = 0; bar < bars; bar++) {
            for (int pair = 0; pair < 4; pair++) {
                double earned = pair >= 2 ? premium[bar] : shortSelling ? -premium[bar] : 0;
                paid[bar][pair] =
                        earned - (pair == 1 || pair == 2 ? 0.002 : 0) - (uneven ? 2e-4 * random.nextGaussian() : 0);
            }
        }
        IntStream.range(0, 7)
                .forEach(row -> weights.add(
                        random.doubles(1 + random.nextInt(29), -0.3, 1).toArray()));
        indicators = new Indicators[] {
            new WeightMatrix(weights),
            new Recurrence(
                    new LinearFilter.Finite(false, 1, false, 0),
                    IntStream.rangeClosed(11, 20).toArray())
        };
        IntStream.rangeClosed(11, 20)
                .forEach(k -> weights.add(
                        IntStream.range(0, k).mapToDouble(lag -> k - lag).toArray()));
        IntStream.range(0, Tiles.ROWS)
                .forEach(row -> pooledBars.set(row, 2 * row, 11, 11 - 3L * row, 16, 11 + (7L << 40)));
        levels = new Levels(prices, false, FIRST_SIGNAL);
        selection = new Selection(
                signals,
                payoffs,
                rolling ? leaving : null,
                new Criterion(score, window, rolling),
                whole,
                tails,
                base,
                coarse);
        int words = Tiles.words(bars + 1);
        payoffs.reset(words, kernel.lanes());
        for (int bar = 0; bar < bars; bar++) {
            payoffs.set(bar, paid[bar][0], paid[bar][1], paid[bar][2], paid[bar][3]);
        }
        market.reset(words, kernel.lanes());
        market.fill(premium, random.doubles(bars, 0, 1e-4).toArray(), 0, 0, words);
        run();
    }

    private static Indicators[] forms() {
        List<Indicators> plain = plainForms();
        Bands bands = new Bands(new double[] {0.001, 0.002});
        return Stream.concat(plain.stream(), plain.stream().map(form -> bands.around(form, row -> 1 + row)))
                .toArray(Indicators[]::new);
    }

    static List<Indicators> plainForms() {
        LinearFilter.Finite simple = new LinearFilter.Finite(false, 1, false, 0);
        List<List<Term>> gaps = terms(k -> List.of(new Term(1.0 / (k + 1), simple.after(k))));
        Term fast = new Term(-1, simple.after(1));
        double[] sizes = {1, 1.5, 2, 2.5};
        return List.of(
                new WeightMatrix(List.of(new double[] {2, 1}, new double[] {1, 0, 3})),
                new Recurrence(simple, new int[] {2, 3, 4, 5, 8}),
                new Recurrence(new LinearFilter.Finite(true, 0.5, false, 0), new int[] {4}),
                new Recurrence(new LinearFilter.Finite(false, 1, true, 2), new int[] {3, 9}),
                new Combination(gaps, sizes),
                new Combination(terms(k -> List.of(sliding(false, k / 4.0, 70))), sizes),
                new Combination(terms(k -> List.of(sliding(true, k / 4.0, 21))), sizes),
                new Crossovers(gaps, sizes, new int[] {0, 1}, new int[][] {{1, 2, 3}, {2, 3}}),
                RecursiveAverages.of(terms(k -> List.of(exponential(k, 1))), sizes)
                        .orElseThrow(),
                RecursiveAverages.of(terms(k -> List.of(exponential(k, 1), fast)), sizes)
                        .orElseThrow(),
                RecursiveAverages.of(terms(k -> List.of(exponential(k, 3))), sizes)
                        .orElseThrow());
    }

    private static List<List<Term>> terms(IntFunction<List<Term>> atLookback) {
        return IntStream.rangeClosed(2, 5).mapToObj(atLookback).toList();
    }

    private static Term sliding(boolean changes, double decay, int steps) {
        return new Term(1, new LinearFilter.Finite(changes, decay, false, steps));
    }

    private static Term exponential(int lookback, int order) {
        return new Term(1, LinearFilter.Exponential.of(lookback / (lookback + 2.0), order));
    }

    void run() {
        int words = Tiles.words(premium.length + 1);
        int window = selection.criterion().window();
        signals.reset(17, words);
        for (int part = 0; part < rows.length; part++) {
            indicators[part].compute(kernel.indicators(), levels, 0, signals, rows[part], scratch);
        }
        others.reset(formRows.length, words);
        for (Indicators form : forms) {
            form.compute(kernel.indicators(), levels, 0, others, formRows, scratch);
            for (int row = 0; row < form.count(); row++) {
                checksum = 31 * checksum + Long.hashCode(others.word(row, 0));
            }
        }
        signals.startInCash(shortSelling);
        leaving.reset(words, kernel.lanes());
        leaving.shift(kernel.returns(), payoffs, window, 0, words);
        coarse.reset(premium.length);
        coarse.fill(kernel.select(), payoffs, selection.leaving(), window, 0, words, leaders);
        whole.reset(signals.strategies(), words);
        tails.reset(signals.strategies(), words);
        base.reset(signals.strategies(), words);
        whole.compute(
                kernel.returns(),
                signals,
                payoffs,
                selection.criterion().score(),
                0,
                words,
                WordSums.tailRows(window),
                tails);
        gridPaths.reset(market, firstGrowth);
        totals.compute(kernel.returns(), signals, payoffs, premium.length, gridPaths);
        for (int strategy = 0; strategy < 17; strategy++) {
            selection.criterion().sumBases(whole, tails, strategy, base);
        }
        choices.reset(words, kernel.lanes());
        selection.choose(kernel.select(), 0, words, choices, leaders);
        path.compute(kernel.returns(), signals, payoffs, market, premium.length);
        changes.list(kernel.returns(), signals, Math.max(128, premium.length));
        pooled.add(changes, 64, 73, pooledBars);
        pooled.add(changes, 73, 128, pooledBars);
    }

    boolean buys(int strategy, int bar) {
        return ((signals.word(strategy, bar >>> 6) >>> bar) & 1) != 0;
    }
}
