package org.trendsweep.batch.internal.portfolio;

import org.trendsweep.sweep.Study;

/** The weighted sums over the assets that one portfolio's path has to itself. Each is a row with a value for every date of the panel. */
enum PathRow {
    /** The assets' excess returns. */
    RETURNS,
    /** The assets' absolute changes of position. */
    TRADED,
    /** The assets' absolute positions. This row and the next are kept only for a portfolio that is scaled as a whole. */
    GROSS,
    /** What closing those positions would cost. */
    COST_TO_CLOSE;

    /** How many of the rows a study needs. */
    static int count(Study study) {
        return (study.portfolioVol().isPresent() ? COST_TO_CLOSE : TRADED).index() + 1;
    }

    @SuppressWarnings("EnumOrdinal") // The constants are the rows' order.
    int index() {
        return ordinal();
    }
}
