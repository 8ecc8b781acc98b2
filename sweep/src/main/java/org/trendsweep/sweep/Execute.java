package org.trendsweep.sweep;

/** When a position is traded. */
public enum Execute {
    /** At the close before the bar that it is held over. Without a delay, that is the close which gave the signal. */
    CLOSE,
    /** At the open of the bar that it is held over, or at that bar's close if it has no open. */
    OPEN
}
