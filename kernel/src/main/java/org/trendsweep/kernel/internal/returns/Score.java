package org.trendsweep.kernel.internal.returns;

/** What a window is ranked by: {@code S1 |S1| / S2}, where S1 sums the returns and S2 the squares of some of them. */
public enum Score {
    /** All squares. For windows of one length this orders as the Sharpe ratio does. */
    SHARPE(Double.POSITIVE_INFINITY),
    /** The squares of losses. */
    SORTINO(0),
    /** No squares. */
    MEAN(Double.NEGATIVE_INFINITY);

    /** Every S2 starts here, so that a path in cash scores 0 and not 0/0. It is too small to change the sum of any real square. */
    public static final double FLOOR = 0x1p-500;

    /** Returns above this are left out of S2. */
    public final double cap;

    Score(double cap) {
        this.cap = cap;
    }

    /** What a return adds to S2. */
    public double square(double excess) {
        return excess > cap ? 0 : excess * excess;
    }
}
