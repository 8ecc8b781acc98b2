package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.Kernels;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.stats.Grid;
import org.trendsweep.sweep.internal.support.Times;

/** Every statistic of a grid's strategies, and their halves, against plain loops over {@link Literal}'s positions. */
class GridStatisticsTest {
    private static final String RULES = "p-sma,p-sma:band=0.02,0.9:hold=3,dcm:ma=sma:s=1..9";

    /** The scored bars end within the first word, at a word's end, within a later one, and beyond the length at which a grid changes its way. */
    @ParameterizedTest
    @CsvSource({"9, false, false", "128, true, false", "1000, false, true", "1024, true, true", "33000, false, true"})
    void agreeWithPlainLoops(int bars, boolean shortSelling, boolean sized) {
        Series series = Series.of(
                "test",
                LongStream.range(0, 41 + bars).map(day -> day * Times.DAY).toArray(),
                Samples.cents(bars, 41 + bars));
        Study.Builder builder = Study.builder()
                .rules(bars > 9999 ? "p-sma:hold=3" : RULES)
                .lookbacks("2-40")
                .shortSelling(shortSelling)
                .stats(true);
        Study study = (sized ? builder.targetVol(0.2).maxLeverage(3) : builder).build();
        Grid walked = (Grid) study.run(series).grid();
        for (KernelMode mode : List.of(KernelMode.AUTO, KernelMode.SCALAR)) {
            try (Engine engine = Engine.create(2, mode)) {
                AssetResult result = engine.grid(study, series);
                assertThat(result.statistics())
                        .hasSameSizeAs(study.strategies())
                        .isEqualTo(walked.statistics());
                for (int row = 0; row < walked.size(); row += 7) {
                    assertPlain(study, series, ((Grid) result.grid()), row);
                    assertThat(walked.firstHalf(row)).isEqualTo(((Grid) result.grid()).firstHalf(row));
                }
            }
        }
    }

    private static void assertPlain(Study study, Series series, Grid grid, int row) {
        int first = study.firstScoredBar(0);
        int bars = series.size() - first;
        Strategy strategy = grid.get(row).strategy();
        int[] sides = new Literal(strategy.rule().text()).positions(study, series, strategy.lookback(), first);
        Sample sample = new Sample(study, series, 2, "the test", new Workers(1, Kernels.select(KernelMode.SCALAR)));
        double[] excess = new double[bars];
        double held = 0, traded = 0, invested = 0, wealth = 1, peak = 1, drawdown = 0;
        for (int bar = 0; bar < bars; bar++) {
            double now = sides[bar] * sample.model().target().size(bar);
            excess[bar] = now * series.totalReturn(first + bar) - study.cost() * Math.abs(now - held);
            traded += Math.abs(now - held);
            invested += now == 0 ? 0 : 1;
            wealth *= 1 + excess[bar];
            peak = Math.max(peak, wealth);
            drawdown = Math.max(drawdown, 1 - wealth / peak);
            held = now;
        }
        double perYear = series.periodsPerYear(first);
        double root = Math.sqrt(perYear);
        Performance found = grid.statistics().get(row);
        assertThat(new double[] {
                    found.mean(),
                    found.stdev(),
                    found.min(),
                    found.max(),
                    found.sharpe(),
                    found.maxDrawdown(),
                    found.exposure(),
                    Math.log1p(found.cagr()),
                    grid.turnover(row)
                })
                .as(strategy.text())
                .containsExactly(
                        new double[] {
                            Literal.mean(excess),
                            Literal.stdev(excess),
                            Arrays.stream(excess).min().orElseThrow(),
                            Arrays.stream(excess).max().orElseThrow(),
                            root * Literal.score(excess, Objective.SHARPE),
                            drawdown,
                            invested / bars,
                            Math.log(wealth) * (bars > 365 ? 365.25 : 365) / bars,
                            traded * perYear / bars
                        },
                        within(1e-9));
        assertThat(grid.firstHalf(row))
                .isCloseTo(root * Literal.score(Arrays.copyOf(excess, bars / 2), Objective.SHARPE), within(1e-5));
        assertThat(grid.secondHalf(row))
                .isCloseTo(
                        root * Literal.score(Arrays.copyOfRange(excess, bars / 2, bars), Objective.SHARPE),
                        within(1e-5));
    }

    @Test
    void areLeftOutUnlessAskedFor() {
        assertThat(Study.builder()
                        .build()
                        .run(Samples.monthly(Samples.walk(1, 200, 0)))
                        .statistics())
                .isEmpty();
    }
}
