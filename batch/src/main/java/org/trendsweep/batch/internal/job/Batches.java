package org.trendsweep.batch.internal.job;

import org.trendsweep.io.internal.series.AssetSource;

/** Sizes batches of assets by the memory that they take. No result depends on where a batch ends. */
final class Batches {
    /** Batches that are under way while an earlier one is being added up. Together with it they get an eighth of the heap. */
    static final int AHEAD = 2;

    private Batches() {}

    /** How many assets from {@code first} on make a batch: at least one, unless none is left. */
    static int size(AssetSource panel, int first, int most, long bytesPerRow, long bytesPerAsset) {
        long left = Runtime.getRuntime().maxMemory() / 8 / (AHEAD + 1);
        int size = 0;
        while (size < most && first + size < panel.size()) {
            left -= panel.rows(first + size) * bytesPerRow + bytesPerAsset;
            if (left < 0 && size > 0) {
                break;
            }
            size++;
        }
        return size;
    }
}
