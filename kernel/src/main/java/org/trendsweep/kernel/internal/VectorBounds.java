package org.trendsweep.kernel.internal;

import static jdk.incubator.vector.VectorOperators.GT;
import static org.trendsweep.kernel.internal.Species.D;
import static org.trendsweep.kernel.internal.Species.DOUBLES;
import static org.trendsweep.kernel.internal.Species.LANES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Bounds each strategy's score over the 64 bars of a word, from word sums alone. A strategy whose best case is under
 * another's worst case in every lane cannot lead anywhere in the tile, and most cannot. Skipping it changes no choice:
 * the scalar twin skips nothing, and must agree.
 *
 * <p>Within a word the lookbacks of a rule move much alike. So S1 is split into the swing of one reference strategy, which
 * all share, and each one's own deviation. The bounds are on {@code S1 / sqrt(S2)} less the swing at the reference's S2.
 */
final class VectorBounds {
    /** Well above the 2^-20 to which the ranges are kept. */
    private static final double SLACK = 1e-5;

    /** What is kept of each strategy, a row of lanes each. S1 less the swing lies from MIDDLE - FALL to MIDDLE + RISE. */
    private static final int MIDDLE = 0;

    private static final int RISE = LANES;
    private static final int FALL = 2 * LANES;
    private static final int LEAST_SCALE = 3 * LANES;
    private static final int MOST_SCALE = 4 * LANES;
    private static final int CEILING = 5 * LANES;
    private static final int SIZE = 6 * LANES;

    private VectorBounds() {}

    /** Leaves in the scratch what {@link #mayLead} needs for one tile. */
    static void compute(Selection selection, int word, Scratch scratch) {
        int strategies = selection.signals().strategies();
        int reference = selection.signals().reference();
        if (scratch.bounds.length < strategies * SIZE) {
            scratch.bounds = new double[strategies * SIZE];
        }
        for (int strategy = 0; strategy < strategies; strategy++) {
            int at = selection.whole().index(strategy, word);
            ranges(
                    selection,
                    at,
                    selection.whole().index(reference, word),
                    strategy == reference ? 0 : 1,
                    scratch.bounds,
                    strategy * SIZE);
        }
        Arrays.fill(scratch.floor, Double.NEGATIVE_INFINITY);
        for (int strategy = 0; strategy < strategies; strategy++) {
            scores(scratch.bounds, strategy * SIZE, reference * SIZE, strategy == reference ? 0 : 1, scratch.floor);
        }
    }

    /** The reference's own ranges, for which {@code deviates} is 0, are those of the swing. */
    private static void ranges(
            Selection selection, int at, int referenceAt, double deviates, double[] bounds, int out) {
        WordSums whole = selection.whole();
        // The rows so far are the word's total less one of its suffixes.
        DoubleVector middle = DOUBLES.cast(DoubleVector.fromArray(D, selection.base().s1, at))
                .add(DoubleVector.fromArray(D, whole.s1, at));
        DoubleVector fall = DOUBLES.cast(DoubleVector.fromArray(D, whole.high, at));
        DoubleVector rise = DOUBLES.cast(DoubleVector.fromArray(D, whole.depth, at));
        DoubleVector leastRisk = DOUBLES.cast(DoubleVector.fromArray(D, selection.base().s2, at));
        DoubleVector mostRisk = leastRisk.add(DoubleVector.fromArray(D, whole.s2, at));
        if (selection.leaving() != null) {
            // The window starts in the word whose tail the base holds, or in the tail of the word before that.
            WordSums tails = selection.tails();
            int back = selection.window() / Tiles.ROWS;
            DoubleVector total = DOUBLES.cast(DoubleVector.fromArray(D, whole.s1, at - back))
                    .sub(DOUBLES.cast(DoubleVector.fromArray(D, whole.s1, referenceAt - back))
                            .mul(deviates));
            DoubleVector high = DOUBLES.cast(DoubleVector.fromArray(D, whole.high, at - back));
            DoubleVector depth = DOUBLES.cast(DoubleVector.fromArray(D, whole.depth, at - back));
            DoubleVector earlierHigh = DOUBLES.cast(DoubleVector.fromArray(D, tails.high, at - back - 1))
                    .add(total);
            DoubleVector earlierDepth = DOUBLES.cast(DoubleVector.fromArray(D, tails.depth, at - back - 1))
                    .sub(total);
            middle = middle.sub(DoubleVector.fromArray(D, tails.s1, at - back));
            rise = rise.add(high.blend(earlierHigh, earlierHigh.compare(GT, high)));
            fall = fall.add(depth.blend(earlierDepth, earlierDepth.compare(GT, depth)));
            mostRisk = mostRisk.add(DoubleVector.fromArray(D, whole.s2, at - back))
                    .add(DoubleVector.fromArray(D, tails.s2, at - back - 1));
        }
        DoubleVector one = DOUBLES.cast(DoubleVector.broadcast(D, 1.0));
        DOUBLES.cast(middle).intoArray(bounds, out + MIDDLE);
        DOUBLES.cast(rise).intoArray(bounds, out + RISE);
        DOUBLES.cast(fall).intoArray(bounds, out + FALL);
        DOUBLES.cast(one.div(DOUBLES.cast(mostRisk).sqrt())).intoArray(bounds, out + LEAST_SCALE);
        DOUBLES.cast(one.div(leastRisk.sqrt())).intoArray(bounds, out + MOST_SCALE);
    }

    /** Stores the strategy's upper bounds, and raises the floor to its lower bounds. */
    private static void scores(double[] bounds, int at, int reference, double deviates, double[] floors) {
        DoubleVector swingUp = DOUBLES.cast(DoubleVector.fromArray(D, bounds, reference + RISE))
                .mul(0.5);
        DoubleVector swingDown = DOUBLES.cast(DoubleVector.fromArray(D, bounds, reference + FALL))
                .mul(0.5);
        DoubleVector swing = swingUp.add(swingDown);
        DoubleVector middle = DOUBLES.cast(DoubleVector.fromArray(D, bounds, at + MIDDLE))
                .add(swingUp)
                .sub(swingDown);
        DoubleVector rise =
                DOUBLES.cast(DoubleVector.fromArray(D, bounds, at + RISE)).mul(deviates);
        DoubleVector fall =
                DOUBLES.cast(DoubleVector.fromArray(D, bounds, at + FALL)).mul(deviates);
        DoubleVector slack = middle.abs().add(rise).add(fall).add(swing).mul(SLACK);
        DoubleVector most = middle.add(rise).add(slack);
        DoubleVector least = middle.sub(fall).sub(slack);

        // The swing counts as far as this strategy's scale can differ from the reference's.
        DoubleVector leastScale = DOUBLES.cast(DoubleVector.fromArray(D, bounds, at + LEAST_SCALE));
        DoubleVector mostScale = DOUBLES.cast(DoubleVector.fromArray(D, bounds, at + MOST_SCALE));
        DoubleVector scale = DOUBLES.cast(DoubleVector.fromArray(D, bounds, reference + LEAST_SCALE))
                .add(DoubleVector.fromArray(D, bounds, reference + MOST_SCALE))
                .mul(0.5);
        DoubleVector above = mostScale.sub(scale);
        DoubleVector below = scale.sub(leastScale);
        DoubleVector mismatch = above.blend(below, below.compare(GT, above)).mul(swing.mul(1 + SLACK));

        DoubleVector zero = DoubleVector.zero(D);
        DOUBLES.cast(most.mul(leastScale.blend(mostScale, most.compare(GT, zero)))
                        .add(mismatch))
                .intoArray(bounds, at + CEILING);
        DoubleVector lower =
                least.mul(mostScale.blend(leastScale, least.compare(GT, zero))).sub(mismatch);
        DoubleVector floor = DOUBLES.cast(DoubleVector.fromArray(D, floors, 0));
        DOUBLES.cast(floor.blend(lower, lower.compare(GT, floor))).intoArray(floors, 0);
    }

    /** Whether the strategy's upper bound reaches the floor in any lane from {@code firstLane} on. */
    static boolean mayLead(int strategy, int firstLane, Scratch scratch) {
        for (int lane = firstLane; lane < LANES; lane++) {
            if (scratch.bounds[strategy * SIZE + CEILING + lane] >= scratch.floor[lane]) {
                return true;
            }
        }
        return false;
    }
}
