package org.trendsweep.batch.internal.portfolio;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.PortfolioScale;
import org.trendsweep.sweep.internal.stats.Moments;

/** Makes the portfolios of one window from their assets' sums by date. */
final class WindowPortfolios {
    /** Every {@link MarketRow}. */
    private final double[][] rows;

    /** The dates on which the unscaled portfolio has a bar, as indices in the calendar. */
    private final int[] slots;

    /** Null unless the portfolios are scaled to a volatility. */
    private final @Nullable PortfolioScale scale;

    /** Whether the assets' positions are already shares of the whole capital, as they are in a ranked portfolio. */
    private final boolean shared;

    private final ReturnPath.Market market;

    private WindowPortfolios(
            PortfolioCalendar calendar, double[][] rows, int[] slots, @Nullable PortfolioScale scale, boolean shared) {
        this.shared = shared;
        this.rows = rows;
        this.slots = slots;
        this.scale = scale;
        double[] openings = MarketRow.OPENINGS.in(rows);
        double[] members = MarketRow.MEMBERS.in(rows);
        double[] premium = means(MarketRow.PREMIUMS.in(rows));
        int first = scale == null ? 0 : scale.warmUp();
        int[] kept = Arrays.copyOfRange(slots, first, slots.length);
        market = new ReturnPath.Market(
                Arrays.stream(kept).mapToLong(slot -> calendar.dates()[slot]).toArray(),
                scale == null ? premium : scale.apply(scale.scales(premium), premium, bar -> 0),
                Arrays.copyOfRange(means(MarketRow.RISK_FREE.in(rows)), first, slots.length),
                calendar.frequency(),
                calendar.barsAYear(kept.length, opened(openings, kept[0]), kept[kept.length - 1]),
                new ReturnPath.Members(
                        (int) Arrays.stream(openings).sum(),
                        kept,
                        Arrays.stream(kept).map(slot -> (int) members[slot]).toArray()));
    }

    /** Takes every {@link MarketRow}. Empty if no bar is left, or under 2 once the portfolios are scaled. */
    static Optional<WindowPortfolios> of(Study study, PortfolioCalendar calendar, double[][] rows) {
        double[] bars = MarketRow.BARS.in(rows);
        double[] weights = MarketRow.WEIGHTS.in(rows);
        int[] slots = IntStream.range(0, bars.length)
                .filter(slot -> bars[slot] > 0 && weights[slot] > 0)
                .toArray();
        PortfolioScale scale =
                study.portfolioVol().isPresent() ? new PortfolioScale(study, calendar.assumedFrequency()) : null;
        return slots.length < (scale == null ? 1 : scale.warmUp() + 2L)
                ? Optional.empty()
                : Optional.of(new WindowPortfolios(
                        calendar, rows, slots, scale, study.holdTop().isPresent()));
    }

    /** The close before the portfolio's first bar. Assets may have had bars before it: with no weight, or before the first scale. */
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
        Supplier<double[]> excess = () -> byBar(sums, PathRow.RETURNS, PathRow.COST_TO_CLOSE, -1);
        double[] counts = MarketRow.BARS.in(rows);
        double bars = Moments.mean(counts, 0, counts.length) * counts.length;
        return new ReturnPath(
                rule,
                window,
                market.statistics.measure(excess.get(), activity[0] / bars, (long) activity[1]),
                market,
                excess,
                () -> byBar(sums, PathRow.TRADED, PathRow.GROSS, 1),
                () -> capital(sums));
    }

    private Capital capital(Function<PathRow, double[]> sums) {
        int[] kept = market.members.slots();
        double[] weights = Arrays.stream(kept)
                .mapToDouble(slot -> shared ? 1 : MarketRow.WEIGHTS.in(rows)[slot])
                .toArray();
        if (scale == null) {
            double[] ones = new double[kept.length + 1];
            Arrays.fill(ones, 1);
            return new Capital(kept, 1, ones, weights);
        }
        // No scale depends on its own bar, so a bar of nothing at the end gives the scale for tomorrow.
        return new Capital(
                kept, 0, scale.scales(Arrays.copyOf(combined(sums.apply(PathRow.RETURNS)), slots.length + 1)), weights);
    }

    /** The portfolio's own amount on each bar. Any change of its scale adds or takes off a multiple of the second row. */
    private double[] byBar(Function<PathRow, double[]> sums, PathRow amount, PathRow perChange, int sign) {
        double[] amounts = combined(sums.apply(amount));
        if (scale == null) {
            return amounts;
        }
        double[] changes = combined(sums.apply(perChange));
        return scale.apply(scale.scales(combined(sums.apply(PathRow.RETURNS))), amounts, bar -> sign * changes[bar]);
    }

    private double[] combined(double[] sums) {
        return shared ? Arrays.stream(slots).mapToDouble(slot -> sums[slot]).toArray() : means(sums);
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
