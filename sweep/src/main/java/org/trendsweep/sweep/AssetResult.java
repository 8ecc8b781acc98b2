package org.trendsweep.sweep;

import java.util.List;
import org.trendsweep.sweep.internal.stats.Grid;

/**
 * A study's result on one asset.
 *
 * @param series the asset
 * @param grid every strategy over all scored bars, in the order of {@link Study#strategies}; this is in-sample
 * @param paths the out-of-sample paths, by rule and then by window
 */
public record AssetResult(Series series, List<GridScore> grid, List<OutOfSample> paths) {
    /** Every statistic of each strategy of the grid, in its order. Empty unless the study has {@link Study#stats}. */
    public List<Performance> statistics() {
        return grid instanceof Grid measured ? measured.statistics() : List.of();
    }
}
