package org.trendsweep.batch.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobListener;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.folder.CanonicalOptions;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.folder.Timings;
import org.trendsweep.batch.internal.pass.PanelStudy;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.MemoryTables;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.support.InOrder;

/** Runs a job whose results stay in memory. */
public final class MemoryJob {
    private MemoryJob() {}

    public static JobOutput run(JobInput input, JobSpec spec, @Nullable CommandRecord command, JobContext context) {
        Timings timings = new Timings();
        context.begin(JobListener.Phase.READING);
        try (InOrder<Supplier<Map<String, String>>> hashing = new InOrder<>(context.cancellable())) {
            hashing.submit(1, unused -> input.hashesOnDemand(context.cancellable()));
            try (AssetSource assets = input.open(Map.of(), context);
                    LocalHost host = new LocalHost(spec, assets, context)) {
                PanelStudy study = host.survey();
                timings.lap("read_seconds");
                SettledJob job = study.settle(context.cancellable());
                PanelTotals totals = new PanelTotals(job, assets.size(), null);
                long rows = IntStream.range(0, assets.size())
                        .mapToLong(assets::rows)
                        .sum();
                MemoryTables tables = new MemoryTables(DeferredTables.filledAtOnce(job, study.tables(), rows), totals);
                List<Asset> kept =
                        DeferredTables.needsAssets(study.tables(), tables.names()) ? host.allAssets() : List.of();
                LocalResults results = new LocalResults(host, job, totals, tables, context);
                results.study(() -> {});
                timings.lap("study_seconds");
                Findings findings = results.finish(study, command);
                timings.lap("write_seconds");
                findings.warningLines("the result").forEach(context.listener()::warning);
                Map<String, String> options = CanonicalOptions.of(spec, input.options(), TableFormat.CSV);
                Provenance provenance =
                        Provenance.of(options, hashing.take().get(0), command, context.engine(), timings);
                KernelMode mode = provenance.kernel().isVector() ? KernelMode.VECTOR : KernelMode.SCALAR;
                return new JobOutput(
                        findings,
                        new DeferredTables(
                                study.tables(),
                                tables,
                                findings,
                                kept,
                                () -> Engine.create(provenance.threads(), mode)),
                        provenance,
                        null);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
