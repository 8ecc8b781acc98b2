package org.trendsweep.sweep.internal.bench;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Times;

/** Seeded daily prices. */
public final class RandomWalks {
    private static final long MONDAY = Times.of(LocalDate.of(2000, 1, 3));

    private RandomWalks() {}

    public static List<Series> of(int assets, int bars) {
        return IntStream.range(0, assets).mapToObj(seed -> one(seed, bars)).toList();
    }

    /** Prices to four decimals, with a volatility of 1.2% a day, on working days. */
    public static Series one(int seed, int bars) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] times = new long[bars];
        double[] prices = new double[bars];
        double log = 0;
        for (int bar = 0; bar < bars; bar++) {
            // Millions of bars of drift would overflow a double.
            log += (log < 100 ? 0.0003 : 0) + 0.012 * random.nextGaussian();
            times[bar] = MONDAY + (bar / 5 * 7L + bar % 5) * Times.DAY;
            prices[bar] = Math.rint(1e6 * Math.exp(log)) / 1e4;
        }
        return Series.of("A" + seed, times, prices);
    }
}
