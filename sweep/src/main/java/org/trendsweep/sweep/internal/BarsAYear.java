package org.trendsweep.sweep.internal;

/** The factor that annualises a path, which follows the dates where bars are missing or a week has six days. */
public final class BarsAYear {
    /** Holidays and leap years alone move the count by less than this share. */
    private static final double TOLERANCE = 0.05;

    /** A year of bars may end a few days short of the date on which it began. */
    private static final double LEAST_YEARS = 0.99;

    private BarsAYear() {}

    /** The counted bars a year if they are clearly not the assumed ones. Takes the close before the first bar, and the last. */
    public static double of(int bars, long opened, long closed, double assumed) {
        double years = (double) (closed - opened) / Times.DAY / 365.25;
        return years > LEAST_YEARS && Math.abs(bars / years / assumed - 1) > TOLERANCE ? bars / years : assumed;
    }
}
