package org.trendsweep.sweep.internal.model;

import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** What an evaluator found of one path: the dense one, or the bit engine. */
public interface Evaluation {
    /** The path is this model's ledger of {@link #forecast}. */
    TradingModel model();

    Forecast forecast();

    /** What multiplies the sign of a scored bar's forecast to give its position. */
    double size(int bar);

    Performance performance();

    /** The sum of the absolute changes of position, over all bars. */
    double traded();

    /** Gives the moments of the path's excess returns over any range of its bars. */
    PathStatistics.Blocks blocks();
}
