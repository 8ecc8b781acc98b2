package org.trendsweep.batch.internal.job;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.table.FinishedTables;

/** A finished job. */
public record JobOutput(
        Findings findings,
        FinishedTables tables,
        Provenance provenance,
        @Nullable Path reportFile) {}
