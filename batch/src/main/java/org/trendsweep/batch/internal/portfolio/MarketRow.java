package org.trendsweep.batch.internal.portfolio;

/** The sums that the portfolios of one window share. Each is a row with a value for every date of the panel. */
enum MarketRow {
    /** The assets that have an out-of-sample bar on the date. */
    BARS,
    /** The assets whose latest such bar is recent enough for them to count, on holiday or not. */
    MEMBERS,
    /** The assets whose close before their first such bar is on the date. */
    OPENINGS,
    PREMIUMS,
    RISK_FREE;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // The constants are the rows' order.
    double[] in(double[][] rows) {
        return rows[ordinal()];
    }
}
