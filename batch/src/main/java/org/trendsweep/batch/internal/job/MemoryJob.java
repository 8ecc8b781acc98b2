package org.trendsweep.batch.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.study.Findings;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.table.MemoryTables;
import org.trendsweep.io.internal.series.AssetSource;

/** Runs a job whose results stay in memory. */
public final class MemoryJob {
    private MemoryJob() {}

    public static JobOutput run(JobInput input, JobSpec spec, @Nullable CommandRecord command, Execution execution) {
        try (AssetSource assets = input.open(Map.of(), execution);
                PanelStudy study = new PanelStudy(spec, assets, execution)) {
            study.pool();
            PanelTotals totals = study.newTotals(null);
            MemoryTables tables = new MemoryTables(study.tables(), totals);
            study.sweep(totals, tables, () -> {});
            Findings findings = study.finish(totals, tables, command);
            findings.warningLines("the result").forEach(execution.listener()::warning);
            return new JobOutput(findings, tables);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
