package org.trendsweep.batch.internal.job;

import org.trendsweep.batch.JobListener;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.internal.support.Mentions;

/**
 * What one run of a job works with.
 *
 * @param engine for adding to the totals and the tables; it ignores cancellation, so that no batch is left half added
 * @param cancellable the same threads, for all other work, which stops when the job is cancelled
 */
public record JobContext(Engine engine, Engine cancellable, JobListener listener, OptionNames names) {
    void note(String message) {
        listener.note(Mentions.spell(message, names));
    }

    /** Announces a phase that does not go through the assets. */
    void begin(JobListener.Phase phase) {
        listener.phase(phase, 0, 0);
    }
}
