package org.trendsweep.kernel.internal;

import static jdk.incubator.vector.VectorOperators.GT;
import static org.trendsweep.kernel.internal.Species.D;
import static org.trendsweep.kernel.internal.Species.DOUBLES;
import static org.trendsweep.kernel.internal.Species.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * Bounds each strategy's score over the 64 bars of a word, from word sums alone. A strategy whose best case is under
 * another's worst case in every lane cannot lead anywhere in the tile, and most cannot. Skipping it changes no choice:
 * the scalar twin skips nothing, and must agree.
 */
final class VectorBounds {
    /** Well above the 2^-20 to which the ranges are kept. */
    private static final double SLACK = 1e-5;

    private VectorBounds() {}

    /** Stores the strategy's upper bounds, and raises the floor to its lower bounds. */
    static void bound(Selection selection, int strategy, int word, Scratch scratch) {
        WordSums whole = selection.whole();
        int at = whole.index(strategy, word);
        // The rows so far are the word's total less one of its suffixes.
        DoubleVector total = DoubleVector.fromArray(D, whole.s1, at);
        DoubleVector middle = DoubleVector.fromArray(D, selection.base().s1, at).add(total);
        DoubleVector fall = DoubleVector.fromArray(D, whole.high, at);
        DoubleVector rise = DoubleVector.fromArray(D, whole.low, at).neg();
        DoubleVector leastRisk = DoubleVector.fromArray(D, selection.base().s2, at);
        DoubleVector mostRisk = leastRisk.add(DoubleVector.fromArray(D, whole.s2, at));
        if (selection.leaving() != null) {
            // The window starts in the word whose tail the base holds, or in the tail of the word before that.
            WordSums tails = selection.tails();
            int start = at - selection.window() / Tiles.ROWS;
            DoubleVector startTotal = DoubleVector.fromArray(D, whole.s1, start);
            DoubleVector high = DoubleVector.fromArray(D, whole.high, start);
            DoubleVector low = DoubleVector.fromArray(D, whole.low, start);
            DoubleVector earlierHigh = startTotal.add(DoubleVector.fromArray(D, tails.high, start - 1));
            DoubleVector earlierLow = startTotal.add(DoubleVector.fromArray(D, tails.low, start - 1));
            middle = DOUBLES.cast(middle).sub(DoubleVector.fromArray(D, tails.s1, start));
            rise = rise.add(high.blend(earlierHigh, earlierHigh.compare(GT, high)));
            fall = fall.sub(low.blend(earlierLow, low.compare(GT, earlierLow)));
            mostRisk = DOUBLES.cast(mostRisk)
                    .add(DoubleVector.fromArray(D, whole.s2, start))
                    .add(DoubleVector.fromArray(D, tails.s2, start - 1));
        }
        // Rise and fall can each be a difference, but their sum is at least the size of any range in them.
        DoubleVector slack = DOUBLES.cast(middle).abs().add(rise).add(fall).mul(SLACK);
        DoubleVector most = DOUBLES.cast(middle).add(rise).add(slack);
        DoubleVector least = DOUBLES.cast(middle).sub(fall).sub(slack);
        DoubleVector zero = DoubleVector.zero(D);
        most.mul(most.abs())
                .div(DOUBLES.cast(mostRisk).blend(leastRisk, most.compare(GT, zero)))
                .intoArray(scratch.ceilings, strategy * LANES);
        DoubleVector lower = least.mul(least.abs()).div(leastRisk.blend(mostRisk, least.compare(GT, zero)));
        DoubleVector floor = DoubleVector.fromArray(D, scratch.floor, 0);
        floor.blend(lower, lower.compare(GT, floor)).intoArray(scratch.floor, 0);
    }

    /** Whether the strategy's upper bound reaches the floor in any lane from {@code firstLane} on. */
    static boolean mayLead(int strategy, int firstLane, Scratch scratch) {
        for (int lane = firstLane; lane < LANES; lane++) {
            if (scratch.ceilings[strategy * LANES + lane] >= scratch.floor[lane]) {
                return true;
            }
        }
        return false;
    }
}
