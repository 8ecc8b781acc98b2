package org.trendsweep.kernel.internal;

import org.trendsweep.kernel.KernelInfo;
import org.trendsweep.kernel.internal.dense.DenseKernel;
import org.trendsweep.kernel.internal.indicator.IndicatorKernel;
import org.trendsweep.kernel.internal.matrix.MatrixKernel;
import org.trendsweep.kernel.internal.rank.RankKernel;
import org.trendsweep.kernel.internal.returns.ReturnKernel;
import org.trendsweep.kernel.internal.select.SelectKernel;

/**
 * One implementation of each stage's inner loops: all on the Vector API, or all their scalar twins. Callers size the arrays;
 * no loop validates them, and no vector loop allocates. Twins may skip different work, but compute each result by the same
 * operations in the same order, so their results are equal to the bit.
 */
public record Kernel(
        KernelInfo info,
        IndicatorKernel indicators,
        ReturnKernel returns,
        SelectKernel select,
        DenseKernel dense,
        RankKernel rank,
        MatrixKernel matrix) {

    /** Words of 64 bars in one tile. */
    public int lanes() {
        return returns.lanes();
    }
}
