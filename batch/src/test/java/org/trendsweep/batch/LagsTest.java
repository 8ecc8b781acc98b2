package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.io.Panel;
import org.trendsweep.io.RuleFiles;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;

/** Autocorrelation by lag, and the weights that are fitted to it. */
class LagsTest extends Backtests {
    @TempDir
    Path folder;

    private static Job.Builder job(List<Series> panel, Study study) {
        return Job.builder(Panel.of(panel)).kind(JobKind.LAGS).study(study);
    }

    private static JobResult lags(List<Series> panel, Study.Builder study) {
        return job(panel, study.build()).build().run();
    }

    /** Assets whose shocks have this correlation, and whose returns repeat a share of the one 7 bars before. */
    private static List<Series> walks(int seed, int assets, double correlation, double echo) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] common =
                DoubleStream.generate(random::nextGaussian).limit(DAYS.size()).toArray();
        return IntStream.range(0, assets)
                .mapToObj(asset -> {
                    double[] returns = new double[common.length];
                    double[] prices = new double[common.length];
                    for (int bar = 0; bar < prices.length; bar++) {
                        returns[bar] = 0.01
                                        * (Math.sqrt(correlation) * common[bar]
                                                + Math.sqrt(1 - correlation) * random.nextGaussian())
                                + (bar < 7 ? 0 : echo * returns[bar - 7]);
                        prices[bar] = bar == 0 ? 100 : prices[bar - 1] * (1 + returns[bar]);
                    }
                    return Series.of("A" + asset, DAYS, prices);
                })
                .toList();
    }

    private static List<Row> outside(JobResult result) {
        return rows(result, "lags").stream()
                .filter(row -> Math.abs(row.number("autocorrelation")) > 1.96 * row.number("standard_error"))
                .toList();
    }

    @Test
    void aPlantedLagIsFound() {
        JobResult result = lags(walks(1, 20, 0, 0.1), Study.builder().lags(12));
        double[] expected = new double[12];
        expected[6] = 0.1;
        assertThat(result.table("lags").numbers("autocorrelation")).containsExactly(expected, within(0.025));
        assertThat(result.verdict()).contains("The clearest is lag 7", "unlikely to be luck");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.95})
    void onRandomWalksOneLagInTwentyIsOutsideItsBand(double correlation) {
        List<JobResult> results = IntStream.range(0, 40)
                .mapToObj(seed ->
                        lags(walks(seed, 10, correlation, 0), Study.builder().lags(50)))
                .toList();
        assertThat(results.stream().mapToInt(result -> outside(result).size()).sum() / 2000.0)
                .isBetween(0.035, 0.065);
        assertThat(results)
                .filteredOn(result -> result.verdict().contains("unlikely to be luck"))
                .hasSizeLessThanOrEqualTo(6);
    }

    /** The method as it is written, on assets with their own spans and holidays. */
    @Test
    void aRaggedPanelGivesTheLiteralMeansAndErrors() {
        LocalDate from = LocalDate.of(1998, 2, 1);
        List<Row> found = rows(lags(panel(), Study.builder().lags(9).volBars(20).from(from)), "lags");
        assertThat(found).hasSize(9);
        for (Row row : found) {
            int lag = (int) row.number("lag");
            Map<Long, DoubleSummaryStatistics> byDate = new TreeMap<>();
            for (Series series : panel()) {
                double[] z = standardised(series, 20);
                IntStream.range(Math.max(21 + lag, series.barsBefore(Times.of(from))), z.length)
                        .forEach(bar -> byDate.computeIfAbsent(series.time(bar), time -> new DoubleSummaryStatistics())
                                .accept(z[bar] * z[bar - lag]));
            }
            double count = byDate.values().stream()
                    .mapToLong(DoubleSummaryStatistics::getCount)
                    .sum();
            double mean = byDate.values().stream()
                            .mapToDouble(DoubleSummaryStatistics::getSum)
                            .sum()
                    / count;
            double squares = byDate.values().stream()
                    .mapToDouble(date -> Math.pow(date.getSum() - mean * (double) date.getCount(), 2))
                    .sum();
            assertThat(row.number("autocorrelation")).isCloseTo(mean, within(1e-12));
            assertThat(row.number("standard_error"))
                    .isCloseTo(Math.sqrt(squares * byDate.size() / (byDate.size() - 1)) / count, within(1e-12));
        }
    }

    private static double[] standardised(Series series, int centre) {
        double[] z = new double[series.size()];
        for (int bar = centre + 1; bar < z.length; bar++) {
            double squares = 0;
            double mass = 0;
            for (int earlier = 1; earlier < bar; earlier++) {
                double weight = Math.pow(centre / (centre + 1.0), bar - 1 - earlier);
                squares += weight * Math.pow(series.totalReturn(earlier) - series.riskFree(earlier), 2);
                mass += weight;
            }
            z[bar] = Math.max(
                    -5, Math.min(5, (series.totalReturn(bar) - series.riskFree(bar)) / Math.sqrt(squares / mass)));
        }
        return z;
    }

    @Test
    void fittedWeightsAreMeansOfNeighboursAndGainsAreProducts() {
        JobResult result = lags(panel(), Study.builder().lags(5).strategy("mom@4,mom@16"));
        double[] c = result.table("lags").numbers("autocorrelation");
        assertThat(result.table("lags").numbers("fitted_weight"))
                .containsExactly(
                        new double[] {
                            c[0],
                            (c[1] + c[2]) / 2,
                            (c[1] + c[2] + c[3]) / 3,
                            (c[2] + c[3] + c[4]) / 3,
                            (c[3] + c[4]) / 2
                        },
                        within(1e-14));
        assertThat(result.table("gains").numbers("gain"))
                .containsExactly(
                        new double[] {
                            c[0] / 2, c[1] / 2, c[2] / 2, c[3] / 2, 0, c[0] / 4, c[1] / 4, c[2] / 4, c[3] / 4, c[4] / 4
                        },
                        within(1e-14));
    }

    @Test
    void noFigureDependsOnThreads() {
        Job.Builder job = job(
                walks(2, 70, 0.3, 0), Study.builder().lags(90).strategy("sma20").build());
        try (Engine one = Engine.create(1, KernelMode.SCALAR);
                Engine three = Engine.create(3, KernelMode.AUTO)) {
            assertThat(job.build().run(one, (done, total) -> {}).report())
                    .isEqualTo(job.build().run(three, (done, total) -> {}).report());
        }
    }

    @Test
    void tooFewBarsAreAnErrorThatSaysHowManyLagsWouldDo() {
        // 100 prices give 99 returns, of which the volatility takes 60.
        List<Series> asset = List.of(RandomWalks.one(1, 100));
        assertThat(lags(asset, Study.builder().lags(9)).table("lags").size()).isEqualTo(9);
        for (int lags : new int[] {10, 100_000}) {
            assertThatThrownBy(() -> lags(asset, Study.builder().lags(lags)))
                    .hasMessageContainingAll("too few bars", "9 or fewer");
        }
        assertThatThrownBy(() ->
                        lags(List.of(RandomWalks.one(1, 50)), Study.builder().lags(2)))
                .hasMessageContainingAll("too few bars", "60 returns");
        assertThatThrownBy(() -> lags(asset, Study.builder())).hasMessageContaining("the longest lag");
        assertThat(lags(
                                List.of(asset.get(0), RandomWalks.one(2, 50)),
                                Study.builder().lags(2))
                        .table("assets")
                        .texts("status"))
                .containsExactly("ok", "skipped");
    }

    @Test
    void averagedPricesGetTheirWarning() {
        double[] prices = RandomWalks.one(1, 5 * DAYS.size()).prices();
        JobResult result = lags(
                closes(IntStream.range(0, DAYS.size())
                        .mapToDouble(bar ->
                                Arrays.stream(prices, 5 * bar, 5 * bar + 5).sum())
                        .toArray()),
                Study.builder().lags(3));
        assertThat(result.table("warnings").texts("kind")).contains("smoothed");
        assertThat(result.verdict()).contains("look averaged or stale");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "@1:hold=3", "@1+trend:m=1@5"})
    void aStudyOfTheFittedDatesGetsAWarningAndALaterOneNone(String ending) {
        Path file = folder.resolve("fitted.csv");
        JobResult fit =
                lags(before(panel(), LocalDate.of(2000, 1, 1)), Study.builder().lags(10));
        LocalDate after = fit.saveWeights(file).orElseThrow();
        assertThat(after).isEqualTo("2000-01-01");
        assertThat(RuleFiles.strategy("log-file:" + file).weights())
                .containsExactly(fit.table("lags").numbers("fitted_weight"), within(1e-15));
        Study.Builder study = Study.builder().strategy(RuleFiles.strategies("log-file:" + file + ending));
        assertThat(backtest(panel(), study.from(after.minusDays(1))).verdict())
                .contains("fitted on some of these same dates");
        assertThat(backtest(panel(), study.from(after)).warnings()).noneMatch(warning -> warning.contains("fitted"));
        Study sweep = Study.builder()
                .rules(RuleFiles.rules("mom,log-file:" + file + ending))
                .build();
        assertThat(Job.builder(Panel.of(panel()))
                        .kind(JobKind.GRID)
                        .study(sweep)
                        .build()
                        .run()
                        .table("warnings")
                        .texts("kind"))
                .contains("fitted");
    }

    @Test
    void weightsOfOtherBarsGetAWarningAlsoAfterASpreadsheet() throws IOException {
        Path file = Files.writeString(
                folder.resolve("w.csv"),
                "WEIGHT FITTED ON MONTHLY BARS FROM 1970-01-31 TO 1979-12-31;Lag\n0,2;1\n0,1;2\n");
        assertThat(RuleFiles.strategy("log-file:" + file).weights()).containsExactly(0.2, 0.1);
        assertThat(backtest(panel(), Study.builder().strategy(RuleFiles.strategies("log-file:" + file)))
                        .warnings())
                .anyMatch(warning -> warning.contains("fitted on monthly bars, but these are daily"));
    }

    @Test
    void savingReplacesOnlyFittedWeights() throws IOException {
        JobResult fit = lags(panel(), Study.builder().lags(3));
        Path mine = Files.writeString(folder.resolve("mine.csv"), "lag,weight\n1,1\n");
        assertThatThrownBy(() -> fit.saveWeights(mine)).hasMessageContaining("would be replaced");
        assertThat(mine).hasContent("lag,weight\n1,1\n");
        assertThatThrownBy(() -> fit.saveWeights(folder.resolve("a,b.csv"))).hasMessageContaining("cannot name");
        assertThat(fit.saveWeights(folder.resolve("new/w.csv")))
                .isEqualTo(fit.saveWeights(folder.resolve("new/w.csv")));
    }
}
