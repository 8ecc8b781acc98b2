package org.trendsweep.batch.internal.job;

import org.trendsweep.batch.JobListener;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.internal.support.Mentions;

/**
 * What one run of a job works with.
 *
 * @param engine for adding to the totals and the tables, which must not stop halfway
 * @param cancellable the same engine, for all work that may be thrown away
 */
public record JobContext(Engine engine, Engine cancellable, JobListener listener, OptionNames names) {
    void note(String message) {
        listener.note(Mentions.spell(message, names));
    }
}
