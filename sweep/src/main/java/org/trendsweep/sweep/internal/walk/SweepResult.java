package org.trendsweep.sweep.internal.walk;

import java.util.List;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.stats.Grid;

/**
 * One asset's result with its internal types, which have more to say than the public {@link AssetResult}.
 *
 * @param paths by rule and then by window
 */
public record SweepResult(Series series, Grid grid, List<AssetPath> paths) {
    public AssetResult published() {
        return new AssetResult(series, grid, List.<OutOfSample>copyOf(paths));
    }
}
