package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Weighting;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** The weights of a portfolio's assets, and its scaling as a whole, against hand arithmetic. */
class PortfolioSharesTest {
    private static final Map<String, String> GROUPS = Map.of("A", "pair", "B", "pair", "C", "alone");

    /** Prices that rise by 1%, 2% and 6% a month, and so are always held. */
    private static List<Series> rising() {
        return Map.of("A", 1.01, "B", 1.02, "C", 1.06).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(asset -> Series.of(
                        asset.getKey(),
                        MadeUpJobs.monthEnds(6),
                        DoubleStream.iterate(1, price -> price * asset.getValue())
                                .limit(6)
                                .toArray()))
                .toList();
    }

    private static Study.Builder held() {
        return Study.builder().rules("mom@1").select(Select.AVERAGE).cost(0);
    }

    private static JobResult run(Study.Builder study, List<Series> panel) {
        return Job.builder(Panel.of(panel)).study(study.build()).build().run();
    }

    private static Study.Builder weighted(Map<String, Double> weights) {
        return held().weighting(Weighting.COLUMN).assetInfo(AssetInfo.of(Map.of(), Map.of(), weights));
    }

    private static void assertEarns(Study.Builder study, double monthly) {
        JobResult result = run(study, rising());
        double[] expected = {monthly, monthly, monthly, monthly};
        assertThat(result.table("portfolio_paths").numbers("return")).containsExactly(expected, within(1e-12));
        assertThat(result.table("portfolio_paths").numbers("hold_return")).containsExactly(expected, within(1e-12));
    }

    @Test
    void weightsShareTheCapital() {
        assertEarns(held(), 0.03);
        assertEarns(
                held().weighting(Weighting.GROUP).assetInfo(AssetInfo.of(Map.of(), GROUPS)),
                0.01 / 4 + 0.02 / 4 + 0.06 / 2);
        assertEarns(weighted(Map.of("A", 30.0, "B", 0.0, "C", 10.0)), 0.01 * 3 / 4 + 0.06 / 4);
    }

    /** The grid of portfolios is summed in a pass of its own. */
    @Test
    void theGridOfPortfoliosHasTheSameWeights() {
        List<Series> panel = RandomWalks.of(3, 300);
        Study.Builder study =
                weighted(Map.of("A0", 5.0, "A1", 0.5, "A2", 2.0)).rules("mom@9").cost(0.001);
        JobResult result = run(study, panel);
        for (String column : List.of("sharpe", "hold_sharpe", "volatility")) {
            assertThat(MadeUpJobs.first(result, "portfolio_grid", column))
                    .isCloseTo(MadeUpJobs.first(result, "portfolio", column), within(1e-9));
        }
    }

    @Test
    void aWeightThatIsMissingOrNegativeIsRefused() {
        assertThatThrownBy(() -> run(weighted(Map.of("A", 1.0, "B", 1.0)), rising()))
                .hasMessageContaining("has none for C");
        assertThatThrownBy(() -> run(weighted(Map.of("A", 1.0, "B", -1.0, "C", 1.0)), rising()))
                .hasMessageContaining("the weight of B is -1");
        assertThatThrownBy(() -> run(weighted(Map.of("A", 0.0, "B", 0.0, "C", 0.0)), rising()))
                .hasMessageContaining("would hold nothing");
        assertThatThrownBy(() -> run(held().weighting(Weighting.GROUP), rising()))
                .hasMessageContaining("with a column 'group'");
    }

    /** Returns of 2% a month have a root mean square of 2%, so a target of 1% a month halves them. */
    @Test
    void aScaleIsTheTargetOverThePastVolatility() {
        Series steady = Series.of(
                "A",
                MadeUpJobs.monthEnds(60),
                DoubleStream.iterate(1, price -> price * 1.02).limit(60).toArray());
        ResultTable paths =
                run(held().portfolioVol(0.01 * Math.sqrt(12)), List.of(steady)).table("portfolio_paths");
        for (String column : List.of("return", "hold_return")) {
            assertThat(Arrays.stream(paths.numbers(column)).boxed())
                    .isNotEmpty()
                    .allSatisfy(value -> assertThat(value).isCloseTo(0.01, within(1e-12)));
        }
    }

    /** Sixteen independent assets with 19% each make a portfolio with a quarter of that. */
    @Test
    void aScaledPortfolioHasAboutItsTargetAndSaysSo() {
        List<Series> panel = RandomWalks.of(16, 3000);
        Study.Builder study = held().rules("mom@50").shortSelling(true);
        assertThat(MadeUpJobs.first(run(study, panel), "portfolio", "volatility"))
                .isCloseTo(0.012 * Math.sqrt(261) / 4, within(0.003));
        assertThat(MadeUpJobs.first(run(study.portfolioVol(0.1), panel), "portfolio", "volatility"))
                .isCloseTo(0.1, within(0.005));
    }
}
