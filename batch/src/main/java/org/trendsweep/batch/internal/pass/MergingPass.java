package org.trendsweep.batch.internal.pass;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Engine;

/**
 * A pass that ends in one total. A cluster starts it once for each part of the panel, and merges the parts' totals.
 *
 * @param <T> the total
 */
public interface MergingPass<T extends Serializable> extends Serializable {
    /** The pass under way over some assets, with their total so far. */
    interface Running<P, T> extends PanelPass<P> {
        /** Between batches this is the total itself, not a copy, so a checkpoint may save it or fill it. */
        T total();
    }

    Running<?, T> start(Engine engine);

    /** The total of two parts. It may reuse either. */
    T merge(T first, T second);

    /** The total of assets that can only be had one after another, as those of a partition. */
    default T totalOf(Iterator<Asset> assets, Engine engine) {
        Running<?, T> pass = start(engine);
        while (assets.hasNext()) {
            addBatch(pass, assets, engine);
        }
        return pass.total();
    }

    private static <P> void addBatch(PanelPass<P> pass, Iterator<Asset> assets, Engine engine) {
        BatchLimit limit = pass.limit();
        List<P> batch = new ArrayList<>();
        long rows = 0;
        while (assets.hasNext() && limit.admits(batch.size() + 1, rows)) {
            Asset asset = assets.next();
            rows += asset.values();
            batch.add(pass.prepare(asset));
        }
        pass.add(batch, engine);
    }
}
