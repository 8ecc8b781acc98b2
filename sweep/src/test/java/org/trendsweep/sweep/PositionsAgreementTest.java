package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.anatomy.Trace;

/** Scaled, buffered and stopped positions, and fills at the open, against {@link LiteralPositions}. */
class PositionsAgreementTest {
    private static final List<String> RULES = List.of(
            "mom",
            "p-sma",
            "p-lma",
            "p-ema:lambda=0.8",
            "p-rema:lambda=0.7",
            "p-tma",
            "p-ewma",
            "p-dema",
            "p-tema",
            "d-sma",
            "d-lma",
            "d-ewma",
            "dcm:ma=sma:s=1",
            "dcm:ma=ewma:s=1",
            "dcm:ma=lma:fast-ma=sma:s=1",
            "trend:m=2",
            "skip:m=2",
            "macd:fast=2:signal=4");

    private static final List<String> OPTIONS = List.of(
            "scaled",
            "scaled short sized buffer",
            "scaled short open borrow delay",
            "scaled buffer open",
            "sized buffer",
            "stop",
            "stop short",
            "stop short sized buffer open borrow delay",
            "open",
            "open short sized borrow",
            "short borrow");

    private static final double STOP = 0.06;
    private static final Series SERIES = Samples.withOpens(Samples.monthly(Samples.walk(3, 330, 0.2)), 1)
            .withRiskFree(new Random(1).doubles(330, 0, 0.004).toArray());

    /** Every rule is scaled, and each other set of options takes two rules. */
    static Stream<Object[]> cases() {
        return Stream.concat(
                RULES.stream().map(rule -> new Object[] {rule, "scaled short"}),
                IntStream.range(0, 2 * OPTIONS.size()).mapToObj(at ->
                        new Object[] {RULES.get(at % RULES.size()), OPTIONS.get(at / 2)}));
    }

    private static Study.Builder study(String rule, String options) {
        Study.Builder study = Study.builder().rules(rule).lookbacks("3-13").cost(0.002);
        for (String option : options.split(" ", -1)) {
            switch (option) {
                case "scaled" -> study.position(Position.SCALED).cap(1.5).volBars(20);
                case "sized" -> study.targetVol(0.2).volBars(20);
                case "short" -> study.shortSelling(true);
                case "buffer" -> study.buffer(0.15);
                case "open" -> study.execute(Execute.OPEN);
                case "borrow" -> study.borrowCost(0.03);
                case "delay" -> study.delay(2);
                case "stop" -> study.rules(rule + ":stop=" + STOP);
                default -> throw new IllegalArgumentException(option);
            }
        }
        return study;
    }

    private static LiteralPositions literal(Study study, AssetResult result) {
        return new LiteralPositions(
                study, SERIES, SERIES.size() - result.grid().get(0).bars());
    }

    private static List<double[]> forecasts(LiteralPositions literal, String rule, String options) {
        return literal.study().strategies().stream()
                .map(strategy ->
                        literal.forecasts(new Literal(rule), strategy.lookback(), options.contains("stop") ? STOP : 0))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void gridsTracesAndWalksFollowTheMethod(String rule, String options) {
        Objective objective = List.of(Objective.values()).get(options.length() % 3);
        Study study = study(rule, options)
                .windows("rolling:70,expanding:90")
                .objective(objective)
                .build();
        AssetResult result = study.run(SERIES);
        LiteralPositions literal = literal(study, result);
        List<double[]> forecasts = forecasts(literal, rule, options);
        List<double[]> returns =
                forecasts.stream().map(own -> literal.returns(own, 0)).toList();

        for (int row = 0; row < returns.size(); row++) {
            assertThat(result.grid().get(row).sharpe())
                    .isCloseTo(Math.sqrt(12) * Literal.score(returns.get(row), Objective.SHARPE), within(1e-9));
        }
        Trace trace = new Trace(
                study.strategies().get(5),
                0,
                study.shortSelling() ? Trace.Bet.SIGN : Trace.Bet.LONG,
                0,
                study.cost(),
                study.delay());
        assertThat(trace.steps(SERIES, literal.first(), study).stream()
                        .mapToDouble(step -> step.strategyReturn() - SERIES.riskFree(step.bar()))
                        .toArray())
                .containsExactly(returns.get(5), within(1e-10));
        for (OutOfSample path : result.paths()) {
            double[] followed = new double[returns.get(0).length];
            int window = path.window().bars(SERIES.frequency());
            int start = window + study.delay();
            for (int bar = start; bar < followed.length; bar++) {
                int end = bar - study.delay();
                followed[bar] = forecasts.get(best(returns, window == 70 ? end - window : 0, end, objective))[bar];
            }
            assertThat(path.excessReturns()).containsExactly(literal.returns(followed, start), within(1e-10));
        }
    }

    private static int best(List<double[]> returns, int from, int to, Objective objective) {
        double[] scores = returns.stream()
                .mapToDouble(own -> Literal.score(Arrays.copyOfRange(own, from, to), objective))
                .toArray();
        return IntStream.range(0, scores.length)
                .reduce((best, row) -> scores[row] > scores[best] + 1e-13 ? row : best)
                .orElseThrow();
    }

    static List<String> options() {
        return OPTIONS;
    }

    @ParameterizedTest
    @MethodSource("options")
    void anAverageTradesTheMeanForecast(String options) {
        Study study = study("p-sma", options).select(Select.AVERAGE).build();
        AssetResult result = study.run(SERIES);
        LiteralPositions literal = literal(study, result);
        List<double[]> forecasts = forecasts(literal, "p-sma", options);
        double[] mean = new double[forecasts.get(0).length];
        Arrays.setAll(
                mean, bar -> forecasts.stream().mapToDouble(own -> own[bar]).sum() / forecasts.size());

        assertThat(result.paths().get(0).excessReturns()).containsExactly(literal.returns(mean, 0), within(1e-10));
    }

    @ParameterizedTest
    @MethodSource("options")
    void kernelsAndThreadsGiveTheSameBits(String options) {
        Study study = study("mom,p-ewma,p-tma,d-lma", options)
                .windows("rolling:3,rolling:100,expanding:20")
                .acrossRules(true)
                .stats(true)
                .build();
        Series series = Samples.withOpens(Samples.monthly(Samples.cents(2, 900)), 2);
        List<List<Object>> results = new ArrayList<>();
        for (KernelMode mode : List.of(KernelMode.AUTO, KernelMode.SCALAR)) {
            try (Engine engine = Engine.create(1 + 2 * results.size(), mode)) {
                AssetResult result = engine.run(study, series);
                List<Object> figures = new ArrayList<>(result.grid());
                figures.addAll(result.statistics());
                result.paths().forEach(path -> figures.addAll(List.of(path.performance(), path.lookbacks())));
                results.add(figures);
            }
        }
        assertThat(results.get(0)).hasSize(2 * 44 + 2 * 15).isEqualTo(results.get(1));
    }

    /** The forecasts of 130 lookbacks on 20,000 bars are more than a thread keeps at once. */
    @ParameterizedTest
    @ValueSource(strings = {"p-sma", "p-tma", "p-ewma"})
    void aRuleThatTakesSeveralPassesFollowsItsChosenStrategies(String rule) {
        Series series = Samples.randomWalk(4, 20_000);
        Study study = Study.builder()
                .rules(rule)
                .lookbacks("1-130")
                .position(Position.SCALED)
                .shortSelling(true)
                .windows("rolling:40")
                .build();
        AssetResult result = study.run(series);
        OutOfSample path = result.paths().get(0);

        for (int lookback : new int[] {2, 130}) {
            Strategy strategy = study.strategies().get(lookback - 1);
            List<Trace.Step> steps =
                    new Trace(strategy, 0, Trace.Bet.SIGN, 0, 0, 0).steps(series, series.size() - path.bars(), study);
            assertThat(IntStream.range(0, path.bars())
                            .filter(bar -> path.strategy(bar).equals(strategy)))
                    .isNotEmpty()
                    .allSatisfy(bar -> assertThat(path.position(bar) * path.size(bar))
                            .isCloseTo(steps.get(bar).position(), within(1e-9)));
        }
    }

    /** On a steady rise every forecast is at the cap. */
    @Test
    void equalForecastsTieAndTheShortestLookbackWins() {
        double[] prices = IntStream.range(0, 200)
                .mapToDouble(bar -> Math.exp(0.01 * bar + 0.002 * Math.sin(bar)))
                .toArray();
        OutOfSample path = study("p-sma", "scaled")
                .cap(0.5)
                .windows("rolling:30")
                .build()
                .run(Samples.monthly(prices))
                .paths()
                .get(0);

        assertThat(IntStream.rangeClosed(0, path.bars())
                        .map(bar -> path.strategy(bar).lookback()))
                .containsOnly(3);
    }

    /** Long only and in a short window, several lookbacks often hold just the same one bar. Their returns are then in proportion. */
    @Test
    void proportionalReturnsTieToo() {
        Study study = study("p-sma", "scaled").windows("rolling:8").build();
        AssetResult result = study.run(SERIES);
        LiteralPositions literal = literal(study, result);
        List<double[]> returns = forecasts(literal, "p-sma", "scaled").stream()
                .map(own -> literal.returns(own, 0))
                .toList();
        OutOfSample path = result.paths().get(0);

        for (int bar = 0; bar < path.bars(); bar++) {
            assertThat(path.strategy(bar))
                    .isEqualTo(study.strategies().get(best(returns, bar, bar + 8, Objective.SHARPE)));
        }
    }
}
