package org.trendsweep.sweep;

/** What the snooping tests and the verdict compare a rule with. */
public enum Benchmark {
    /** Buy-and-hold, and cash too where cash beat that. */
    HOLD,
    /** Cash alone, which suits a rule that is as ready to be short as long. */
    CASH
}
