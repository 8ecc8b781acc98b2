package org.trendsweep.sweep.internal.bench;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.Times;

/** Seeded daily prices. */
public final class RandomWalks {
    private static final long MONDAY = Times.of(LocalDate.of(2000, 1, 3));

    private RandomWalks() {}

    /** Prices to four decimals, with a volatility of 1.2% a day, on working days. */
    public static List<Series> of(int assets, int bars) {
        long[] times = IntStream.range(0, bars)
                .mapToLong(bar -> MONDAY + (bar / 5 * 7L + bar % 5) * Times.DAY)
                .toArray();
        return IntStream.range(0, assets)
                .mapToObj(asset -> {
                    SplittableRandom random = new SplittableRandom(asset);
                    double[] prices = new double[bars];
                    double log = 0;
                    for (int bar = 0; bar < bars; bar++) {
                        log += 0.0003 + 0.012 * random.nextGaussian();
                        prices[bar] = Math.rint(1e6 * Math.exp(log)) / 1e4;
                    }
                    return Series.of("A" + asset, times, prices);
                })
                .toList();
    }
}
