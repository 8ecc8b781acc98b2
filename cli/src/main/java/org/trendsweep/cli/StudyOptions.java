package org.trendsweep.cli;

import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.Job;
import org.trendsweep.batch.JobKind;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;

/**
 * What a command's flags ask to compute, on one machine or on Spark.
 *
 * @param snoop null for no snooping tests
 * @param top how many strategies of each asset the grid keeps, or 0 for all
 */
public record StudyOptions(
        JobKind kind, Study study, @Nullable SnoopOptions snoop, int top, boolean paths) {
    Job.Builder applyTo(Job.Builder job) {
        if (snoop != null) {
            job.snoop(snoop);
        }
        if (top > 0) {
            job.top(top);
        }
        return job.kind(kind).study(study).paths(paths);
    }
}
