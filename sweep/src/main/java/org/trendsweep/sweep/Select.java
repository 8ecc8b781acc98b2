package org.trendsweep.sweep;

/** Who chooses the lookback that an asset follows. */
public enum Select {
    /** Each asset follows its own best lookback. */
    ASSET,
    /** Every asset follows the lookback whose portfolio did best. One asset alone is its own portfolio. */
    PORTFOLIO,
    /** Nothing is chosen: each asset holds the mean of its positions at all of a rule's lookbacks. */
    AVERAGE
}
