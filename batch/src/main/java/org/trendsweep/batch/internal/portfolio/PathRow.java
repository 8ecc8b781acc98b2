package org.trendsweep.batch.internal.portfolio;

/** The weighted sums over the assets that one portfolio's path has to itself. Each is a row with a value for every date of the panel. */
enum PathRow {
    /** The assets' excess returns. */
    RETURNS,
    /** The assets' absolute changes of position. */
    TRADED;

    static final int COUNT = values().length;

    @SuppressWarnings("EnumOrdinal") // The constants are the rows' order.
    int index() {
        return ordinal();
    }
}
