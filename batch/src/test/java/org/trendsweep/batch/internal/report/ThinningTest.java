package org.trendsweep.batch.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ThinningTest {
    private static final int LENGTH = 100_000;

    private static double[] noise(int seed) {
        return new Random(seed).doubles(LENGTH).toArray();
    }

    @Test
    void keepsTheEndsAndEveryLoneExtremeOfEveryLine() {
        double[] one = noise(1);
        double[] other = noise(2);
        one[31_337] = 9;
        one[31_338] = -9;
        other[31_339] = 9;
        other[70_001] = -9;
        assertThat(Thinning.keep(LENGTH, List.of(() -> one, () -> other), 700))
                .hasSizeBetween(550, 700)
                .isSorted()
                .contains(0, 31_337, 31_338, 31_339, 70_001, LENGTH - 1);
    }

    @Test
    void keepsAllOfAShortLine() {
        assertThat(Thinning.keep(3, List.of(() -> new double[] {3, 1, 2}), 3)).containsExactly(0, 1, 2);
    }

    @Test
    void aGapHidesNoExtreme() {
        double[] line = noise(1);
        Arrays.fill(line, 0, 50_003, Double.NaN);
        line[50_004] = 9;
        assertThat(Thinning.keep(LENGTH, List.of(() -> line), 700)).contains(50_004);
    }

    @Test
    void theExtremesOutrankALimitThatIsTooLow() {
        assertThat(Thinning.keep(6, List.of(() -> new double[] {1, 9, 2, 3, 0, 4}), 2))
                .containsExactly(0, 1, 4, 5);
    }
}
