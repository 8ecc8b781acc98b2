package org.trendsweep.io.internal.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;

class BuiltAssetsTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 100, 1000})
    void anAssetComesBackWholeFromMemoryOrDisk(long memory) {
        Series plain = Series.of("a", new long[] {5, 9, 20}, new double[] {1, 2, 1.5}, Frequency.MONTHLY);
        double[] returns = {0, 0.25, -0.5};
        double[] rates = {0.01, 0.02, 0.03};
        double[] opens = {0.75, 1.25, 1.75};
        List<Asset> assets = Stream.of(
                        plain,
                        plain.withTotalReturns(returns),
                        plain.withRiskFree(rates),
                        plain.resampledFrom(plain.withRiskFree(rates)),
                        plain.withTotalReturns(returns).withRiskFree(rates),
                        plain.withOpens(opens),
                        plain.withOpens(opens).withTotalReturns(returns).withRiskFree(rates))
                .map(series -> new Asset(
                        "a",
                        "a.csv",
                        "close",
                        "price",
                        Optional.of(series),
                        "",
                        3,
                        "first",
                        "last",
                        1,
                        1.5,
                        2,
                        List.of("stale")))
                .toList();
        try (BuiltAssets built = new BuiltAssets(assets.size(), true, memory)) {
            for (int index = 0; index < assets.size(); index++) {
                built.keep(index, assets.get(index));
            }
            for (int index = 0; index < assets.size(); index++) {
                assertThat(built.peek(index)).usingRecursiveComparison().isEqualTo(assets.get(index));
                assertThat(built.take(index)).usingRecursiveComparison().isEqualTo(assets.get(index));
            }
        }
    }
}
