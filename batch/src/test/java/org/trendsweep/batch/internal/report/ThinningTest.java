package org.trendsweep.batch.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void keepsTheEndsAndEveryLoneExtreme() {
        double[] values = new Random(1).doubles(100_000).toArray();
        values[31_337] = 9;
        values[31_338] = -9;
        assertThat(Thinning.keep(values))
                .hasSizeLessThanOrEqualTo(702)
                .isSorted()
                .contains(0, 31_337, 31_338, 99_999);
        assertThat(Thinning.keep(new double[] {3, 1, 2})).containsExactly(0, 1, 2);
    }
}
