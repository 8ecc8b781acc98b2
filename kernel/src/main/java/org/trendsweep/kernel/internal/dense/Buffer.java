package org.trendsweep.kernel.internal.dense;

/** The stage from targets to positions. It skips the small trades that cost more than they gain. */
public final class Buffer {
    private Buffer() {}

    /** Keeps a position that is within {@code width} of its target, or trades to the nearer edge. A target of 0 is met in full. */
    public static double position(double before, double target, double width) {
        if (target == 0) {
            return 0;
        }
        double low = target - width;
        double high = target + width;
        return before < low ? low : before > high ? high : before;
    }
}
