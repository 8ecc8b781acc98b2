package org.trendsweep.batch.internal.pass;

import java.io.Serializable;
import java.util.List;

/** Holds a panel's assets, and runs passes over them: on this machine's threads, or on a cluster's partitions. */
public interface PanelHost {
    /** Runs a pass over all assets. */
    <T extends Serializable> T total(MergingPass<T> pass);

    /** Known once a pass has run. */
    List<String> assetNames();
}
