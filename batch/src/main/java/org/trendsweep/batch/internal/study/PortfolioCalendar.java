package org.trendsweep.batch.internal.study;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.series.Periods;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.BarsAYear;
import org.trendsweep.sweep.internal.Moments;

/** The dates of a panel. Weekly and longer bars are matched by period, since files date them on different days. */
public final class PortfolioCalendar {

    private final long[] times;
    private final Frequency frequency;
    private final boolean followsDates;

    /** Takes every date of any asset, ascending. */
    PortfolioCalendar(long[] dates, Frequency frequency, boolean followsDates) {
        this.followsDates = followsDates;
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

    /** Buy-and-hold on the dates on which some asset has a bar, from every {@link MarketRow}. */
    ReturnPath.Market market(double[][] rows) {
        long[] alive = datesWith(MarketRow.BARS.in(rows));
        double factor = followsDates
                ? BarsAYear.of(
                        alive.length,
                        datesWith(MarketRow.OPENINGS.in(rows))[0],
                        alive[alive.length - 1],
                        frequency.periodsPerYear())
                : frequency.periodsPerYear();
        return new ReturnPath.Market(
                alive,
                means(MarketRow.PREMIUMS.in(rows), rows),
                means(MarketRow.RISK_FREE.in(rows), rows),
                frequency,
                factor);
    }

    private long[] datesWith(double[] counts) {
        return IntStream.range(0, times.length)
                .filter(at -> counts[at] > 0)
                .mapToLong(at -> times[at])
                .toArray();
    }

    /** A rule's portfolio, from its summed excess returns at each index and its assets' bars in the market and trades. */
    static ReturnPath path(
            String rule,
            String window,
            ReturnPath.Market market,
            double[][] rows,
            Supplier<double[]> sums,
            double[] activity) {
        Supplier<double[]> excess = () -> means(sums.get(), rows);
        double[] counts = MarketRow.BARS.in(rows);
        double bars = Moments.mean(counts, 0, counts.length) * counts.length;
        return new ReturnPath(
                rule,
                window,
                market.buyAndHold.measure(excess.get(), activity[0] / bars, (long) activity[1]),
                market,
                excess);
    }

    /** A member on holiday earns nothing. Leaving it out would count its next bar's move in full as well as the others' meanwhile. */
    private static double[] means(double[] sums, double[][] rows) {
        double[] bars = MarketRow.BARS.in(rows);
        double[] members = MarketRow.MEMBERS.in(rows);
        DoubleArrayList means = new DoubleArrayList(bars.length);
        for (int at = 0; at < bars.length; at++) {
            if (bars[at] > 0) {
                means.add(sums[at] / members[at]);
            }
        }
        return means.toArray();
    }
}
