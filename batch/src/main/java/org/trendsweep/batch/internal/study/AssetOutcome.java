package org.trendsweep.batch.internal.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.SnoopResult;

/** One asset's results, or the problem for which it was skipped. */
public record AssetOutcome(
        Asset asset,
        String problem,
        @Nullable AssetResult result,
        @Nullable SnoopResult snoop) {

    /** Empty if the asset was skipped, or the job does not walk forward. */
    public List<OutOfSample> paths() {
        return result == null ? List.of() : result.paths();
    }
}
