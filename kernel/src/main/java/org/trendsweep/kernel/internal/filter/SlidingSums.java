package org.trendsweep.kernel.internal.filter;

import java.util.List;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * A few {@link LinearFilter.Finite} filters of one length, each computed along the bars and not step by step.
 *
 * <p>The bars are cut into blocks that are no longer than the filter. Each bar's window then has an older part, from before the
 * block, and a newer part. One pass back from the block's start gives all the older parts, and one pass forward the newer ones.
 * Nothing is taken out of a sum, so a huge price leaves no rounding behind once it has left the window.
 */
public final class SlidingSums {
    /** Filters that run side by side, so that the processor can overlap their recursions. */
    public static final int GROUP = 4;

    /** A block's first weight may be this share of its last, or its last of its first. */
    private static final double LEAST_RATIO = 1e-100;

    /** A smaller weight counts as zero, so that no product is subnormal. It could grow only to 1e-100 within its block. */
    private static final double LEAST_WEIGHT = LEAST_RATIO * LEAST_RATIO;

    /** What the filters of a group have in common. The block is a power of two, so it divides a word. */
    public record Shape(boolean changes, int steps, int block) {
        /** Takes a filter that is not carried. */
        public static Shape of(LinearFilter.Finite filter) {
            int block = Math.min(Tiles.ROWS, Integer.highestOneBit(filter.steps()));
            while (block > 1 && Math.pow(Math.min(filter.decay(), 1 / filter.decay()), block) < LEAST_RATIO) {
                block /= 2;
            }
            return new Shape(filter.changes(), filter.steps(), block);
        }
    }

    public final Shape shape;

    /** For each filter, its decay on the pass back, and the inverse on the pass forward. */
    public final double[] decays = new double[GROUP];

    public final double[] inverses = new double[GROUP];

    /** For each bar of a block and each filter, the weight with which the bar's change enters the newer part. */
    public final double[] changeWeights;

    /** Likewise the weight of the move since the block's start, from whose price the older part is measured. */
    public final double[] moveWeights;

    /** Takes up to a group of filters that have one shape. The last fills any places that are left. */
    public SlidingSums(List<LinearFilter.Finite> filters) {
        shape = Shape.of(filters.get(0));
        changeWeights = new double[shape.block * GROUP];
        moveWeights = new double[changeWeights.length];
        for (int member = 0; member < GROUP; member++) {
            LinearFilter.Finite filter = filters.get(Math.min(member, filters.size() - 1));
            double decay = filter.decay();
            decays[member] = decay;
            inverses[member] = 1 / decay;
            double[] weights = filter.weights();
            double newer = 0;
            for (int row = 1; row < shape.block; row++) {
                newer = shape.changes ? weights[0] : newer + Math.pow(decay, shape.steps - row);
                changeWeights[row * GROUP + member] = newer < LEAST_WEIGHT ? 0 : newer;
                moveWeights[row * GROUP + member] = shape.changes ? 0 : weights[row];
            }
        }
    }
}
