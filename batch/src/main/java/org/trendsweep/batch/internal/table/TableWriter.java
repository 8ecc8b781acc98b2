package org.trendsweep.batch.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.holdings.Holdings;
import org.trendsweep.batch.internal.holdings.PanelPositions;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.walk.AssetPath;

/** Takes a job's rows. Any thread may fill {@link #rows}; one at a time appends to a table, in the order of the assets. */
public abstract class TableWriter {
    private final Set<OutputTable> tables = EnumSet.noneOf(OutputTable.class);

    TableWriter(Set<OutputTable> tables) {
        this.tables.addAll(tables);
    }

    /** The tables that it keeps. */
    public Set<OutputTable> names() {
        return Collections.unmodifiableSet(tables);
    }

    /** No rows yet, in the form in which this writer keeps the table. */
    public abstract RowSink rows(OutputTable table);

    /** Adds rows that came from {@link #rows} for this table. */
    public abstract void append(OutputTable table, RowSink rows);

    /** Adds these assets' rows of {@link OutputTable#PATHS}. */
    public void appendPaths(List<AssetOutcome> outcomes, Engine engine) {
        Slices<RowSink> slices = slices(OutputTable.PATHS, engine);
        for (AssetOutcome outcome : outcomes) {
            for (AssetPath path : outcome.paths()) {
                add(OutputTable.PATHS, PathRows.slices(outcome, path), slices);
            }
        }
        slices.finish();
    }

    /** Says that every asset's rows have been appended. */
    public void endAssets() {}

    /** Fills those of the tables that need all assets, given each group's portfolios. */
    public void appendTotals(
            SettledJob job, Overview overview, Map<String, List<ReturnPath>> portfolios, Engine engine) {
        for (OutputTable table : tables) {
            if (table.hasJobRows()) {
                RowSink rows = rows(table);
                table.addJobRows(job, overview, rows);
                append(table, rows);
            } else if (table.hasPortfolioRows()) {
                Slices<RowSink> slices = slices(table, engine);
                portfolios.forEach((group, paths) -> {
                    for (int path = 0; path < paths.size() && table.coversGroup(group); path++) {
                        add(table, table.portfolioSlices(job, group, path, paths.get(path)), slices);
                    }
                });
                slices.finish();
            }
        }
    }

    /** Fills {@link OutputTable#HOLDINGS}, if it is kept, given the job's paths by rule and then by window. */
    public void appendHoldings(PanelPositions positions, List<ReturnPath> paths, Engine engine) {
        if (!tables.contains(OutputTable.HOLDINGS)) {
            return;
        }
        Holdings.End[] ends = new Holdings.End[paths.size()];
        engine.forEach(ends.length, path -> ends[path] = Holdings.End.of(paths.get(path)));
        Holdings holdings = new Holdings(List.of(ends));
        int each = Math.max(1, Slices.ROWS / ends.length);
        List<Consumer<RowSink>> fillers = new ArrayList<>();
        for (int first = 0; first < positions.size(); first += each) {
            int from = first;
            fillers.add(sink -> IntStream.range(from, Math.min(from + each, positions.size()))
                    .forEach(asset -> PortfolioRows.holdings(holdings.of(positions.get(asset)), sink)));
        }
        Slices<RowSink> slices = slices(OutputTable.HOLDINGS, engine);
        add(OutputTable.HOLDINGS, fillers, slices);
        slices.finish();
    }

    private Slices<RowSink> slices(OutputTable table, Engine engine) {
        return new Slices<>(engine, rows -> append(table, rows));
    }

    private void add(OutputTable table, List<Consumer<RowSink>> fillers, Slices<RowSink> slices) {
        for (Consumer<RowSink> filler : fillers) {
            slices.add(() -> {
                RowSink rows = rows(table);
                filler.accept(rows);
                return rows;
            });
        }
    }
}
