package org.trendsweep.batch.internal.holdings;

/**
 * What one path holds of one asset after the last close, as a share of the portfolio's capital.
 *
 * @param previousWeight the same one bar earlier, as a run that ended there would have given it
 * @param flipPrice the next close at which the signal changes, or NaN
 */
public record Holding(
        LastPrice price, String rule, String window, double weight, double previousWeight, double flipPrice) {
    public double change() {
        return weight - previousWeight;
    }
}
