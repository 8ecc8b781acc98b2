package org.trendsweep.batch.internal.study;

import java.io.Serializable;

/** One rule's and window's sums over some assets, by the index of the date. Those of different assets add up. */
public final class PortfolioSums implements Serializable {
    private static final long serialVersionUID = 1;

    private final String rule;
    private final String window;

    /** Excess returns; assets, buy-and-hold's excess returns and risk-free returns; bars in the market and trades. */
    private final double[][] rows;

    PortfolioSums(String rule, String window, double[]... rows) {
        this.rule = rule;
        this.window = window;
        this.rows = rows;
    }

    /** Adds the other's sums to these. */
    public PortfolioSums add(PortfolioSums other) {
        for (int row = 0; row < rows.length; row++) {
            for (int at = 0; at < rows[row].length; at++) {
                rows[row][at] += other.rows[row][at];
            }
        }
        return this;
    }

    public ReturnPath path(PortfolioCalendar calendar) {
        return PortfolioCalendar.path(
                rule, window, calendar.market(rows[1], rows[2], rows[3]), rows[1], () -> rows[0], rows[4]);
    }
}
