package org.trendsweep.io.internal.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;

class LentAssetsTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1000})
    void aBorrowerThatTakesClosesOrIsInterruptedLeavesThemForTheNext(long memory) {
        Series plain = Series.of("a", new long[] {5, 9, 20}, new double[] {1, 2, 1.5}, Frequency.MONTHLY);
        Series resampled = plain.resampledFrom(plain);
        Asset asset =
                new Asset("a", "a.csv", "close", "price", Optional.of(resampled), "", 3, "", "", 1, 1.5, 0, List.of());
        try (BuiltAssets built = new BuiltAssets(1, true, memory)) {
            built.keep(0, asset);
            Asset taken;
            Thread.currentThread().interrupt();
            try (BuiltAssets lent = built.lend(false, OptionNames.JAVA)) {
                lent.keep(0, lent.peek(0));
                taken = lent.take(0);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            assertThat(taken.require()).usingRecursiveComparison().isEqualTo(plain);
            assertThat(built.lend(true, OptionNames.JAVA).take(0).require())
                    .usingRecursiveComparison()
                    .isEqualTo(resampled);
        }
    }
}
