package org.trendsweep.batch.internal.portfolio;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trendsweep.sweep.internal.stats.Moments;

/** Makes the portfolios of one window from their assets' sums by date. */
final class WindowPortfolios {
    /** Every {@link MarketRow}. */
    private final double[][] rows;

    /** The dates on which the portfolio has a bar, as indices in the calendar. */
    private final int[] slots;

    private final ReturnPath.Market market;

    private WindowPortfolios(PortfolioCalendar calendar, double[][] rows, int[] slots) {
        this.rows = rows;
        this.slots = slots;
        double[] openings = MarketRow.OPENINGS.in(rows);
        double[] members = MarketRow.MEMBERS.in(rows);
        market = new ReturnPath.Market(
                Arrays.stream(slots).mapToLong(slot -> calendar.dates()[slot]).toArray(),
                means(MarketRow.PREMIUMS.in(rows)),
                means(MarketRow.RISK_FREE.in(rows)),
                calendar.frequency(),
                calendar.barsAYear(slots.length, opened(openings, slots[0]), slots[slots.length - 1]),
                new ReturnPath.Members(
                        (int) Arrays.stream(openings).sum(),
                        slots,
                        Arrays.stream(slots).map(slot -> (int) members[slot]).toArray()));
    }

    /** Takes every {@link MarketRow}. Empty if no date has both a bar and a member with some weight. */
    static Optional<WindowPortfolios> of(PortfolioCalendar calendar, double[][] rows) {
        double[] bars = MarketRow.BARS.in(rows);
        double[] weights = MarketRow.WEIGHTS.in(rows);
        int[] slots = IntStream.range(0, bars.length)
                .filter(slot -> bars[slot] > 0 && weights[slot] > 0)
                .toArray();
        return slots.length == 0 ? Optional.empty() : Optional.of(new WindowPortfolios(calendar, rows, slots));
    }

    /** The close before the portfolio's first bar. Assets with no weight may have had bars before that. */
    private int opened(double[] openings, int first) {
        double[] bars = MarketRow.BARS.in(rows);
        int slot = 0;
        while (openings[slot] == 0) {
            slot++;
        }
        for (int later = slot + 1; later < first; later++) {
            slot = bars[later] > 0 ? later : slot;
        }
        return slot;
    }

    /**
     * One rule's portfolio.
     *
     * @param sums is asked again whenever the path's bars are
     * @param activity two counts over the assets: the bars with a position, and the trades
     */
    ReturnPath path(String rule, String window, Function<PathRow, double[]> sums, double[] activity) {
        Supplier<double[]> excess = () -> means(sums.apply(PathRow.RETURNS));
        double[] counts = MarketRow.BARS.in(rows);
        double bars = Moments.mean(counts, 0, counts.length) * counts.length;
        return new ReturnPath(
                rule,
                window,
                market.statistics.measure(excess.get(), activity[0] / bars, (long) activity[1]),
                market,
                excess,
                () -> means(sums.apply(PathRow.TRADED)));
    }

    /**
     * Divides each bar's sum by its members' weights. A member on holiday counts, with a return of 0. Otherwise the others would hold its
     * capital for the day, and its next bar would earn on that same capital again.
     */
    private double[] means(double[] sums) {
        double[] weights = MarketRow.WEIGHTS.in(rows);
        double[] means = new double[slots.length];
        for (int bar = 0; bar < means.length; bar++) {
            means[bar] = sums[slots[bar]] / weights[slots[bar]];
        }
        return means;
    }
}
