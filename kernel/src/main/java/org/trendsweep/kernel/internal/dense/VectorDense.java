package org.trendsweep.kernel.internal.dense;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.trendsweep.kernel.internal.tile.Columns;

/**
 * The formulas of {@link Scaling}, {@link Buffer} and {@link Execution} on vectors. Limits are comparisons and blends, since
 * {@code min} and {@code max} mind NaN and take three times the instructions.
 */
public final class VectorDense implements DenseKernel {
    @Override
    public void scale(Columns indicators, double[] gains, Scaling scaling, double[] changes) {
        double[] cells = indicators.cells();
        double[] units = scaling.units;
        double[] deadBands = scaling.deadBands;
        int at = indicators.at();
        DoubleVector gain = DoubleVector.fromArray(D, gains, 0);
        DoubleVector cap = DOUBLES.cast(DoubleVector.broadcast(D, scaling.cap));
        DoubleVector sell = DoubleVector.broadcast(D, scaling.sell);
        DoubleVector one = DoubleVector.broadcast(D, 1.0);
        DoubleVector zero = DOUBLES.cast(DoubleVector.zero(D));
        DoubleVector before = zero;
        DoubleVector count = zero;
        for (int bar = 0; bar < units.length; bar++) {
            DoubleVector indicator = DOUBLES.cast(DoubleVector.fromArray(D, cells, at + bar * LANES));
            DoubleVector strength = DOUBLES.cast(indicator.abs());
            DoubleVector size =
                    DOUBLES.cast(DOUBLES.cast(strength.mul(gain)).mul(DoubleVector.broadcast(D, units[bar])));
            size = DOUBLES.cast(cap.blend(size, size.compare(LT, cap)));
            DoubleVector side = DOUBLES.cast(zero.blend(
                    DOUBLES.cast(sell).blend(one, indicator.compare(GT, zero)),
                    strength.compare(GT, DoubleVector.broadcast(D, deadBands[bar]))));
            DOUBLES.cast(size.mul(side)).intoArray(cells, at + bar * LANES);
            count = DOUBLES.cast(count).add(zero.blend(one, side.compare(NE, before)));
            before = side;
        }
        DOUBLES.cast(count).intoArray(changes, 0);
    }

    @Override
    public void trade(
            Columns forecasts,
            int from,
            int to,
            double[] sizes,
            double buffer,
            Execution execution,
            Columns returns,
            Accounts accounts) {
        double[] cells = forecasts.cells();
        double[] paidCells = returns.cells();
        double[] premium = execution.premium;
        int at = forecasts.at();
        int paidAt = returns.at();
        boolean buffered = buffer > 0;
        boolean atOpen = execution.atOpen;
        boolean corrected = atOpen || execution.borrowFee > 0;
        DoubleVector share = DoubleVector.broadcast(D, buffer);
        DoubleVector cost = DOUBLES.cast(DoubleVector.broadcast(D, execution.cost));
        DoubleVector zero = DOUBLES.cast(DoubleVector.zero(D));
        // Carried as bits: JDK 17 boxes a vector that a loop carries straight from either side of an "if".
        LongVector held =
                DOUBLES.cast(DoubleVector.fromArray(D, accounts.held, 0)).reinterpretAsLongs();
        DoubleVector sum = zero;
        DoubleVector squares = zero;
        for (int bar = from; bar < to; bar++) {
            DoubleVector before = DOUBLES.cast(LONGS.cast(held).reinterpretAsDoubles());
            DoubleVector size = DOUBLES.cast(DoubleVector.broadcast(D, sizes[bar]));
            DoubleVector now = DOUBLES.cast(size.mul(DoubleVector.fromArray(D, cells, at + bar * LANES)));
            if (buffered) {
                // A range of no width meets a target of 0 in full.
                DoubleVector width = zero.blend(size.mul(share), now.compare(NE, zero));
                DoubleVector low = now.sub(width);
                DoubleVector high = now.add(width);
                now = DOUBLES.cast(DOUBLES.cast(before.blend(high, before.compare(GT, high)))
                        .blend(low, before.compare(LT, low)));
            }
            held = now.reinterpretAsLongs();
            DoubleVector paid = DOUBLES.cast(DOUBLES.cast(now.mul(DoubleVector.broadcast(D, premium[bar])))
                    .sub(cost.mul(DOUBLES.cast(now.sub(before)).abs())));
            if (corrected) {
                DoubleVector shortSide = DOUBLES.cast(zero.blend(now, now.compare(LT, zero)));
                paid = DOUBLES.cast(paid.add(shortSide.mul(DoubleVector.broadcast(D, execution.borrowFee))));
                if (atOpen) {
                    DoubleVector longSide = now.sub(shortSide);
                    DoubleVector kept = DOUBLES.cast(before.blend(longSide, before.compare(GT, longSide)))
                            .blend(shortSide, before.compare(LT, shortSide));
                    DoubleVector closed = DOUBLES.cast(
                            DOUBLES.cast(before.sub(kept)).mul(DoubleVector.broadcast(D, execution.gap[bar])));
                    paid = DOUBLES.cast(paid.add(closed.sub(
                            DOUBLES.cast(now.sub(kept)).mul(DoubleVector.broadcast(D, execution.missed[bar])))));
                }
            }
            DOUBLES.cast(paid).intoArray(paidCells, paidAt + bar * LANES);
            sum = DOUBLES.cast(sum).add(paid);
            squares = DOUBLES.cast(paid).fma(paid, squares);
        }
        DOUBLES.cast(LONGS.cast(held).reinterpretAsDoubles()).intoArray(accounts.held, 0);
        DOUBLES.cast(sum).intoArray(accounts.sums, 0);
        DOUBLES.cast(squares).intoArray(accounts.squares, 0);
    }
}
