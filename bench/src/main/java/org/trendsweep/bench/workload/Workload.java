package org.trendsweep.bench.workload;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.pass.BatchLoop;
import org.trendsweep.batch.internal.pass.PoolingPass;
import org.trendsweep.batch.internal.pass.RankingPass;
import org.trendsweep.batch.internal.pass.SurveyPass;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.io.Asset;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.GridScore;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.anatomy.Trace;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.rank.Ranking;
import org.trendsweep.sweep.internal.stats.Moments;

/** The benchmark jobs. They call the engine as {@code run} and {@code grid} do. */
public enum Workload {
    /** The paper's six rules at lookbacks 1 to 24, chosen over rolling and expanding windows of 1,260 bars. */
    WALK,
    /** {@code p-sma} at lookbacks 1 to 250, over the whole sample. */
    GRID,
    /** The same for {@code p-ewma}. */
    EMA,
    /** The same for MACD with a fast span of 12 and a signal span of 9, at slow spans 13 to 250. */
    MACD,
    /** The same for the 19,950 crossovers of a simple average at 1 to 100 with a slower one at up to 250. */
    PAIRS,
    /** The portfolios of {@code p-sma} at lookbacks 1 to 250, long and short, with positions sized to 40% volatility. */
    POOL,
    /** {@link #WALK} with positions sized to 40% volatility. */
    SIZED,
    /** {@link #EMA} with scaled positions, long and short, sized to 40% volatility and with a buffer of 0.1. */
    SCALED,

    /** The portfolios that hold the top 10% of the assets by {@code mom} at lookbacks 1 to 250. */
    RANK;

    /** How long a cold job is repeated before it is timed, so that the compiler has settled. */
    private static final double WARM_UP_SECONDS = 4;

    /** The best of three warm runs. */
    public record Timing(int threads, double seconds, double strategyBarsPerSecond, double meanSharpe) {}

    /** Seeded daily prices, twenty years of each asset. */
    public static List<Series> randomWalks(int assets) {
        return RandomWalks.of(assets, 5040);
    }

    public Study study() {
        Study.Builder study = Study.builder();
        return (switch (this) {
                    case WALK -> study.windows("rolling:1260,expanding:1260");
                    case SIZED -> study.windows("rolling:1260,expanding:1260").targetVol(0.4);
                    case POOL ->
                        study.rules("p-sma")
                                .lookbacks("1-250")
                                .shortSelling(true)
                                .targetVol(0.4)
                                .portfolio(true);
                    case RANK ->
                        study.rules("mom").lookbacks("1-250").holdTop("10%").relative(true);
                    case GRID -> study.rules("p-sma").lookbacks("1-250");
                    case EMA -> study.rules("p-ewma").lookbacks("1-250");
                    case SCALED ->
                        study.rules("p-ewma")
                                .lookbacks("1-250")
                                .position(Position.SCALED)
                                .shortSelling(true)
                                .targetVol(0.4)
                                .buffer(0.1);
                    case MACD -> study.rules("macd:fast=12:signal=9").lookbacks("13-250");
                    case PAIRS -> study.rules("dcm:ma=sma:s=1..100").lookbacks("2-250");
                })
                .build();
    }

    /** Runs the job once and returns the mean of its annualised Sharpe ratios. */
    public double run(Engine engine, Study study, List<Series> panel) {
        if (study.portfolio()) {
            double[] sharpe = portfolios(engine, study, panel);
            return Moments.mean(sharpe, 0, sharpe.length);
        }
        double[] means = new double[panel.size()];
        engine.forEach(means.length, asset -> means[asset] = meanSharpe(result(engine, study, panel.get(asset))));
        return Moments.mean(means, 0, means.length);
    }

    /** Each strategy's Sharpe ratio, by the steps of a job: the panel's dates, any ranks, the sums, and their statistics. */
    private static double[] portfolios(Engine engine, Study study, List<Series> panel) {
        JobSpec spec = new JobSpec(JobKind.GRID, study);
        BatchLoop loop = new BatchLoop(panel.size(), at -> panel.get(at).size(), engine, engine);
        // Bare series, since the checks on the input are no part of this workload.
        IntFunction<Asset> assets =
                at -> new Asset("", "", "", "", Optional.of(panel.get(at)), "", 0, "", "", 0, 0, 0, List.of());
        PanelSurvey survey = loop.total(new SurveyPass(spec), assets);
        Ranking ranking = study.holdTop().isEmpty()
                ? null
                : loop.rank(
                        RankingPass.of(
                                spec, survey, panel.stream().map(Series::name).toList()),
                        assets);
        return PortfolioGrid.of(spec, survey, loop.total(new PoolingPass(spec, survey, ranking), assets), engine)
                .orElseThrow(() -> new BadInputException("no asset is long enough for lookbacks of 250 bars"))
                .sharpe();
    }

    private boolean walks() {
        return this == WALK || this == SIZED;
    }

    private AssetResult result(Engine engine, Study study, Series series) {
        return walks() ? engine.run(study, series) : engine.grid(study, series);
    }

    private double meanSharpe(AssetResult result) {
        double sum = 0;
        int count = walks() ? result.paths().size() : result.grid().size();
        for (int at = 0; at < count; at++) {
            sum += walks()
                    ? result.paths().get(at).performance().sharpe()
                    : result.grid().get(at).sharpe();
        }
        return sum / count;
    }

    /** Times the job, having first let the compiler settle if {@code cold}. Every run must give the same answer. */
    public Timing time(Engine engine, List<Series> panel, boolean cold) {
        return time(engine, study(), panel, cold);
    }

    /** The same with another study of the job's kind. */
    public Timing time(Engine engine, Study study, List<Series> panel, boolean cold) {
        long start = System.nanoTime();
        double answer = run(engine, study, panel);
        while (cold && System.nanoTime() - start < WARM_UP_SECONDS * 1e9) {
            run(engine, study, panel);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 3; round++) {
            // So that the run reuses memory that has been touched, and does not time the system's page faults.
            System.gc();
            start = System.nanoTime();
            double again = run(engine, study, panel);
            best = Math.min(best, (System.nanoTime() - start) / 1e9);
            require(Double.compare(again, answer) == 0, "two runs gave different answers");
        }
        if (this == RANK) {
            PlainRanking.check(study, panel, some -> portfolios(engine, study, some));
        } else {
            check(engine, study, panel.get(0));
        }
        long rows = panel.stream().mapToLong(Series::size).sum();
        return new Timing(
                engine.threads(), best, (double) rows * study.strategies().size() / best, answer);
    }

    /** Holds the engine against the scalar twin, and its grid against a trace, whose plain loops share no kernel with it. */
    private void check(Engine engine, Study study, Series series) {
        AssetResult result = result(engine, study, series);
        try (Engine twin = Engine.create(engine.threads(), KernelMode.SCALAR)) {
            require(
                    Double.compare(meanSharpe(result(twin, study, series)), meanSharpe(result)) == 0,
                    "the scalar kernel gives another answer");
        }
        GridScore score = result.grid().get(9);
        if (this == POOL) {
            double[] alone = portfolios(engine, study, List.of(series));
            for (int row = 0; row < alone.length; row++) {
                require(
                        Math.abs(alone[row] - result.grid().get(row).sharpe()) < 1e-9,
                        "the portfolio of one asset differs from that asset");
            }
        }
        double[] excess = plainReturns(study, series, score);
        double sharpe = Moments.of(excess, 0, excess.length).sharpe()
                * Math.sqrt(series.periodsPerYear(series.size() - score.bars()));
        require(
                Math.abs(sharpe - score.sharpe()) < 1e-9,
                "a plain loop gives another Sharpe ratio for "
                        + score.strategy().text());
        if (study.stats()) {
            double losses =
                    Arrays.stream(excess).map(bar -> bar < 0 ? bar * bar : 0).sum() / excess.length;
            double sortino = Moments.mean(excess, 0, excess.length)
                    * Math.sqrt(series.periodsPerYear(series.size() - score.bars()) / losses);
            require(
                    Math.abs(sortino - result.statistics().get(9).sortino()) < 1e-9,
                    "a plain loop gives another Sortino ratio");
        }
    }

    private static double[] plainReturns(Study study, Series series, GridScore score) {
        Trace.Bet bet = study.shortSelling() ? Trace.Bet.SIGN : Trace.Bet.LONG;
        return new Trace(score.strategy(), 0, bet, 0, study.cost(), 0)
                .steps(series, series.size() - score.bars(), study).stream()
                        .mapToDouble(step -> step.strategyReturn() - series.riskFree(step.bar()))
                        .toArray();
    }

    static void require(boolean right, String otherwise) {
        if (!right) {
            throw new IllegalStateException("the benchmark's answer is wrong: " + otherwise);
        }
    }
}
