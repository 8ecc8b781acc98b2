package org.trendsweep.batch.internal.study;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.series.Periods;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.Moments;

/** The dates of a panel. Weekly and longer bars are matched by period, since files date them on different days. */
public final class PortfolioCalendar {

    private final long[] times;
    private final Frequency frequency;

    /** Takes every date of any asset, ascending. */
    PortfolioCalendar(long[] dates, Frequency frequency) {
        this.frequency = frequency;
        LongArrayList latest = new LongArrayList(dates.length);
        for (int at = 0; at < dates.length; at++) {
            if (at + 1 == dates.length || Periods.key(dates[at], frequency) != Periods.key(dates[at + 1], frequency)) {
                latest.add(dates[at]);
            }
        }
        times = latest.toArray();
    }

    public int size() {
        return times.length;
    }

    /** For each of a series' bars, the index of its date here. */
    public int[] slots(Series series) {
        int[] slots = new int[series.size()];
        for (int bar = 0, at = 0; bar < slots.length; bar++) {
            while (times[at] < series.time(bar)) {
                at++;
            }
            slots[bar] = at;
        }
        return slots;
    }

    /** Buy-and-hold on the dates that have assets, from the number of assets and their summed returns at each index. */
    public ReturnPath.Market market(double[] counts, double[] premiums, double[] riskFree) {
        long[] alive = IntStream.range(0, times.length)
                .filter(at -> counts[at] > 0)
                .mapToLong(at -> times[at])
                .toArray();
        return new ReturnPath.Market(
                alive, means(premiums, counts), means(riskFree, counts), frequency, frequency.periodsPerYear());
    }

    /** A rule's portfolio, from its summed excess returns at each index and its assets' bars in the market and trades. */
    public static ReturnPath path(
            String rule,
            String window,
            ReturnPath.Market market,
            double[] counts,
            Supplier<double[]> sums,
            double[] activity) {
        Supplier<double[]> excess = () -> means(sums.get(), counts);
        double bars = Moments.mean(counts, 0, counts.length) * counts.length;
        return new ReturnPath(
                rule,
                window,
                market.buyAndHold.measure(excess.get(), activity[0] / bars, (long) activity[1]),
                market,
                excess);
    }

    private static double[] means(double[] sums, double[] counts) {
        DoubleArrayList means = new DoubleArrayList(counts.length);
        for (int at = 0; at < counts.length; at++) {
            if (counts[at] > 0) {
                means.add(sums[at] / counts[at]);
            }
        }
        return means.toArray();
    }
}
