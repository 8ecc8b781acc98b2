package org.trendsweep.batch.internal.portfolio;

/** The sums that the portfolios of one window share. Each is a row with a value for every date of the panel. */
enum MarketRow {
    /** The assets that have an out-of-sample bar on the date. */
    BARS,
    /** The assets that share the portfolio's capital on the date: those with a recent such bar, even if they are on holiday. */
    MEMBERS,
    /** The sum of the members' weights. */
    WEIGHTS,
    /** The assets that enter at this date's close, because their first out-of-sample bar is their next. */
    OPENINGS,
    /** The weighted sum of buy-and-hold's excess returns. */
    PREMIUMS,
    /** The weighted sum of the risk-free returns. */
    RISK_FREE;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // The constants are the rows' order.
    double[] in(double[][] rows) {
        return rows[ordinal()];
    }
}
