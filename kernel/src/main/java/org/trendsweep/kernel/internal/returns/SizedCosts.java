package org.trendsweep.kernel.internal.returns;

/**
 * What a bar's trade costs when positions have sizes. It takes one of four values, by the signals now and before, since a
 * position that keeps its signal is still resized.
 */
public final class SizedCosts {
    private SizedCosts() {}

    /** The cost of going from the earlier signal and size to the present ones. A signal is 1, or the position on Sell. */
    public static double of(double cost, double signal, double size, double earlierSignal, double earlierSize) {
        return cost * Math.abs(signal * size - earlierSignal * earlierSize);
    }
}
