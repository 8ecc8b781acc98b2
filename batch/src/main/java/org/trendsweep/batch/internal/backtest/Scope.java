package org.trendsweep.batch.internal.backtest;

import java.io.Serializable;
import java.util.Optional;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Series;

/**
 * The part of a panel that a pass sees.
 *
 * @param end the time from which on bars are left out
 * @param without the group whose assets are left out, or the empty text
 */
public record Scope(long end, String without) implements Serializable {
    public static final Scope ALL = new Scope(Long.MAX_VALUE, "");

    /** What it sees of an asset; empty if that is nothing. */
    public Optional<Series> of(Asset asset, AssetInfo info) {
        return asset.series()
                .filter(series -> !info.group(asset.name()).equals(Optional.of(without)))
                .map(series -> series.before(end))
                .filter(series -> series.size() > 0);
    }
}
