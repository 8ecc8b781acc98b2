package org.trendsweep.batch.internal.pass;

/**
 * How large a pass's batches may be.
 *
 * @param assets the most in one batch
 * @param bytesPerRow the heap that a prepared asset takes for each row of its input
 * @param bytesPerAsset the heap that it takes besides
 */
public record BatchLimit(int assets, long bytesPerRow, long bytesPerAsset) {
    /** Batches that are being prepared while an earlier one is being added. */
    static final int AHEAD = 2;

    /** All batches in memory together get an eighth of the heap. */
    private static final long BYTES = Runtime.getRuntime().maxMemory() / 8 / (AHEAD + 1);

    /** Whether so many assets, with so many rows in all, may be one batch. One asset always may. */
    boolean admits(int count, long rows) {
        return count == 1 || (count <= assets && rows * bytesPerRow + count * bytesPerAsset <= BYTES);
    }
}
