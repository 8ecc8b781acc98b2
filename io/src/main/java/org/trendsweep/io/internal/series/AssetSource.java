package org.trendsweep.io.internal.series;

import java.util.List;
import org.trendsweep.io.Asset;

/** The assets behind a {@link org.trendsweep.io.Panel}, which describes each method. */
public interface AssetSource extends AutoCloseable {
    int size();

    Asset asset(int index);

    long rows(int index);

    List<String> readings();

    List<String> warnings();

    @Override
    default void close() {}
}
