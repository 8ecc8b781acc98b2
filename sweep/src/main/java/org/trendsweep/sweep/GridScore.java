package org.trendsweep.sweep;

/**
 * One strategy held throughout.
 *
 * @param strategy the strategy
 * @param bars the scored bars
 * @param sharpe annualised; 0 for a path in cash, NaN where returns are constant but not zero
 * @param trades changes of position
 */
public record GridScore(Strategy strategy, int bars, double sharpe, int trades) {}
