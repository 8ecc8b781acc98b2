package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** What is said of a portfolio's skill. */
class PortfolioVerdictsTest {
    private static final Series DAYS = RandomWalks.one(0, 400);

    /** Six assets, half of whose variance is common, with this daily drift and this autocorrelation in the common part. */
    private static Panel correlated(int seed, double drift, double autocorrelation) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[][] prices = new double[6][DAYS.size()];
        double common = 0;
        for (int bar = 0; bar < DAYS.size(); bar++) {
            common = autocorrelation * common + random.nextGaussian();
            for (int asset = 0; asset < prices.length; asset++) {
                prices[asset][bar] = bar == 0
                        ? 100
                        : prices[asset][bar - 1] * (1 + drift + 0.003 * (asset + 1) * (common + random.nextGaussian()));
            }
        }
        return Panel.of(IntStream.range(0, prices.length)
                .mapToObj(asset -> DAYS.withPrices("A" + asset, prices[asset]))
                .toList());
    }

    private static Study.Builder study() {
        return Study.builder()
                .rules("mom")
                .lookbacks("1-20")
                .cost(0)
                .shortSelling(true)
                .targetVol(0.2)
                .volBars(15)
                .select(Select.AVERAGE);
    }

    private static long rejections(int panels, Benchmark benchmark, double drift, double autocorrelation) {
        Study study = study().benchmark(benchmark).build();
        try (Engine engine = Engine.create()) {
            return IntStream.range(0, panels)
                    .filter(seed -> Job.builder(correlated(seed, drift, autocorrelation))
                                    .kind(JobKind.SNOOP)
                                    .study(study)
                                    .snoop(new SnoopOptions(199, seed, 0, true, 0.05))
                                    .build()
                                    .run(engine, (done, total) -> {})
                                    .table("portfolio_snoop")
                                    .numbers("spa_p")[0]
                            <= 0.05)
                    .count();
        }
    }

    @ParameterizedTest
    @EnumSource(Benchmark.class)
    @Tag("slow")
    void spaRejectsAtMostEightInAHundredPortfoliosOfRandomWalks(Benchmark benchmark) {
        assertThat(rejections(300, benchmark, 0, 0)).isLessThanOrEqualTo(24);
    }

    @ParameterizedTest
    @EnumSource(Benchmark.class)
    void spaFindsARealTrend(Benchmark benchmark) {
        assertThat(rejections(10, benchmark, 0, 0.5)).isGreaterThanOrEqualTo(9);
    }

    @Test
    void aRisingMarketBeatsCashButNotHolding() {
        assertThat(rejections(10, Benchmark.CASH, 0.006, 0)).isEqualTo(10);
        assertThat(rejections(10, Benchmark.HOLD, 0.006, 0)).isZero();
        assertThat(run(study().benchmark(Benchmark.CASH), 0.006, 0).verdict())
                .contains("1 of 1 test beat cash", "unlikely to be luck");
        assertThat(run(study(), 0.006, 0).verdict())
                .contains("buy-and-hold's Sharpe ratio")
                .doesNotContain("unlikely to be luck");
    }

    private static JobResult run(Study.Builder study, double drift, double autocorrelation) {
        return Job.builder(correlated(3, drift, autocorrelation))
                .study(study.build())
                .build()
                .run();
    }

    @ParameterizedTest
    @EnumSource(Benchmark.class)
    void theLeadIsGoneAtTheCostThatTheVerdictNames(Benchmark benchmark) {
        Matcher named = Pattern.compile("vanish at a cost of ([\\d.]+)%")
                .matcher(run(study().benchmark(benchmark).cost(0.0005), 0.002, 0.6)
                        .verdict());
        assertThat(named.find()).isTrue();
        ResultTable even = run(study().cost(Double.parseDouble(named.group(1)) / 100), 0.002, 0.6)
                .table("portfolio");
        assertThat(even.numbers("hold_sharpe")[0]).isGreaterThan(0.1);
        assertThat(even.numbers("sharpe")[0])
                .isCloseTo(benchmark == Benchmark.CASH ? 0 : even.numbers("hold_sharpe")[0], within(0.005));
    }
}
