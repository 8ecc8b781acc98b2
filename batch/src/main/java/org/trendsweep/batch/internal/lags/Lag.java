package org.trendsweep.batch.internal.lags;

import java.io.Serializable;

/**
 * The mean product of standard returns that are so many bars apart.
 *
 * @param dates how many have such a product
 * @param firstDate the index of the first of those in the panel's calendar
 */
public record Lag(int lag, double autocorrelation, double standardError, int dates, int firstDate, int lastDate)
        implements Serializable {
    /** A 95% band reaches so many standard errors either side of zero. */
    public static final double BAND = 1.96;

    public boolean isOutsideBand() {
        return Math.abs(autocorrelation) > BAND * standardError;
    }
}
