package org.trendsweep.kernel.internal.pool;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import jdk.incubator.vector.LongVector;

/** Signals to {@link DatedSums}. */
public final class VectorPool implements PoolKernel {
    @Override
    public int lanes() {
        return LANES;
    }

    /** Two vectors of strategies share each bar's broadcasts. */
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
        long[] signals = bars.signals;
        long[] payoffs = bars.payoffs;
        LongVector one = LongVector.broadcast(L, 1);
        LongVector zero = LONGS.cast(LongVector.zero(L));
        LongVector first = LONGS.cast(LongVector.fromArray(L, signals, at));
        LongVector second = LONGS.cast(LongVector.fromArray(L, signals, at + LANES));
        LongVector firstLate = LONGS.cast(first.add(first)
                .or(LONGS.cast(LongVector.fromArray(L, signals, at - stride)).lanewise(LSHR, 63)));
        LongVector secondLate = LONGS.cast(second.add(second)
                .or(LONGS.cast(LongVector.fromArray(L, signals, at + LANES - stride))
                        .lanewise(LSHR, 63)));
        for (long left = rows; left != 0; left &= left - 1) {
            int row = Long.numberOfTrailingZeros(left);
            LongVector a = LONGS.cast(LongVector.broadcast(L, payoffs[row]));
            LongVector b = LONGS.cast(LongVector.broadcast(L, payoffs[ROWS + row]));
            LongVector c = LONGS.cast(LongVector.broadcast(L, payoffs[2 * ROWS + row]));
            LongVector base = LongVector.broadcast(L, bars.pays(row, reference, lateReference));
            int cell = bars.cells[row] + lane;
            LongVector buy = zero.sub(first.lanewise(LSHR, row).and(one));
            LongVector before = zero.sub(firstLate.lanewise(LSHR, row).and(one));
            LONGS.cast(a.and(before)
                            .lanewise(XOR, c.and(before).lanewise(XOR, b).and(buy))
                            .sub(base)
                            .add(LongVector.fromArray(L, block, cell)))
                    .intoArray(block, cell);
            buy = zero.sub(second.lanewise(LSHR, row).and(one));
            before = zero.sub(secondLate.lanewise(LSHR, row).and(one));
            LONGS.cast(a.and(before)
                            .lanewise(XOR, c.and(before).lanewise(XOR, b).and(buy))
                            .sub(base)
                            .add(LongVector.fromArray(L, block, cell + LANES)))
                    .intoArray(block, cell + LANES);
        }
    }
}
