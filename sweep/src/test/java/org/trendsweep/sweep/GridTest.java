package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.kernel.KernelMode;

/** A grid shares work between strategies, which a walk does not. Their scores must be the same to the bit. */
class GridTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "paper",
                "dcm:ma=sma:s=0..12",
                "dcm:ma=lma:s=1..9,mom,dcm:ma=rema:lambda=0.9:s=3..11",
                "dcm:ma=ema:lambda=0.9:s=1..9",
                "dcm:ma=ema:lambda=0.3:s=20..29",
                "dcm:ma=tma:s=1..9",
                "dcm:ma=ewma:s=1..9",
                "dcm:ma=dema:s=1..9",
                "dcm:ma=sma:s=0..12:hold=1,7,mom,dcm:ma=sma:s=0..12:confirm=3",
                "dcm:ma=lma:s=1..12:band=0,0.01:hold=3",
                "dcm:ma=ewma:s=1..9:band=0.02"
            })
    void aGridScoresAsAWalkDoes(String rules) {
        for (int seed = 0; seed < 4; seed++) {
            // The scored bars of these end just before, at and just after the end of a word.
            int bars = 62 + 640 + seed;
            Series series = Samples.monthly(seed % 2 == 0 ? Samples.cents(seed, bars) : Samples.walk(seed, bars, 0));
            Study study = Study.builder()
                    .rules(rules)
                    .lookbacks("1-40,55,62")
                    .shortSelling(seed > 1)
                    .build();
            List<GridScore> expected = study.run(series).grid();
            for (KernelMode mode : List.of(KernelMode.AUTO, KernelMode.SCALAR)) {
                try (Engine engine = Engine.create(2, mode)) {
                    assertThat(engine.grid(study, series).grid()).isEqualTo(expected);
                }
            }
        }
    }

    /** Strategies are summed in blocks of 256, and their words are compared 64 at a time. */
    @ParameterizedTest
    @ValueSource(ints = {64 * 64, 64 * 64 + 1, 130 * 64 + 7})
    void soDoesALargeGridOfALongSeries(int scoredBars) {
        Series series = Samples.monthly(Samples.cents(scoredBars, 301 + scoredBars));
        Study study = Study.builder().rules("p-sma,mom").lookbacks("1-300").build();
        List<GridScore> expected = study.run(series).grid();
        assertThat(expected.get(0).bars()).isEqualTo(scoredBars);
        for (KernelMode mode : List.of(KernelMode.AUTO, KernelMode.SCALAR)) {
            try (Engine engine = Engine.create(1, mode)) {
                assertThat(engine.grid(study, series).grid()).isEqualTo(expected);
            }
        }
    }

    @Test
    void crossoversOfOneKindShareTheirAverages() {
        Study study = Study.builder()
                .rules("dcm:ma=sma:s=1..9,dcm:ma=dema:s=1..2")
                .lookbacks("1-40")
                .build();
        assertThat(study.plan().bundles())
                .extracting(bundle -> bundle.variants().get(0).places().length)
                .containsExactly(9 * 35, 39, 38);
    }
}
