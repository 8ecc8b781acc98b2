package org.trendsweep.sweep;

import java.util.List;

/**
 * A study's result on one asset.
 *
 * @param series the asset
 * @param grid every strategy over all scored bars, in the order of {@link Study#strategies}; this is in-sample
 * @param paths the out-of-sample paths, by rule and then by window
 */
public record AssetResult(Series series, List<GridScore> grid, List<OutOfSample> paths) {}
