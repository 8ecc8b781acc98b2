package org.trendsweep.kernel.internal.pool;

/** The twin of {@link VectorPool}, one lane wide. */
public final class ScalarPool implements PoolKernel {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void add(
            DatedSums.Word bars,
            long rows,
            int at,
            int stride,
            long reference,
            long lateReference,
            long[] block,
            int lane) {
        for (int member = 0; member < 2; member++) {
            long word = bars.signals[at + member];
            long late = word << 1 | bars.signals[at + member - stride] >>> 63;
            for (long left = rows; left != 0; left &= left - 1) {
                int row = Long.numberOfTrailingZeros(left);
                block[bars.cells[row] + lane + member] +=
                        bars.pays(row, word, late) - bars.pays(row, reference, lateReference);
            }
        }
    }
}
