package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trendsweep.kernel.KernelMode;

/** The vector kernel skips the strategies that cannot lead. The scalar kernel skips none, and must make the same choices. */
class ContendersTest {
    /** Where only the scalar kernel can run there is nothing to compare, and the tests count as skipped, not as passed. */
    @BeforeAll
    static void needsTheVectorKernel() {
        try (Engine engine = Engine.create(1, KernelMode.VECTOR)) {
            assertThat(engine.kernel().isVector()).isTrue();
        } catch (BadInputException e) {
            assertThat(Boolean.getBoolean("trendsweep.noSkips"))
                    .as(e.getMessage())
                    .isFalse();
            Assumptions.abort(e.getMessage());
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 72);
    }

    /** Plain walks, ties and halts, a fall that keeps every rule in cash, and moves of wildly different sizes. */
    private static double[] prices(int seed, Random random) {
        int bars = 700 + random.nextInt(900);
        double[] prices = seed % 4 == 1 ? Samples.cents(seed, bars) : Samples.walk(seed, bars, 0.2);
        for (int bar = 300; seed % 4 == 2 && bar < 650; bar++) {
            prices[bar] = prices[bar - 1] * (seed % 8 == 2 ? 0.999 : 1.001);
        }
        for (int jump = 0; seed % 4 == 3 && jump < 3; jump++) {
            double factor = Math.pow(10, random.nextInt(13) - 6);
            for (int bar = random.nextInt(bars); bar < bars; bar++) {
                prices[bar] *= factor;
            }
        }
        return prices;
    }

    private static List<int[]> choices(Study study, Series series, KernelMode mode) {
        try (Engine engine = Engine.create(1, mode)) {
            return engine.run(study, series).paths().stream()
                    .map(path -> IntStream.rangeClosed(0, path.bars())
                            .map(bar -> path.strategy(bar).lookback())
                            .toArray())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void skippingStrategiesChangesNoChoice(int seed) {
        Random random = new Random(7919L * seed + 1_000_003);
        Series series = Samples.monthly(prices(seed, random));
        Study.Builder study = Study.builder()
                .rules("mom,p-sma")
                .lookbacks(random.nextBoolean() ? "1-24" : "30-60")
                .windows("rolling:" + (64 + seed % 3) + ",rolling:" + (127 + random.nextInt(400)) + ",expanding:"
                        + (2 + random.nextInt(130)))
                .objective(List.of(Objective.values()).get(seed / 4 % 3))
                .cost(List.of(0.0, 0.001, 0.05).get(random.nextInt(3)))
                .shortSelling(random.nextBoolean());
        assertSameChoices(study.build(), series);
        assertSameChoices(
                study.targetVol(0.4)
                        .volBars(List.of(2, 12, 60).get(seed % 3))
                        .maxLeverage(1e6)
                        .build(),
                series);
    }

    /** A rolling window's first word looks one word before the first bar, where a row's neighbour in memory has its last bars. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aSeriesThatFillsItsLastWordChangesNoEarlyChoice(int seed) {
        assertSameChoices(
                Study.builder()
                        .rules("mom")
                        .windows("rolling:" + (1320 + seed % 20))
                        .objective(List.of(Objective.values()).get(seed % 3))
                        .build(),
                Samples.monthly(Samples.walk(seed, 25 + 1535, 0.2)));
    }

    private static void assertSameChoices(Study study, Series series) {
        assertThat(choices(study, series, KernelMode.VECTOR))
                .containsExactlyElementsOf(choices(study, series, KernelMode.SCALAR));
    }
}
