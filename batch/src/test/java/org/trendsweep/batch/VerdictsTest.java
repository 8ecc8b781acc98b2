package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.support.Times;

/** What a verdict claims, and what it says that it cannot know. */
class VerdictsTest extends MadeUpJobs {
    private static Series walk(String name, int months, double drift, long seed) {
        Random random = new Random(seed);
        double[] prices = new double[months];
        prices[0] = 100;
        for (int bar = 1; bar < months; bar++) {
            prices[bar] = prices[bar - 1] * (1 + drift + 0.04 * random.nextGaussian());
        }
        return monthly(name, prices);
    }

    private static Series monthly(String name, double[] prices) {
        return Series.of(
                name, monthEnds(prices.length).stream().mapToLong(Times::of).toArray(), prices, Frequency.MONTHLY);
    }

    private static List<Series> walks(int count, double drift) {
        return IntStream.range(0, count)
                .mapToObj(asset -> walk("A" + asset, 300, drift, asset))
                .toList();
    }

    private static JobResult study(List<Series> series, UnaryOperator<Job.Builder> options) {
        try (Panel panel = Panel.of(series)) {
            return options.apply(Job.builder(panel)
                            .study(momentum()
                                    .lookbacks("1-6")
                                    .windows("rolling:24")
                                    .build()))
                    .build()
                    .run();
        }
    }

    @Test
    void everyPValueNamesItsBenchmark() {
        List<Series> rising = walks(1, 0.02);
        Study.Builder study = momentum().lookbacks("1-6").windows("rolling:24");
        assertThat(study(
                                rising,
                                job -> job.study(study.benchmark(Benchmark.CASH).build()))
                        .verdict())
                .contains(
                        "where buy-and-hold had", "Its lead over cash is unlikely to be luck (p < 0.001 against cash");
        assertThat(study(rising, job -> job.kind(JobKind.SNOOP)).verdict())
                .containsPattern("naive p-value of [\\d.]+ against buy-and-hold");
    }

    @Test
    void sittingOutAFallIsNoSkill() {
        JobResult result = study(walks(12, -0.012), job -> job);
        assertThat(first(result, "portfolio", "p_value")).isLessThan(0.05);
        assertThat(result.verdict())
                .contains("cash beat buy-and-hold", "did not beat cash")
                .doesNotContain("unlikely to be luck");
    }

    @Test
    void aRuleThatAlsoBeatsCashKeepsItsClaim() {
        // Ten months up by 2%, then ten down by 3%.
        double[] prices = new double[300];
        prices[0] = 100;
        for (int bar = 1; bar < prices.length; bar++) {
            prices[bar] = prices[bar - 1] * (bar / 10 % 2 == 0 ? 1.02 : 0.97);
        }
        assertThat(study(List.of(monthly("waves", prices)), job -> job).verdict())
                .contains("must beat cash too", "unlikely to be luck");
    }

    @Test
    void tooFewResamplesForThePanelAreNamedWithTheNumberThatWouldDo() {

        JobResult few = study(walks(5, 0), job -> job.snoop(new SnoopOptions(1000, 1, 0, true, 0.001)));
        assertThat(few.warnings()).singleElement().asString().contains("among 5 assets", "0.1% level", "5000 or more");
        assertThat(few.verdict()).contains("At the 0.1% level");
        assertThat(study(walks(5, 0), job -> job.snoop(new SnoopOptions(1000, 1, 0, true, 0.005)))
                        .warnings())
                .isEmpty();
    }

    @Test
    void theDeflatedSharpeRatioReadsAsAProbabilityOfBeingAboveZero() {
        assertThat(study(walks(1, 0.01), job -> job.kind(JobKind.SNOOP)).verdict())
                .contains("The probability that the highest Sharpe ratio is truly above zero", "is over 99%");
    }

    @Test
    void onlyAPanelOfSurvivorsIsCalledBiased() {
        JobResult survivors = study(walks(3, 0.01), job -> job);
        assertThat(List.of(survivors.verdict(), survivors.text(), survivors.report()))
                .allMatch(text -> text.contains("survivorship"));
        assertThat(study(List.of(walk("lives", 300, 0, 1), walk("dies", 200, 0, 2)), job -> job)
                        .verdict())
                .doesNotContain("survivorship");
    }

    @Test
    void theCaveatOnSmoothPricesStandsBesideTheVerdictUntilTradesAreDelayed() {
        double[] steps = walk("steps", 1204, 0, 5).prices();
        List<Series> averages = List.of(monthly(
                "A",
                IntStream.range(0, 1200)
                        .mapToDouble(bar -> Arrays.stream(steps, bar, bar + 4).sum())
                        .toArray()));
        assertThat(study(averages, job -> job).verdict()).contains("averaged or stale", "delay");
        assertThat(study(averages, job -> job.study(momentum().delay(1).build()))
                        .verdict())
                .doesNotContain("averaged");
    }
}
