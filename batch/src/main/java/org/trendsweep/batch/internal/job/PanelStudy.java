package org.trendsweep.batch.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.Findings;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.Overview;
import org.trendsweep.batch.internal.study.PanelScan;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.study.Portfolio;
import org.trendsweep.batch.internal.study.ReturnPath;
import org.trendsweep.batch.internal.table.CsvRows;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.PathRows;
import org.trendsweep.batch.internal.table.TableWriter;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.Engine;

/** Studies a panel a batch of assets at a time, wherever its rows go. */
final class PanelStudy {
    private static final int SCAN_BATCH = 256;

    private final JobSpec asked;
    private final AssetSource assets;
    private final Execution execution;

    /** The asset of an input that has just one. */
    private final @Nullable Asset only;

    private final PanelScan scan;
    private final JobSpec spec;
    private final Set<OutputTable> tables;
    private @Nullable AssetOutcome onlyOutcome;

    /** Takes a first look at every asset. */
    PanelStudy(JobSpec asked, AssetSource assets, Execution execution) {
        this.asked = asked;
        this.assets = assets;
        this.execution = execution;
        only = assets.size() == 1 ? assets.asset(0) : null;
        if (only != null) {
            only.require();
        }
        scan = only != null ? PanelScan.EMPTY.additions(asked, only) : scan(asked, assets, execution.cancellable());
        spec = scan.fit(asked);
        tables = OutputTable.of(spec, only == null);
    }

    /** The first batch is one asset, so that the others need to bring only the dates that it lacks. */
    private static PanelScan scan(JobSpec spec, AssetSource assets, Engine engine) {
        PanelScan all = PanelScan.EMPTY;
        for (int first = 0, size = 1;
                first < assets.size();
                first += size, size = Batches.size(assets, first, SCAN_BATCH, 64, 0)) {
            int from = first;
            PanelScan known = all;
            PanelScan[] additions = new PanelScan[size];
            engine.forEach(size, at -> additions[at] = known.additions(spec, assets.asset(from + at)));
            for (PanelScan next : additions) {
                all = all.merge(next);
            }
        }
        return all;
    }

    Set<OutputTable> tables() {
        return tables;
    }

    /** The totals of no asset yet. Large ones are kept in the scratch folder, if there is one. */
    PanelTotals newTotals(@Nullable Path scratch) throws IOException {
        Portfolio portfolio =
                tables.contains(OutputTable.PORTFOLIO) ? new Portfolio(spec.study(), scan, scratch) : null;
        return new PanelTotals(spec, assets.size(), portfolio, scratch);
    }

    /**
     * Studies the assets that the totals do not have yet, and calls {@code betweenBatches} whenever more remain. Then, and
     * when this is cancelled, the totals and the writer hold the same whole batches.
     */
    void sweep(PanelTotals totals, TableWriter writer, Runnable betweenBatches) {
        long bytesPerAsset = 200L * spec.study().strategies().size() + 3000L * spec.pathCount();
        long bytesPerRow = 100L + spec.pathCount();
        int most = (spec.snoop() == null ? 32 : 4) * execution.engine().threads();
        for (int done = totals.summaries().size(); done < assets.size(); ) {
            int size = Batches.size(assets, done, most, bytesPerRow, bytesPerAsset);
            studyBatch(done, size, totals, writer);
            done += size;
            if (done < assets.size()) {
                betweenBatches.run();
            }
            execution.listener().progress(done, assets.size());
        }
    }

    /** Whether some assets are done and some are not. */
    boolean isPartway(PanelTotals totals) {
        return !totals.summaries().isEmpty() && totals.summaries().size() < assets.size();
    }

    private void studyBatch(int first, int size, PanelTotals totals, TableWriter writer) {
        AssetOutcome[] outcomes = new AssetOutcome[size];
        AssetSummary[] summaries = new AssetSummary[size];
        CsvRows[][] rows = new CsvRows[size][tables.size()];
        execution.cancellable().forEach(size, at -> {
            outcomes[at] = spec.perform(only != null ? only : assets.asset(first + at), execution.cancellable());
            summaries[at] = new AssetSummary(outcomes[at]);
            int index = 0;
            for (OutputTable table : tables) {
                rows[at][index] = writer.rows();
                table.addRows(outcomes[at], spec, rows[at][index++]);
            }
        });
        Engine engine = execution.engine();
        engine.forEach(2, task -> {
            if (task == 0) {
                totals.add(List.of(outcomes), List.of(summaries), engine);
            } else {
                append(rows, writer);
            }
        });
        if (spec.paths()) {
            writer.appendPaths(List.of(outcomes), engine);
        }
        onlyOutcome = only == null ? null : outcomes[0];
    }

    /** Takes each asset's rows for each table. */
    private void append(CsvRows[][] rows, TableWriter writer) {
        for (CsvRows[] own : rows) {
            int index = 0;
            for (OutputTable table : tables) {
                writer.append(table, own[index++]);
            }
        }
    }

    /** Adds what needs all assets: the portfolio and the q-values. */
    Findings finish(PanelTotals totals, TableWriter writer, @Nullable CommandRecord command) {
        Overview.requireSomeAsset(totals.summaries());
        Overview overview = new Overview(asked, scan, totals.summaries(), assets.readings(), assets.warnings(), only);
        AssetResult result = onlyOutcome == null ? null : onlyOutcome.result();
        List<ReturnPath> paths = result != null ? ReturnPath.of(result) : totals.portfolios(execution.engine());
        if (tables.contains(OutputTable.PORTFOLIO)) {
            CsvRows rows = writer.rows();
            paths.forEach(path -> PathRows.portfolio(path, overview.studied(), rows));
            writer.append(OutputTable.PORTFOLIO, rows);
        }
        totals.adjust(execution.engine());
        return new Findings(overview, totals, onlyOutcome, paths, command == null ? "" : command.line());
    }
}
