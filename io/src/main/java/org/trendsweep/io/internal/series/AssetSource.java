package org.trendsweep.io.internal.series;

import java.util.List;
import org.trendsweep.io.Asset;

/** The assets behind a {@link org.trendsweep.io.Panel}, which describes each method. */
public interface AssetSource extends AutoCloseable {
    int size();

    Asset asset(int index);

    /** Builds an asset for the last time, so that what it was built from may be forgotten. */
    default Asset take(int index) {
        return asset(index);
    }

    default String name(int index) {
        return asset(index).name();
    }

    /** Where a job keeps the assets that it has taken, until it studies them. The job closes it. */
    default BuiltAssets store(boolean keepsFiner) {
        return new BuiltAssets(size(), keepsFiner);
    }

    long rows(int index);

    List<String> readings();

    List<String> warnings();

    @Override
    default void close() {}
}
