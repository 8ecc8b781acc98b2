package org.trendsweep.batch;

import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Quantities;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Times;

/** Where a series starts to count when no study says so. */
final class FirstBar {
    private FirstBar() {}

    /** The first bar that is not before {@link InputOption#FROM}. */
    static int of(Series series, InputOptions reading) {
        return reading.get(InputOption.FROM)
                .map(Quantities::firstDay)
                .map(day -> series.barsBefore(Times.of(day)))
                .orElse(0);
    }
}
