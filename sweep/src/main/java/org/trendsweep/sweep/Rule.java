package org.trendsweep.sweep;

import java.io.Serializable;

/**
 * A timing rule: for each lookback, weights on past changes. It says Buy when the weighted sum is above zero.
 * Implementations are immutable.
 */
public interface Rule extends Serializable {
    /** The rule's name in tables, such as {@code p-ema:lambda=0.8}. */
    String text();

    /** The weights at a lookback, the latest change first, on any scale. */
    double[] weights(int lookback);

    /** The lookbacks to test, given the ascending ones asked for. */
    default int[] admitted(int[] lookbacks) {
        return lookbacks.clone();
    }

    /** The changes that must have been seen before the first signal. Weights past the first bar meet zero changes. */
    default int history(int lookback) {
        return weights(lookback).length;
    }

    /** Whether the changes are of log prices rather than prices. */
    default boolean logarithmic() {
        return false;
    }
}
