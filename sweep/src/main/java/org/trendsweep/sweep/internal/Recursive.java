package org.trendsweep.sweep.internal;

import java.util.Optional;
import org.trendsweep.kernel.internal.Indicators;

/** A rule whose weights at one lookback follow from those at the one before. This only makes it faster. */
public interface Recursive {
    /** The recurrence for these ascending lookbacks, unless it would lose accuracy. */
    Optional<Indicators> recurrence(int[] lookbacks);
}
