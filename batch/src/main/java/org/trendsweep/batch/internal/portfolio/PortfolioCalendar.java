package org.trendsweep.batch.internal.portfolio;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Optional;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.portfolio.Membership;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.support.Times;

/** The dates of a panel. Weekly and longer bars are matched by period, since files date them on different days. */
public final class PortfolioCalendar {
    /** How old the latest bar of a member may be: enough for a market's holidays, but not for a suspension. */
    private static final long MAX_AGE = 10 * Times.DAY;

    private final long[] times;
    private final Frequency frequency;
    private final boolean followsDates;

    /** The bars a year of a path that is too short to count them from its dates. */
    private final double usualBarsAYear;

    /** Takes every date of any asset, ascending. */
    public PortfolioCalendar(long[] dates, Frequency frequency, boolean followsDates, double usualBarsAYear) {
        this.usualBarsAYear = usualBarsAYear;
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
        for (int bar = 0, at = 0; bar < slots.length; ) {
            while (times[at] < series.time(bar)) {
                at++;
            }
            // A weekly or longer bar may be dated before its slot's date.
            for (int end = bar + Math.max(1, matching(times, at, series, bar)), offset = at - bar; bar < end; bar++) {
                slots[bar] = offset + bar;
            }
            at = slots[bar - 1];
        }
        return slots;
    }

    /** How many of a series' bars, from one on, fall exactly on the dates from {@code at} on. In a panel, mostly all do. */
    public static int matching(long[] dates, int at, Series series, int bar) {
        int most = Math.min(dates.length - at, series.size() - bar);
        for (int count = 0; count < most; count++) {
            if (dates[at + count] != series.time(bar + count)) {
                return count;
            }
        }
        return most;
    }

    /** The dates of a series' bars in this calendar, and how long it stays in the portfolio after each. */
    public Membership membership(Series series) {
        return new Membership(slots(series), times, maxAge(series.frequency()));
    }

    private long maxAge(Frequency own) {
        // A fifth more than one bar, since months differ in length and a holiday can move a bar.
        long overOneBar = (long) (1.2 * Times.YEAR / own.periodsPerYear());
        return switch (own.spacing()) {
            case INTRADAY, WORKING_DAY, CALENDAR_DAY -> MAX_AGE;
            // A monthly asset among daily ones, say, stays a member until its next bar is due.
            case WEEK, MONTH, QUARTER, YEAR -> own.spacing() == frequency.spacing() ? 0 : Math.max(MAX_AGE, overOneBar);
            case OTHER -> Math.max(MAX_AGE, overOneBar);
            // Undated rows are numbered as days. Where a row means more than a week, a gap is no holiday.
            case UNDATED -> overOneBar > 7 * Times.DAY ? 0 : MAX_AGE;
        };
    }

    /** The dates, ascending. This is the calendar's own array, so do not change it. */
    public long[] dates() {
        return times;
    }

    public int datesBefore(long time) {
        return Times.countBefore(times, time);
    }

    public boolean followsDates() {
        return followsDates;
    }

    public Frequency frequency() {
        return frequency;
    }

    /** The frequency with the bars a year that the portfolio is assumed to have, which can be more than any of its assets has. */
    public Frequency assumedFrequency() {
        return followsDates ? new Frequency(frequency.name(), usualBarsAYear) : frequency;
    }

    /** The bars a year of a path, given the date indices of the close before its first bar and of its last bar. */
    public BarsAYear barsAYear(int bars, int opened, int closed) {
        if (!followsDates) {
            return BarsAYear.given(frequency.periodsPerYear());
        }
        return BarsAYear.canCount(times[opened], times[closed])
                ? BarsAYear.of(bars, times[opened], times[closed], frequency)
                : BarsAYear.given(usualBarsAYear);
    }

    /** Says so if the portfolio has more bars a year than each of its assets. */
    public Optional<String> assumption() {
        return followsDates && usualBarsAYear != frequency.periodsPerYear()
                ? Optional.of("the portfolio has about " + Math.round(usualBarsAYear)
                        + " bars a year, as its assets trade at different times")
                : Optional.empty();
    }
}
