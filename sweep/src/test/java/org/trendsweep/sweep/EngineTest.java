package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.internal.bench.RandomWalks;

class EngineTest {
    private static List<String> decisions(OutOfSample path, int last) {
        return IntStream.rangeClosed(0, last)
                .mapToObj(bar -> path.strategy(bar).text() + " " + path.position(bar))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void laterPricesNeverChangeEarlierChoices(int seed) {
        Study study = Study.builder()
                .rules("paper,macd:fast=2:signal=3")
                .windows("rolling:9,rolling:100,expanding:70")
                .acrossRules(true)
                .build();
        double[] prices = seed % 2 == 0 ? Samples.cents(seed, 800) : Samples.walk(seed, 800, 0);
        int cut = 200 + new Random(seed).nextInt(500);
        double[] wild = prices.clone();
        IntStream.range(cut, wild.length).forEach(bar -> wild[bar] *= bar % 7 == 0 ? 1e9 : 1);
        List<OutOfSample> known =
                study.run(Samples.monthly(Arrays.copyOf(prices, cut))).paths();
        for (double[] future : List.of(prices, wild)) {
            List<OutOfSample> all = study.run(Samples.monthly(future)).paths();
            for (int path = 0; path < known.size(); path++) {
                assertThat(decisions(all.get(path), known.get(path).bars()))
                        .isEqualTo(decisions(known.get(path), known.get(path).bars()));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void neitherThreadsNorTheKernelChangeAnything(Objective objective) {
        Study study = Study.builder()
                .rules("paper")
                .windows("rolling:700,rolling:128,expanding:9000")
                .objective(objective)
                .build();
        double[] prices = Samples.walk(7, 20_000, 0);
        // A crash and a halt test the bounds by which the vector kernel skips strategies.
        Arrays.fill(prices, 3000, 3900, prices[3000]);
        prices[12_000] *= 1e6;
        Series series = Samples.monthly(prices);
        try (Engine one = Engine.create(1, KernelMode.SCALAR);
                Engine many = Engine.create(5, KernelMode.AUTO)) {
            AssetResult expected = one.run(study, series);
            AssetResult found = many.run(study, series);
            assertThat(found.grid()).isEqualTo(expected.grid());
            for (int at = 0; at < expected.paths().size(); at++) {
                OutOfSample path = expected.paths().get(at);
                assertThat(found.paths().get(at).performance()).isEqualTo(path.performance());
                assertThat(decisions(found.paths().get(at), path.bars())).isEqualTo(decisions(path, path.bars()));
            }
        }
    }

    @Test
    void choosingAcrossRulesTakesTheBestOfAllAndTheShortestOfEquals() {
        Series series = Samples.monthly(Samples.walk(3, 400, 0.2));
        // d-sma at k is mom at k + 1, so the pool is mom at 1 to 7 under other names.
        OutOfSample pooled = Study.builder()
                .rules("mom,d-sma")
                .lookbacks("1-6")
                .windows("rolling:80")
                .acrossRules(true)
                .build()
                .run(series)
                .paths()
                .get(2);
        OutOfSample plain = Study.builder()
                .rules("mom")
                .lookbacks("1-7")
                .windows("rolling:80")
                .build()
                .run(series)
                .paths()
                .get(0);
        assertThat(pooled.rule()).isEqualTo("all");
        for (int bar = 0; bar <= plain.bars(); bar++) {
            int k = plain.strategy(bar).lookback();
            assertThat(pooled.strategy(bar).text()).isEqualTo(k == 1 ? "mom@1" : "d-sma@" + (k - 1));
        }
    }

    @Test
    void defaultWindowsShrinkToAThirdOfShortData() {
        assertThat(Study.builder()
                        .build()
                        .run(Samples.monthly(Samples.walk(1, 26 + 90, 0)))
                        .paths()
                        .get(0)
                        .window()
                        .text())
                .isEqualTo("rolling:30");
        assertThat(Study.builder()
                        .build()
                        .run(Samples.monthly(Samples.walk(1, 26 + 363, 0)))
                        .paths()
                        .get(1)
                        .window()
                        .text())
                .isEqualTo("expanding:120");
    }

    @Test
    void scaleOfPricesDoesNotMatter() {
        double[] prices = Samples.walk(5, 400, 0);
        Study study = Study.builder()
                .rules("p-ema:lambda=0.1,p-lma")
                .lookbacks("1-90")
                .build();
        assertThat(study.run(Samples.monthly(Arrays.stream(prices)
                                .map(price -> price * 0x1p950)
                                .toArray()))
                        .grid())
                .isEqualTo(study.run(Samples.monthly(prices)).grid());
    }

    @Test
    void theFirstFailureIsPassedOnAfterAllTasksHaveRun() {
        AtomicInteger ran = new AtomicInteger();
        try (Engine engine = Engine.create(3, KernelMode.SCALAR)) {
            assertThatThrownBy(() -> engine.forEach(50, task -> {
                        ran.incrementAndGet();
                        if (task % 10 == 7) {
                            throw new BadInputException("task " + task);
                        }
                    }))
                    .hasMessage("task 7");
        }
        assertThat(ran).hasValue(50);
    }

    @Test
    void refusesBadSeries() {
        assertThatThrownBy(() -> Samples.monthly(1, 0, 2))
                .hasMessage("test: the price 0.0 on 1900-02-28 is not above zero");
        assertThatThrownBy(() -> Series.of("x", new long[] {5, 5}, new double[] {1, 2}))
                .hasMessageContaining("dates must rise");
        assertThatThrownBy(() ->
                        Study.builder().windows("rolling:120").build().run(Samples.monthly(Samples.walk(1, 147, 0))))
                .hasMessageContaining("has 147, but needs 148");
    }

    @Test
    void quartilesInterpolateLinearly() {
        assertThat(Distribution.of(new double[] {4, -2, Double.NaN, 10, 0}))
                .isEqualTo(new Distribution(4, -2, -0.5, 2, 3, 5.5, 10, Math.sqrt(28), 0.5, -2, 7));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aCancelledViewStopsWithinOneAssetAndLeavesTheEngineUsable(int threads) {
        Series series = RandomWalks.one(1, 1000);
        Study study = Study.builder().build();
        AtomicInteger checks = new AtomicInteger();
        try (Engine engine = Engine.create(threads, KernelMode.SCALAR)) {
            List<GridScore> whole = engine.grid(study, series).grid();
            try (Engine view = engine.cancelledWhen(() -> checks.incrementAndGet() > 8)) {
                assertThatThrownBy(() -> view.run(study, series)).isInstanceOf(CancellationException.class);
            }
            assertThat(engine.run(study, series).grid()).isEqualTo(whole);
        }
    }
}
