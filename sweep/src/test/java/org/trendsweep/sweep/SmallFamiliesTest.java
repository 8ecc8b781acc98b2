package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;

/** Rules of few lookbacks share a pass, and each must still give what it gives alone. */
class SmallFamiliesTest {
    private static Study.Builder study(String lookbacks) {
        // The start is fixed, since a rule alone may need a shorter warm-up.
        return Study.builder()
                .lookbacks(lookbacks)
                .from(Times.date(SERIES.time(90)))
                .windows("rolling:70,expanding:30")
                .delay(1);
    }

    private static final Series SERIES = RandomWalks.one(3, 700);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p-ema:lambda=0.1..0.9/0.2,mom,dcm:ma=sma:s=1..3 | 12",
                "p-ema:lambda=0.5..0.7/0.1:band=0..0.02/0.01:hold=3 | 5,9",
                "macd:fast=3..5:signal=4..5,p-sma,dcm:ma=ewma:s=1..3 | 20",
                "dcm:ma=ewma:s=1..3:band=0.002 | 20",
                "p-ema:lambda=0.5..1/0.1:band=0..0.02/0.01,dcm:ma=ema:lambda=0.01..0.91/0.3:s=4:band=0..0.02/0.01 | 80"
            })
    void eachRuleGivesWhatItGivesAlone(String rules, String lookbacks) {
        Study together = study(lookbacks).rules(rules).build();
        try (Engine engine = Engine.create(2, KernelMode.AUTO)) {
            List<GridScore> scores = new ArrayList<>();
            List<OutOfSample> paths = new ArrayList<>();
            for (Rule rule : together.rules()) {
                AssetResult alone =
                        engine.run(study(lookbacks).rules(rule.text()).build(), SERIES);
                scores.addAll(alone.grid());
                paths.addAll(alone.paths());
            }
            AssetResult result = engine.run(together, SERIES);

            assertThat(together.plan().families())
                    .anyMatch(bundle -> bundle.variants().stream().anyMatch(variant -> variant.firstRow() > 0));
            assertThat(figures(engine.grid(together, SERIES).grid())).isEqualTo(figures(scores));
            assertThat(figures(result.grid())).isEqualTo(figures(scores));
            assertThat(result.paths().stream().map(OutOfSample::performance))
                    .containsExactlyElementsOf(
                            paths.stream().map(OutOfSample::performance).toList());
        }
    }

    private static List<String> figures(List<GridScore> scores) {
        return scores.stream()
                .map(score -> score.strategy().text() + " " + score.sharpe() + " " + score.trades())
                .toList();
    }

    @Test
    void manyRulesAtOneLookbackTakeFewPasses() {
        Study study = Study.builder()
                .rules("p-ema:lambda=0.005..1/0.005")
                .lookbacks("10")
                .build();
        assertThat(study.plan().families())
                .extracting(bundle -> bundle.variants().size())
                .containsExactly(96, 96, 8);
        assertThat(study.plan().bundles())
                .flatExtracting(bundle -> bundle.variants())
                .extracting(variant -> variant.places().length)
                .containsExactly(96, 96, 8);
    }
}
