package org.trendsweep.batch.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.walk.AssetPath;

/** Takes a job's rows. Any thread may fill {@link #rows}; one at a time appends to a table, in the order of the assets. */
public abstract class TableWriter {
    /** No rows yet, with text encoded as this writer stores it. */
    public abstract CsvRows rows();

    public abstract void append(OutputTable table, CsvRows rows);

    /** One asset's bars can be far more than fits in memory, so they go out a few slices at a time. */
    public void appendPaths(List<AssetOutcome> outcomes, Engine engine) {
        List<Consumer<RowSink>> slices = new ArrayList<>();
        for (AssetOutcome outcome : outcomes) {
            for (AssetPath path : outcome.paths()) {
                for (Consumer<RowSink> slice : PathRows.slices(outcome, path)) {
                    slices.add(slice);
                    if (slices.size() == 4 * engine.threads()) {
                        flush(slices, engine);
                    }
                }
            }
        }
        flush(slices, engine);
    }

    /** Fills those of the tables that need all assets, given each group's portfolios. */
    public void appendTotals(SettledJob job, Overview overview, Map<String, List<ReturnPath>> portfolios) {
        for (OutputTable table : OutputTable.of(job.spec(), job.isPanel())) {
            portfolios.forEach((group, paths) -> {
                if (table.coversGroup(group)) {
                    IntStream.range(0, paths.size())
                            .forEach(path -> append(
                                    table, rows -> table.addPortfolioRows(job, group, path, paths.get(path), rows)));
                }
            });
            if (table.hasJobRows()) {
                append(table, rows -> table.addJobRows(job, overview, rows));
            }
        }
    }

    private void append(OutputTable table, Consumer<RowSink> filler) {
        CsvRows rows = rows();
        filler.accept(rows);
        append(table, rows);
    }

    private void flush(List<Consumer<RowSink>> slices, Engine engine) {
        List<CsvRows> formatted = slices.stream().map(slice -> rows()).toList();
        engine.forEach(slices.size(), slice -> slices.get(slice).accept(formatted.get(slice)));
        formatted.forEach(rows -> append(OutputTable.PATHS, rows));
        slices.clear();
    }
}
