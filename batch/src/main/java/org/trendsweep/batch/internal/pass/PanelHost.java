package org.trendsweep.batch.internal.pass;

import java.io.Serializable;
import java.util.List;
import org.trendsweep.batch.JobListener;
import org.trendsweep.sweep.internal.portfolio.FixedPointSums;
import org.trendsweep.sweep.internal.rank.Ranking;

/** Holds a panel's assets, and runs passes over them: on this machine's threads, or on a cluster's partitions. */
public interface PanelHost {
    /** Runs a pass over all assets. */
    <T extends Serializable> T total(MergingPass<T> pass);

    /** Runs a later pass, as a part of this phase. */
    default <T extends Serializable> T again(JobListener.Phase phase, MergingPass<T> pass) {
        return total(pass);
    }

    /** Ranks the assets against each other. */
    Ranking rank(RankingPass pass);

    /** Runs the pooling pass, whose sums are measured next. */
    default FixedPointSums pool(PoolingPass pass) {
        return total(pass);
    }

    /** Known once a pass has run. */
    List<String> assetNames();
}
