package org.trendsweep.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.holdings.LastPositions;
import org.trendsweep.batch.internal.portfolio.PartialPortfolio;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.table.OutputTable;

/** What the study pass gives back from a partition. All kinds share one RDD, so that each asset is studied once. */
sealed interface Product extends Serializable {
    /** A row of a table, without its q-values. */
    record TableRow(OutputTable table, List<@Nullable Object> cells) implements Product {}

    /** One path's sums over the task's assets in one group, or in the whole panel. */
    record Sums(String group, int path, PartialPortfolio sums) implements Product {}

    /** Where one asset's paths stand after its last close. */
    record Last(LastPositions positions) implements Product {}

    /** What the run's record says of one asset. */
    record Summary(AssetSummary asset) implements Product {}

    /** Which kernel an executor ran. */
    record KernelUse(String executor, String name, int vectorBits, String reason) implements Product {}
}
