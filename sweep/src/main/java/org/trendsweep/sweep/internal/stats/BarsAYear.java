package org.trendsweep.sweep.internal.stats;

import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Times;

/**
 * The factors that annualise a path. They follow the dates where bars are missing or a week has six days.
 *
 * @param forRatios for the Sharpe ratio and every other yearly figure but growth
 * @param forGrowth for compound growth, where even a few bars a year too many or too few would show
 */
public record BarsAYear(double forRatios, double forGrowth) {
    /** Holidays and leap years alone move the count by less than this share. */
    private static final double TOLERANCE = 0.05;

    /** A year of bars may end a few days short of the date on which it began. */
    private static final double LEAST_YEARS = 0.99;

    /** A factor that the dates do not correct. */
    public static BarsAYear given(double factor) {
        return new BarsAYear(factor, factor);
    }

    /** For a series' returns from a bar on. */
    public static BarsAYear of(Series series, int firstBar) {
        return series.followsDates() && firstBar > 0 && firstBar < series.size()
                ? of(
                        series.size() - firstBar,
                        series.time(firstBar - 1),
                        series.time(series.size() - 1),
                        series.frequency())
                : given(series.frequency().periodsPerYear());
    }

    /** For so many bars, given the time of the close before the first, and that of the last. */
    public static BarsAYear of(int bars, long opened, long closed, Frequency frequency) {
        double assumed = frequency.periodsPerYear();
        if (!canCount(opened, closed)) {
            return given(assumed);
        }
        double counted = bars / ((double) (closed - opened) / Times.YEAR);
        double forRatios = differ(counted, assumed) ? counted : assumed;
        return new BarsAYear(forRatios, isDailyOrShorter(frequency) ? counted : forRatios);
    }

    /** Whether the time between two closes is long enough to count the bars in a year. */
    public static boolean canCount(long opened, long closed) {
        return (double) (closed - opened) / Times.YEAR > LEAST_YEARS;
    }

    /** Whether two counts of bars are further apart than holidays explain. */
    public static boolean differ(double counted, double assumed) {
        return Math.abs(counted / assumed - 1) > TOLERANCE;
    }

    /** Whether there is a bar on every trading day, or several. */
    public static boolean isDailyOrShorter(Frequency frequency) {
        return switch (frequency.spacing()) {
            case INTRADAY, WORKING_DAY, CALENDAR_DAY -> true;
            default -> false;
        };
    }
}
