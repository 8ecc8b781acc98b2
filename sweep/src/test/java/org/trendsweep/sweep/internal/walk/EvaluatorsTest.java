package org.trendsweep.sweep.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.select.DenseSelection;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Objective;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Samples;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.DenseEvaluation;
import org.trendsweep.sweep.internal.model.Evaluation;
import org.trendsweep.sweep.internal.model.Forecast;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.stats.Grid;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** The bit engine is a compiled special case of the dense evaluator, and must give what that gives. */
class EvaluatorsTest {
    static IntStream seeds() {
        return IntStream.range(0, 48);
    }

    /** Every kind of cost, side, size, delay, objective and window, in seeded combinations. */
    private static Study study(int seed) {
        Random random = new Random(7919L * seed + 17);
        Study.Builder study = Study.builder()
                .rules("mom,p-sma:confirm=2")
                .lookbacks("1-9")
                .stats(true)
                .windows("rolling:" + (2 + random.nextInt(62)) + ",rolling:" + (64 + random.nextInt(200))
                        + ",expanding:" + (2 + random.nextInt(130)))
                .objective(List.of(Objective.values()).get(seed % 3))
                .cost(List.of(0.0, 0.001, 0.05).get(random.nextInt(3)))
                .delay(random.nextInt(3))
                .refit(1 + random.nextInt(2) * 6)
                .shortSelling(random.nextBoolean());
        return (seed % 2 == 0
                        ? study
                        : study.targetVol(0.2).volBars(2 + random.nextInt(40)).maxLeverage(5))
                .build();
    }

    /** A walk, or prices in cents whose strategies often tie, with a risk-free return. */
    private static Series series(int seed) {
        int bars = 400 + 13 * seed;
        return Samples.monthly(seed % 4 < 2 ? Samples.walk(seed, bars, 0.2) : Samples.cents(seed, bars))
                .withRiskFree(new Random(seed)
                        .doubles(bars, 0, seed % 8 < 4 ? 0.002 : 1e-300)
                        .toArray());
    }

    private static void assertSame(Performance bits, Performance dense) {
        assertThat(bits)
                .usingRecursiveComparison()
                .withEqualsForType(
                        (Double a, Double b) -> a.equals(b) || Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b)),
                        Double.class)
                .isEqualTo(dense);
    }

    /** Each strategy's own forecast, in the order of the study's strategies. */
    private static Forecast[] forecasts(Study study, Sample sample, Engine engine) {
        Plan plan = Plan.of(study);
        Forecast[] forecasts = new Forecast[plan.strategies().size()];
        plan.forEachRule(sample, Workers.of(engine), (rule, signals) -> {
            int[] places = plan.choices().get(rule).places();
            IntStream.range(0, places.length).forEach(row -> forecasts[places[row]] = sample.forecast(signals, row));
        });
        return forecasts;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyStrategyOfTheGridHasItsDenseStatistics(int seed) {
        Study study = study(seed);
        try (Engine engine = Engine.create(1, KernelMode.AUTO)) {
            Sample sample = new Sample(study, series(seed), 2, "the test", Workers.of(engine));
            Grid grid = AssetSweep.grid(study, series(seed), null, engine).grid();
            Forecast[] forecasts = forecasts(study, sample, engine);
            for (int row = 0; row < forecasts.length; row++) {
                Evaluation dense = new DenseEvaluation(sample, forecasts[row], 0, sample.statistics(0));
                assertSame(grid.statistics().get(row), dense.performance());
                assertThat(grid.sharpe(row)).isCloseTo(dense.performance().sharpe(), within(1e-9));
                assertThat(grid.turnover(row))
                        .isCloseTo(dense.traded() * sample.periodsPerYear() / sample.bars(), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aWalkMakesTheDenseChoicesAndHasTheirDenseStatistics(int seed) {
        Study study = study(seed);
        Series series = series(seed);
        try (Engine engine = Engine.create(1, KernelMode.AUTO)) {
            Sample sample = new Sample(study, series, 2, "the test", Workers.of(engine));
            Forecast[] forecasts = forecasts(study, sample, engine);
            Iterator<AssetPath> paths =
                    AssetSweep.walk(study, series, null, engine).paths().iterator();
            for (Candidates candidates : Plan.of(study).choices()) {
                for (Schedule schedule : Schedule.of(study, series.frequency())) {
                    assertDense(paths.next(), sample, candidates, forecasts, schedule);
                }
            }
            assertThat(paths).isExhausted();
        }
    }

    private static void assertDense(
            AssetPath path, Sample sample, Candidates candidates, Forecast[] forecasts, Schedule schedule) {
        DenseSelection selection = new DenseSelection(schedule.criterion(), sample.bars());
        double[] returns = new double[sample.bars()];
        for (int place : candidates.places()) {
            sample.model().excessReturns(forecasts[place], 0, returns);
            selection.challenge(returns);
        }
        Runs runs = schedule.choose(selection.choices(), sample.bars()).delayed(schedule.delay());

        int first = schedule.firstTraded();
        assertThat(IntStream.rangeClosed(0, path.bars()).mapToObj(path::strategy))
                .containsExactlyElementsOf(IntStream.rangeClosed(first, sample.bars())
                        .mapToObj(bar -> candidates.strategies().get(runs.at(bar)))
                        .toList());

        double[] followed = new double[sample.bars()];
        Arrays.setAll(followed, bar -> bar < first ? 0 : forecasts[candidates.places()[runs.at(bar)]].at(bar));
        PathStatistics statistics = sample.statistics(first);
        Evaluation dense = new DenseEvaluation(sample, Forecast.of(followed), first, statistics);
        assertSame(path.performance(), dense.performance());
        assertThat(path.turnover()).isCloseTo(dense.traded() * statistics.periodsPerYear() / path.bars(), within(1e-9));
        assertThat(path.m2ByBlock(7)).containsExactly(statistics.m2ByBlock(7, dense.blocks()), within(1e-9));
    }
}
