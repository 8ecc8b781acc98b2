package org.trendsweep.sweep.internal.model;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;

/**
 * An asset's excess returns, each over the volatility that was known at the close before it.
 *
 * @param values one for each of the series' bars
 * @param first the first bar that has one, since the volatility needs some bars first
 * @param firstScored the first of those bars that the study scores
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record StandardReturns(double[] values, int first, int firstScored) {
    /** No value is larger than this, so that one crash cannot decide a mean. */
    public static final double LIMIT = 5;

    /** Throws {@link BadInputException} unless a scored bar has a value, and one before it. */
    public static StandardReturns of(Study study, Series series) {
        double[] inverses = Volatility.inverseOfBar(study, series, 0, series.size());
        int first = 1;
        while (first < series.size() && inverses[first - 1] == 0) {
            first++;
        }
        int from = series.barsBefore(study.from());
        if (Math.max(first + 1, from) >= series.size()) {
            throw new BadInputException("too few bars: " + series.name() + " has " + series.size()
                    + (from >= series.size()
                            ? ", and none after " + mention("from")
                            : ", and under 2 are left once its price has moved and its volatility has seen "
                                    + Volatility.volBars(
                                            study, series.finer().orElse(series).frequency()) + " returns; see "
                                    + mention("volBars")));
        }
        double[] values = new double[series.size()];
        for (int bar = first; bar < values.length; bar++) {
            values[bar] = Math.max(
                    -LIMIT, Math.min(LIMIT, (series.totalReturn(bar) - series.riskFree(bar)) * inverses[bar - 1]));
        }
        return new StandardReturns(values, first, Math.max(first + 1, from));
    }
}
