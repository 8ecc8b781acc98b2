package org.trendsweep.batch.internal.job;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.pass.BatchLoop;
import org.trendsweep.batch.internal.pass.StudyPass;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.FinishedTables;
import org.trendsweep.batch.internal.table.MemoryTables;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.RowSink;
import org.trendsweep.batch.internal.table.TableCells;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Engine;

/**
 * The tables of a job in memory, of which the costly ones that nothing else needs are made only when they are first read. Those are the
 * portfolios' bars, the holdings, and the assets' own grids in a job that is about the portfolio's grid.
 */
final class DeferredTables implements FinishedTables {
    private static final Set<OutputTable> GRIDS = EnumSet.of(OutputTable.GRID, OutputTable.GRID_WITH_STATISTICS);

    /** A series with every field takes this much for each bar. */
    private static final int BYTES_PER_ROW = 32;

    private final Set<OutputTable> names;
    private final MemoryTables ready;
    private final Map<OutputTable, MemoryTables> made = new EnumMap<>(OutputTable.class);
    private final Findings findings;

    /** The job's own engine may be closed by then. */
    private final Supplier<Engine> newEngine;

    /** Kept only until the grid is made. */
    private List<Asset> assets;

    /** Takes the tables that are filled already, and the job's assets if its grid is not among them. */
    DeferredTables(
            Set<OutputTable> names,
            MemoryTables ready,
            Findings findings,
            List<Asset> assets,
            Supplier<Engine> newEngine) {
        this.names = names;
        this.ready = ready;
        this.findings = findings;
        this.assets = assets;
        this.newEngine = newEngine;
    }

    /** The tables that the job must fill as it runs. Its grid is among them if the panel, of so many rows, is too large to keep. */
    static Set<OutputTable> filledAtOnce(SettledJob job, Set<OutputTable> names, long rows) {
        Set<OutputTable> tables = EnumSet.copyOf(names);
        tables.remove(OutputTable.PORTFOLIO_PATHS);
        tables.remove(OutputTable.HOLDINGS);
        if (job.spec().kind() == JobKind.GRID
                && job.spec().snoop() == null
                && job.portfolioGrid() != null
                && rows * BYTES_PER_ROW <= Runtime.getRuntime().maxMemory() / 16) {
            tables.removeAll(GRIDS);
        }
        return tables;
    }

    /** Whether making the other tables takes the assets. */
    static boolean needsAssets(Set<OutputTable> names, Set<OutputTable> filled) {
        return GRIDS.stream().anyMatch(grid -> names.contains(grid) && !filled.contains(grid));
    }

    @Override
    public Set<OutputTable> names() {
        return names;
    }

    @Override
    public synchronized TableCells read(OutputTable table) {
        return (ready.names().contains(table) ? ready : made.computeIfAbsent(table, this::make)).read(table);
    }

    private MemoryTables make(OutputTable table) {
        MemoryTables writer = new MemoryTables(Set.of(table), findings.totals());
        Thread caller = Thread.currentThread();
        try (Engine own = newEngine.get()) {
            Engine engine = own.cancelledWhen(caller::isInterrupted);
            if (GRIDS.contains(table)) {
                scoreAssets(table, writer, engine);
            } else if (table == OutputTable.HOLDINGS) {
                writer.appendHoldings(findings.totals().positions(), findings.paths(), engine);
            } else {
                Map<String, List<ReturnPath>> portfolios = new LinkedHashMap<>();
                portfolios.put(PortfolioPaths.WHOLE, findings.paths());
                portfolios.putAll(findings.groups());
                writer.appendTotals(findings.job(), findings.overview(), portfolios, engine);
            }
        }
        return writer;
    }

    private void scoreAssets(OutputTable table, MemoryTables writer, Engine engine) {
        StudyPass.Output<RowSink> output = new StudyPass.Output<>() {
            @Override
            public boolean keeps(OutputTable other) {
                return other == table;
            }

            @Override
            public RowSink newRows(OutputTable own) {
                return writer.rows(own);
            }

            @Override
            public List<Runnable> steps(List<StudyPass.Studied<RowSink>> batch) {
                return List.of(() -> batch.forEach(asset ->
                        writer.append(table, requireNonNull(asset.rows().get(table)))));
            }
        };
        List<Asset> panel = assets;
        new BatchLoop(panel.size(), at -> panel.get(at).values(), engine, engine)
                .run(new StudyPass<>(findings.job(), null, output, engine), panel::get, 0, done -> {});
        assets = List.of();
    }
}
