package org.trendsweep.sweep;

/** How an indicator becomes a forecast, which is then multiplied by the size. */
public enum Position {
    /** All or nothing: 1 on Buy, and on Sell 0, or -1 with short selling. */
    SIGNAL,
    /**
     * In proportion to the indicator, as in Beekhuizen and Hallerbach (2015). It is divided by its mean size on a random walk of
     * the asset's recent volatility, and limited by {@link Study#cap}.
     */
    SCALED
}
