package org.trendsweep.batch.internal.study;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.ResultRows;
import org.trendsweep.batch.internal.table.RowSink;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Study;

/**
 * What to compute for each asset.
 *
 * @param command {@code run}, {@code grid} or {@code snoop}
 * @param top how many strategies of each asset the grid keeps, or 0 for all
 */
public record JobSpec(
        String command, Study study, @Nullable SnoopOptions snoop, int top, boolean paths, OptionNames names)
        implements Serializable {
    public boolean walks() {
        return command.equals("run");
    }

    public int scoredBars(Series series) {
        return series.size() - study.firstScoredBar(series.barsBefore(study.from()));
    }

    public int pathCount() {
        return walks() ? study.ruleNames().size() * study.windows().size() : 0;
    }

    public Set<OutputTable> tables(boolean panel) {
        Set<OutputTable> tables = EnumSet.of(OutputTable.ASSETS);
        if (!command.equals("snoop")) {
            tables.add(OutputTable.GRID);
        }
        if (walks()) {
            tables.addAll(
                    List.of(OutputTable.SUMMARY, OutputTable.LOOKBACKS, OutputTable.HORIZONS, OutputTable.SIGNALS));
        }
        if (walks() && panel) {
            tables.add(OutputTable.PORTFOLIO);
        }
        if (paths) {
            tables.add(OutputTable.PATHS);
        }
        if (snoop != null) {
            tables.addAll(List.of(OutputTable.SNOOP, OutputTable.STEPM));
        }
        return tables;
    }

    /** Studies one asset and gives its rows to the sinks, except those of paths. A fault of the asset skips it. */
    public AssetOutcome perform(Asset asset, Engine engine, Function<OutputTable, RowSink> sinks) {
        AssetOutcome studied;
        try {
            Series series = asset.require();
            AssetResult result =
                    walks() ? engine.run(study, series) : command.equals("grid") ? engine.grid(study, series) : null;
            studied = new AssetOutcome(asset, "", result, snoop == null ? null : engine.snoop(study, series, snoop));
        } catch (BadInputException e) {
            studied = new AssetOutcome(asset, e.message(names), null, null);
        }
        ResultRows.asset(asset, studied.problem(), sinks.apply(OutputTable.ASSETS));
        AssetResult result = studied.result();
        if (result != null) {
            ResultRows.grid(result, top, sinks.apply(OutputTable.GRID));
            ResultRows.walks(result, sinks);
        }
        SnoopResult snooped = studied.snoop();
        if (snooped != null) {
            ResultRows.snoop(asset.name(), snooped, sinks);
        }
        return studied;
    }
}
