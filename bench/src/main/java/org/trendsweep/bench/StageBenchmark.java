package org.trendsweep.bench;

import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.Kernel;
import org.trendsweep.kernel.internal.Kernels;
import org.trendsweep.kernel.internal.bits.Signals;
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
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.bits.PayoffTables;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.rule.Lookbacks;

/** The kernel's stages after the product, for one rule of 24 lookbacks on 5,040 bars. */
@State(Scope.Thread)
public class StageBenchmark {
    private static final int WINDOW = 1260;

    private final Kernel kernel = Kernels.select(KernelMode.VECTOR);
    private final Leaders leaders = new Leaders();
    private final Signals signals = new Signals();

    private final MarketReturns market = new MarketReturns();
    private final WordSums whole = new WordSums();
    private final WordSums tails = new WordSums();
    private final WordSums base = new WordSums();
    private final Choices choices = new Choices();
    private final PathSums path = new PathSums();
    private final Series series = RandomWalks.one(0, 5040);
    private final Study study = Study.builder()
            .rules("p-sma")
            .windows("rolling:1260,expanding:1260")
            .build();
    private final Workers workers = new Workers(1, kernel);
    private final Sample sample = new Sample(study, series, 2, "the benchmark", workers);
    private final Payoffs payoffs = PayoffTables.of(sample, workers);
    private final Payoffs leaving = PayoffTables.leaving(WINDOW, payoffs, sample, workers);
    private final int words = sample.words();
    private final Selection rolling = new Selection(
            signals, payoffs, leaving, new Criterion(Score.SHARPE, WINDOW, true), whole, tails, base, coarse(true));
    private final Selection expanding = new Selection(
            signals, payoffs, null, new Criterion(Score.SHARPE, WINDOW, false), whole, tails, base, coarse(false));

    @Setup
    public void prepare() {
        Plan.compile(study.rules(), Lookbacks.parse("1-24"), false)
                .families()
                .get(0)
                .shared()
                .compute(sample, signals, workers);
        market.reset(words, kernel.lanes());
        market.fill(sample.holdReturns(), sample.riskFree(), 0, 0, words);
        whole.reset(signals.strategies(), words);
        tails.reset(signals.strategies(), words);
        base.reset(signals.strategies(), words);
        choices.reset(words, kernel.lanes());
        sums();
    }

    private CoarseReturns coarse(boolean rolls) {
        CoarseReturns coarse = new CoarseReturns();
        coarse.reset(sample.bars());
        coarse.fill(kernel.select(), payoffs, rolls ? leaving : null, WINDOW, 0, words, leaders);
        return coarse;
    }

    @Benchmark
    public double sums() {
        whole.compute(kernel.returns(), signals, payoffs, Score.SHARPE, 0, words, WordSums.tailRows(WINDOW), tails);
        return whole.sum(0);
    }

    @Benchmark
    public int rollingChoice() {
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            base.rolling(whole, tails, WINDOW, strategy);
        }
        rolling.choose(kernel.select(), 0, words, choices, leaders);
        return choices.at(sample.bars());
    }

    @Benchmark
    public int expandingChoice() {
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            base.expanding(whole, strategy);
        }
        expanding.choose(kernel.select(), 0, words, choices, leaders);
        return choices.at(sample.bars());
    }

    /** Of one path. */
    @Benchmark
    public double statistics() {
        path.compute(kernel.returns(), signals, payoffs, market, sample.bars());
        return path.get(PathSums.Kind.EXCESS, 0);
    }

    @TearDown
    public void check() {
        double[] returns = new double[sample.bars()];
        sample.model().excessReturns(sample.forecast(signals, 0), 0, returns);
        Checks.close(sums(), Arrays.stream(returns).sum(), "the sum of returns");
        Checks.close(statistics(), Arrays.stream(returns, 0, Tiles.ROWS).sum(), "the first word's sum");
        try (Engine twin = Engine.create(1, KernelMode.SCALAR)) {
            List<OutOfSample> paths = twin.run(study, series).paths();
            Checks.close(
                    rollingChoice() + 1,
                    paths.get(0).strategy(paths.get(0).bars()).lookback(),
                    "the last rolling choice");
            Checks.close(
                    expandingChoice() + 1,
                    paths.get(1).strategy(paths.get(1).bars()).lookback(),
                    "the last expanding choice");
        }
    }
}
