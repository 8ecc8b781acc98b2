package org.trendsweep.batch.internal.study;

import java.util.List;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Rule;

/** Warnings about a job's options, given its assets. */
final class StudyChecks {
    private StudyChecks() {}

    static Warnings of(JobSpec asked, PanelScan scan, int assets) {
        Warnings warnings = new Warnings();

        List<Rule> omitted = asked.study().omittedRules();
        if (!omitted.isEmpty()) {
            warnings.warn(
                    Concern.OTHER,
                    "left out, as they admit none of the lookbacks: "
                            + Words.list(omitted.stream().map(Rule::text).toList(), 3));
        }
        scan.warning().ifPresent(warning -> warnings.warn(Concern.OTHER, warning));
        return warnings.spell(asked.names());
    }
}
