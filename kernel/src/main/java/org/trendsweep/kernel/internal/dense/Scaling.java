package org.trendsweep.kernel.internal.dense;

import org.trendsweep.kernel.internal.filter.Levels;

/**
 * The stage from one asset's indicators to scaled forecasts. It takes indicators whose weights have an absolute sum of 1. Bar 0
 * is the first scored bar, whose forecast is made at an earlier close.
 */
public final class Scaling {
    /** The mean absolute value of a standard normal variable. */
    private static final double MEAN_SIZE = Math.sqrt(2 / Math.PI);

    /** For each bar, one over the usual size of a change of the levels. */
    final double[] units;

    /** For each bar, the largest indicator that counts as zero. It is infinite while there is no volatility. */
    final double[] deadBands;

    final double cap;

    /** The side that a negative indicator gives: -1 with short selling, and otherwise 0. */
    final double sell;

    /** Takes, for each bar, one over the volatility of a bar's return, or 0. */
    public Scaling(Levels levels, double[] inverseVolatility, double cap, double sell) {
        this.cap = cap;
        this.sell = sell;
        units = new double[inverseVolatility.length];
        deadBands = new double[units.length];
        for (int bar = 0; bar < units.length; bar++) {
            double price = levels.logarithmic ? 1 : levels.values[levels.firstSignal + bar];
            units[bar] = inverseVolatility[bar] / price;
            deadBands[bar] = inverseVolatility[bar] == 0 ? Double.POSITIVE_INFINITY : Levels.DEAD_BAND * price;
        }
    }

    /** One over the mean size of these weights' indicator, on a random walk whose changes have a deviation of 1. */
    public static double gain(double[] weights) {
        double norm = 0;
        for (double weight : weights) {
            norm += Math.abs(weight);
        }
        double squares = 0;
        for (double weight : weights) {
            squares += (weight / norm) * (weight / norm);
        }
        return norm > 0 ? 1 / (MEAN_SIZE * Math.sqrt(squares)) : 0;
    }

    public double forecast(int bar, double indicator, double gain) {
        double size = Math.abs(indicator) * gain * units[bar];
        return (size < cap ? size : cap) * side(bar, indicator);
    }

    double side(int bar, double indicator) {
        return indicator > deadBands[bar] ? 1 : indicator < -deadBands[bar] ? sell : 0;
    }
}
