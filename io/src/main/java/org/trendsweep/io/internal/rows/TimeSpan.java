package org.trendsweep.io.internal.rows;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.BadInputException;

/**
 * The times that a user asked for. Rows after the end are not read, and faulty rows before the start are dropped and
 * not refused.
 */
public record TimeSpan(long start, long end) implements Serializable {
    public static TimeSpan of(InputOptions options) {
        TimeSpan span = new TimeSpan(Periods.start(options), Periods.end(options));
        if (span.start > span.end) {
            throw new BadInputException(mention(InputOption.FROM) + " "
                    + options.get(InputOption.FROM).orElseThrow() + " is after " + mention(InputOption.TO) + " "
                    + options.get(InputOption.TO).orElseThrow());
        }
        return span;
    }
}
