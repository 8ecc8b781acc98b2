package org.trendsweep.sweep;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.support.Times;

/** One asset's bars, oldest first. Times are milliseconds since 1970 on the data's own clock, with no time zone. */
public final class Series {
    private static final double MIN_PRICE = 1e-150;
    private static final double MAX_PRICE = 1e300;

    /** Ranking multiplies four returns together, which must not overflow. */
    private static final double MAX_RETURN = 1e50;

    private final String name;
    private final long[] times;
    private final double[] prices;
    private final double @Nullable [] totalReturns;
    private final double @Nullable [] riskFree;
    private final Frequency frequency;
    private final boolean followsDates;
    private final @Nullable Series finer;
    private final double @Nullable [] opens;

    private Series(
            String name,
            long[] times,
            double[] prices,
            double @Nullable [] totalReturns,
            double @Nullable [] riskFree,
            Frequency frequency,
            boolean followsDates,
            @Nullable Series finer,
            double @Nullable [] opens) {
        this.finer = finer;
        this.opens = opens;
        this.name = name;
        this.times = times;
        this.prices = prices;
        this.totalReturns = totalReturns;
        this.riskFree = riskFree;
        this.frequency = frequency;
        this.followsDates = followsDates;
    }

    /** A series of closing prices, whose frequency is taken from the dates. */
    public static Series of(String name, List<LocalDate> dates, double[] prices) {
        return of(name, dates.stream().mapToLong(Times::of).toArray(), prices);
    }

    /** A series of prices at rising times, whose frequency is taken from the times. */
    public static Series of(String name, long[] times, double[] prices) {
        return of(name, times, prices, Frequency.of(times)).followingDates();
    }

    /** A series of prices at rising times, with a given frequency, which sets how results are annualised. */
    public static Series of(String name, long[] times, double[] prices, Frequency frequency) {
        requireLength(name, "prices", prices, times.length);
        int bar = firstFault(times, prices);
        if (bar < 0) {
            return new Series(name, times.clone(), prices.clone(), null, null, frequency, false, null, null);
        } else if (bar > 0 && times[bar] <= times[bar - 1]) {
            throw new BadInputException(name + ": dates must rise, but " + Times.format(times[bar]) + " follows "
                    + Times.format(times[bar - 1]));
        }
        throw new BadInputException(name + ": the price " + prices[bar] + " on " + Times.format(times[bar])
                + (prices[bar] > 0 ? " is out of range" : " is not above zero"));
    }

    private static int firstFault(long[] times, double[] prices) {
        for (int bar = 0; bar < times.length; bar++) {
            if (!(prices[bar] >= MIN_PRICE && prices[bar] <= MAX_PRICE)
                    || (bar > 0 && (times[bar] <= times[bar - 1] || prices[bar] > prices[bar - 1] * MAX_RETURN))) {
                return bar;
            }
        }
        return -1;
    }

    /** Another asset's prices at this series' times and frequency. The two share their times, which saves memory in a panel. */
    public Series withPrices(String otherName, double[] otherPrices) {
        requireLength(otherName, "prices", otherPrices, times.length);
        // Only a faulty series is made the long way, for its error.
        return firstFault(times, otherPrices) < 0
                ? new Series(otherName, times, otherPrices.clone(), null, null, frequency, followsDates, null, null)
                : of(otherName, times, otherPrices, frequency);
    }

    /** This series with each bar's total return as a decimal. The first bar's is never scored. */
    public Series withTotalReturns(double[] returns) {
        return new Series(
                name, times, prices, checked("total return", returns), riskFree, frequency, followsDates, finer, opens);
    }

    /** This series with the risk-free return earned over each bar, as a decimal. */
    public Series withRiskFree(double[] returns) {
        return new Series(
                name,
                times,
                prices,
                totalReturns,
                checked("risk-free return", returns),
                frequency,
                followsDates,
                finer,
                opens);
    }

    /**
     * This series with each bar's opening price, or NaN where a bar has none. An open must be on the scale of its own bar's price,
     * so it is adjusted as that close was.
     */
    public Series withOpens(double[] values) {
        requireLength(name, "opens", values, times.length);
        for (int bar = 0; bar < values.length; bar++) {
            if (values[bar] < prices[bar] / MAX_RETURN || values[bar] > prices[bar] * MAX_RETURN) {
                throw new BadInputException(name + ": the open " + values[bar] + " on " + Times.format(times[bar])
                        + (values[bar] > 0 ? " is out of range" : " is not above zero")
                        + "; give NaN for a bar that has none");
            }
        }
        return new Series(name, times, prices, totalReturns, riskFree, frequency, followsDates, finer, values.clone());
    }

    /** This series with its frequency only assumed, so that the dates may correct it; see {@link #periodsPerYear}. */
    public Series followingDates() {
        return new Series(
                name,
                times,
                prices,
                totalReturns,
                riskFree,
                frequency,
                frequency.spacing() != Frequency.Spacing.UNDATED,
                finer,
                opens);
    }

    /** This series with the shorter bars that it was made from, or with none. Sizing estimates volatility from those. */
    public Series resampledFrom(@Nullable Series source) {
        return new Series(name, times, prices, totalReturns, riskFree, frequency, followsDates, source, opens);
    }

    /** This series without its bars from a time on. */
    public Series before(long time) {
        int bars = barsBefore(time);
        return bars == size()
                ? this
                : new Series(
                        name,
                        Arrays.copyOf(times, bars),
                        Arrays.copyOf(prices, bars),
                        head(totalReturns, bars),
                        head(riskFree, bars),
                        frequency,
                        followsDates,
                        finer == null ? null : finer.before(time),
                        head(opens, bars));
    }

    private static double @Nullable [] head(double @Nullable [] values, int bars) {
        return values == null ? null : Arrays.copyOf(values, bars);
    }

    /** The shorter bars that this series was made from, if it was resampled. */
    public Optional<Series> finer() {
        return Optional.ofNullable(finer);
    }

    private double[] checked(String what, double[] returns) {
        requireLength(name, what + "s", returns, times.length);
        for (int bar = 0; bar < returns.length; bar++) {
            if (!(returns[bar] >= -1 && returns[bar] <= MAX_RETURN)) {
                throw new BadInputException(name + ": the " + what + " " + returns[bar] + " on "
                        + Times.format(times[bar]) + " is not a decimal return of -1 or more");
            }
        }
        return returns.clone();
    }

    private static void requireLength(String name, String what, double[] values, int length) {
        if (values.length != length) {
            throw new BadInputException(name + ": " + values.length + " " + what + " for " + length + " dates");
        }
    }

    /** The asset's name. */
    public String name() {
        return name;
    }

    /** The number of bars. */
    public int size() {
        return times.length;
    }

    /** How often the bars come. */
    public Frequency frequency() {
        return frequency;
    }

    /** Whether the dates may correct the frequency. They do unless it was given. */
    public boolean followsDates() {
        return followsDates;
    }

    /**
     * The factor that annualises the returns from a bar on. It is the frequency's, unless the series {@link #followsDates}
     * and those bars span a year or more with over 5% more or fewer to the year: then it is their count.
     */
    public double periodsPerYear(int firstBar) {
        return BarsAYear.of(this, firstBar).forRatios();
    }

    /** A bar's time. */
    public long time(int bar) {
        return times[bar];
    }

    /** A bar's date as the tables write it: in ISO form, with the time of day for intraday bars, or its number if undated. */
    public String date(int bar) {
        return Times.format(times[bar], frequency);
    }

    /** A bar's closing price. */
    public double price(int bar) {
        return prices[bar];
    }

    /** A bar's opening price, on the scale of its close; NaN if it has none. */
    public double open(int bar) {
        return opens == null ? Double.NaN : opens[bar];
    }

    /** A copy of all prices. */
    public double[] prices() {
        return prices.clone();
    }

    /** The return over a bar: the given total return, or else the change of price. */
    public double totalReturn(int bar) {
        if (totalReturns != null) {
            return totalReturns[bar];
        }
        return bar == 0 ? 0 : prices[bar] / prices[bar - 1] - 1;
    }

    /** The risk-free return over a bar; 0 if none was given. */
    public double riskFree(int bar) {
        return riskFree == null ? 0 : riskFree[bar];
    }

    /** Whether opens were given. */
    public boolean hasOpens() {
        return opens != null;
    }

    /** Whether total returns were given. */
    public boolean hasTotalReturns() {
        return totalReturns != null;
    }

    /** Whether risk-free returns were given. */
    public boolean hasRiskFree() {
        return riskFree != null;
    }

    /** The number of bars before a time. */
    public int barsBefore(long time) {
        return Times.countBefore(times, time);
    }
}
