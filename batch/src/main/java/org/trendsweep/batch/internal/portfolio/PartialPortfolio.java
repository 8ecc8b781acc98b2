package org.trendsweep.batch.internal.portfolio;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.trendsweep.sweep.Study;

/** One portfolio path's sums by date, over only some of the assets. Spark adds up those of its partitions. */
public final class PartialPortfolio implements Serializable {
    private static final long serialVersionUID = 1;

    private final String rule;
    private final String window;

    /** Every {@link PathRow}. */
    private final double[][] sums;

    /** Every {@link MarketRow}. */
    private final double[][] market;

    /** Two counts over the assets: the bars with a position, and the trades. */
    private final double[] activity;

    PartialPortfolio(String rule, String window, double[][] sums, double[][] market, double[] activity) {
        this.rule = rule;
        this.window = window;
        this.sums = sums;
        this.market = market;
        this.activity = activity;
    }

    /** Adds the other's sums to these. */
    public PartialPortfolio add(PartialPortfolio other) {
        for (int row = 0; row < sums.length; row++) {
            add(other.sums[row], sums[row]);
        }
        add(other.activity, activity);
        for (int row = 0; row < market.length; row++) {
            add(other.market[row], market[row]);
        }
        return this;
    }

    private static void add(double[] values, double[] sums) {
        Arrays.setAll(sums, at -> sums[at] + values[at]);
    }

    /** The finished path; empty if it has too few bars. */
    public Optional<ReturnPath> path(Study study, PortfolioCalendar calendar) {
        return WindowPortfolios.of(study, calendar, market)
                .map(all -> all.path(rule, window, row -> sums[row.index()], activity));
    }
}
