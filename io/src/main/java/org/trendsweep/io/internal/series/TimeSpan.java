package org.trendsweep.io.internal.series;

import java.io.Serializable;
import org.trendsweep.io.InputOptions;

/** The times that a user asked for: rows after the end are not read, and faults before the start are forgiven. */
public record TimeSpan(long start, long end) implements Serializable {
    public static TimeSpan of(InputOptions options) {
        return new TimeSpan(Periods.start(options), Periods.end(options));
    }
}
