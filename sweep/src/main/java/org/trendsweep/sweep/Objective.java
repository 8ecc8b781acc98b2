package org.trendsweep.sweep;

/** What the walk-forward selection maximises. */
public enum Objective {
    /** Mean excess return over its standard deviation. */
    SHARPE,
    /** Mean excess return over the root mean square of its negative part. A gain with no loss ranks first. */
    SORTINO,
    /** Mean excess return. */
    MEAN
}
