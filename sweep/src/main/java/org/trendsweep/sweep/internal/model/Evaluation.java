package org.trendsweep.sweep.internal.model;

import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** What an evaluator found of one path: the dense one, or the bit engine. */
public interface Evaluation {
    /** The forecast that the path follows. */
    Forecast forecast();

    Performance performance();

    /** The sum of the absolute changes of position, over all bars. */
    double traded();

    /** Gives the moments of the path's excess returns over any range of its bars. */
    PathStatistics.Blocks blocks();
}
