package org.trendsweep.batch.internal.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.internal.walk.AssetPath;
import org.trendsweep.sweep.internal.walk.SweepResult;

/** One asset's results, or the problem for which it was skipped. */
public record AssetOutcome(
        Asset asset,
        String problem,
        @Nullable SweepResult result,
        @Nullable SnoopResult snoop) {

    /** Empty if the asset was skipped, or the job does not walk forward. */
    public List<AssetPath> paths() {
        return result == null ? List.of() : result.paths();
    }
}
