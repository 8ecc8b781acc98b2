package org.trendsweep.batch.internal.job;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.pass.PanelStudy;
import org.trendsweep.batch.internal.pass.StudyPass;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.RowSink;
import org.trendsweep.batch.internal.table.TableWriter;
import org.trendsweep.sweep.internal.support.InOrder;
import org.trendsweep.sweep.internal.walk.SweepResult;

/** Keeps a study's results on this machine: the rows in a writer, and what adds up across assets in the totals. */
final class LocalResults implements StudyPass.Output<RowSink> {
    private final LocalHost host;
    private final SettledJob job;
    private final PanelTotals totals;
    private final TableWriter writer;
    private final JobContext context;

    /** Kept whole for the report, if the input has one asset. */
    private @Nullable AssetOutcome sole;

    /** The totals and the writer must hold the same assets: none, or those of a checkpoint. */
    LocalResults(LocalHost host, SettledJob job, PanelTotals totals, TableWriter writer, JobContext context) {
        this.host = host;
        this.job = job;
        this.totals = totals;
        this.writer = writer;
        this.context = context;
    }

    /**
     * Studies the assets that the totals do not have yet, and calls {@code betweenBatches} whenever more remain. Then, and
     * when this is cancelled, the totals and the writer hold the same whole batches.
     */
    void study(Runnable betweenBatches) {
        host.drain(new StudyPass<>(job, totals.portfolio(), this, context.cancellable()), done(), () -> {
            if (isPartway()) {
                betweenBatches.run();
            }
            context.listener().progress(done(), host.source().size());
        });
    }

    private int done() {
        return totals.summaries().size();
    }

    /** Whether some assets are done and some are not. */
    boolean isPartway() {
        return done() > 0 && done() < host.source().size();
    }

    @Override
    public boolean keeps(OutputTable table) {
        return writer.names().contains(table);
    }

    @Override
    public RowSink newRows(OutputTable table) {
        return writer.rows(table);
    }

    @Override
    public List<Runnable> steps(List<StudyPass.Studied<RowSink>> batch) {
        sole = host.source().size() == 1 ? batch.get(0).outcome() : null;
        List<Runnable> steps = new ArrayList<>();
        if (writer.names().contains(OutputTable.PATHS)) {
            steps.add(() -> writer.appendPaths(
                    batch.stream().map(StudyPass.Studied::outcome).toList(), context.engine()));
        }
        for (OutputTable table : writer.names()) {
            if (batch.get(0).rows().containsKey(table)) {
                steps.add(() -> batch.forEach(asset ->
                        writer.append(table, requireNonNull(asset.rows().get(table)))));
            }
        }
        steps.add(() -> batch.forEach(asset -> totals.add(asset.outcome(), asset.summary(), asset.member())));
        steps.add(() -> batch.stream()
                .map(StudyPass.Studied::last)
                .filter(Objects::nonNull)
                .forEach(totals.positions()::add));
        return steps;
    }

    /** Adds what needs all assets: the portfolios, the warnings and the q-values. */
    Findings finish(PanelStudy study, @Nullable CommandRecord command) {
        writer.endAssets();
        // The other threads find the q-values while this one sums up the job.
        try (InOrder<PanelTotals> corrected = new InOrder<>(context.engine())) {
            corrected.submit(1, unused -> {
                totals.computeQValues(context.engine());
                return totals;
            });
            Findings findings = sumUp(study, command);
            corrected.take();
            return findings;
        }
    }

    private Findings sumUp(PanelStudy study, @Nullable CommandRecord command) {
        Map<String, List<ReturnPath>> portfolios = totals.portfolios(context.engine());
        SweepResult result = sole == null || job.isPanel() ? null : sole.result();
        List<ReturnPath> paths =
                result != null ? ReturnPath.of(result) : portfolios.getOrDefault(PortfolioPaths.WHOLE, List.of());
        Overview overview = study.finish(
                totals.summaries(),
                paths::size,
                host.source().readings(),
                host.source().warnings());
        writer.appendTotals(job, overview, portfolios, context.engine());
        writer.appendHoldings(totals.positions(), paths, context.engine());
        Map<String, List<ReturnPath>> groups = new LinkedHashMap<>(portfolios);
        groups.remove(PortfolioPaths.WHOLE);
        return new Findings(job, overview, totals, sole, paths, groups, command == null ? "" : command.line());
    }
}
