package org.trendsweep.sweep.internal.walk;

import java.util.List;
import java.util.function.IntFunction;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Window;

/**
 * Scores one asset's strategies, and turns each set of candidates into out-of-sample paths, one for each window. The windows are
 * added first, each with its policy: the asset's own best strategy, the portfolio's, or the average of all.
 */
interface Selector {
    /** Follows the strategy that did best on this asset, on each schedule. */
    void chooseOwn(List<Schedule> schedules);

    /**
     * Follows choices that were made elsewhere, from scored bar {@code first} on.
     *
     * @param runs takes the index of a set of candidates among the plan's choices
     */
    void follow(Window window, int first, IntFunction<Runs> runs);

    /** Holds the mean of all candidates' forecasts, from the first scored bar on. */
    void average();

    /** Scores every strategy and makes the paths. It is called once. */
    SweepResult sweep(Series series);

    /** The same, for a selector that was given no windows. */
    SweepResult scoreOnly(Series series);
}
