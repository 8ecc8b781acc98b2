package org.trendsweep.sweep.internal.model;

/** The mean of the squared returns so far, in which each counts a little less than the next. No mean return is taken off. */
final class RecentVariance {
    private final double decay;

    /** The weighted sum of the squares, and the sum of the weights. */
    double squares;

    double mass;

    /** Takes the centre of mass of the weights, in bars. */
    RecentVariance(int bars) {
        decay = bars / (bars + 1.0);
    }

    void add(double excessReturn) {
        squares = decay * squares + excessReturn * excessReturn;
        mass = decay * mass + 1;
    }
}
