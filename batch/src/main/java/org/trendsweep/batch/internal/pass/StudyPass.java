package org.trendsweep.batch.internal.pass;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.holdings.LastPositions;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.RowSink;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.dense.DenseRules;
import org.trendsweep.sweep.internal.rank.Ranking;
import org.trendsweep.sweep.internal.walk.SweepResult;

/**
 * The last pass: it studies each asset, makes its rows, and adds its paths to the portfolios. The rows are too many to merge into
 * one total, so they go to an {@link Output} as they come.
 *
 * @param <R> what holds one asset's rows of one table
 */
public final class StudyPass<R extends RowSink> implements PanelPass<StudyPass.Studied<R>> {
    /** Assets in a batch, for each thread. The snooping tests are slow, so smaller batches keep progress and checkpoints frequent. */
    private static final int ASSETS_A_THREAD = 32;

    private static final int SNOOPED_ASSETS_A_THREAD = 4;

    /**
     * A studied asset.
     *
     * @param member null if the asset was skipped, or the job has no portfolio
     * @param last null if the asset was skipped, or the job does not walk forward
     * @param rows for each table that {@link OutputTable#hasAssetRows has rows about assets}
     */
    public record Studied<R>(
            AssetOutcome outcome,
            AssetSummary summary,
            PortfolioPaths.@Nullable Member member,
            @Nullable LastPositions last,
            Map<OutputTable, R> rows) {}

    /** Where a host keeps the studied assets. */
    public interface Output<R> {
        /** Whether it wants the rows of this one of the job's tables. */
        default boolean keeps(OutputTable table) {
            return true;
        }

        /** Any thread may call this. */
        R newRows(OutputTable table);

        /** The steps that keep a batch, on the terms of {@link PanelPass#steps}. */
        List<Runnable> steps(List<Studied<R>> batch);
    }

    private final SettledJob job;
    private final JobSpec spec;
    private final List<OutputTable> tables;
    private final boolean scores;
    private final @Nullable PortfolioPaths portfolio;
    private final LastPositions.@Nullable Finder lastPositions;
    private final Output<R> output;
    private final Engine engine;

    /** Adds to the given portfolio, which comes from {@link SettledJob#newPortfolio}. */
    public StudyPass(SettledJob job, @Nullable PortfolioPaths portfolio, Output<R> output, Engine engine) {
        this.job = job;
        this.portfolio = portfolio;
        this.output = output;
        this.engine = engine;
        spec = job.spec();
        lastPositions = spec.walks()
                ? new LastPositions.Finder(spec.study(), job.survey().calendar())
                : null;
        tables = OutputTable.of(spec, job.isPanel()).stream()
                .filter(table -> table.hasAssetRows() && output.keeps(table))
                .toList();
        scores = tables.contains(OutputTable.GRID) || tables.contains(OutputTable.GRID_WITH_STATISTICS);
    }

    @Override
    public BatchLimit limit() {
        int assets = (spec.snoop() == null ? ASSETS_A_THREAD : SNOOPED_ASSETS_A_THREAD) * engine.threads();
        // A chosen path keeps a bit for each bar, and an average of up to a million lookbacks keeps up to 20.
        long bytesPerRow = 100L + (spec.averages() ? 3L : 1L) * spec.pathCount();
        if (DenseRules.serve(spec.study())) {
            // A dense path keeps a number for each bar, and so does each strategy while it is tested for snooping.
            bytesPerRow += (long) Double.BYTES
                    * (spec.pathCount()
                            + (spec.snoopsAssets() ? spec.study().strategies().size() : 0));
        }
        // A trade's row takes about 200 bytes, and a fast rule trades on every fourth bar.
        bytesPerRow += spec.listsTrades() ? 50L * spec.pathCount() : 0;
        Ranking ranking = job.ranking();
        bytesPerRow += ranking == null ? 0 : ranking.bytesPerBar();
        long bytesPerAsset = 200L * spec.study().strategies().size() + 3000L * spec.pathCount();
        return new BatchLimit(assets, bytesPerRow, bytesPerAsset);
    }

    @Override
    public Studied<R> prepare(Asset asset) {
        AssetOutcome outcome = job.perform(asset, scores, engine);
        Map<OutputTable, R> rows = new EnumMap<>(OutputTable.class);
        for (OutputTable table : tables) {
            R own = output.newRows(table);
            table.addRows(outcome, spec, own);
            rows.put(table, own);
        }
        SweepResult result = outcome.result();
        PortfolioPaths.Member member = portfolio == null || result == null ? null : portfolio.member(result);
        LastPositions last = lastPositions == null || result == null ? null : lastPositions.of(asset, result, member);
        List<Warning> late = last == null
                ? List.of()
                : last.price().warning(job.survey().calendar()).stream().toList();
        return new Studied<>(outcome, AssetSummary.of(outcome, spec, late), member, last, rows);
    }

    @Override
    public List<Runnable> steps(List<Studied<R>> batch) {
        List<Runnable> steps = new ArrayList<>(output.steps(batch));
        if (portfolio != null) {
            steps.addAll(portfolio.steps(members(batch)));
        }
        return steps;
    }

    private List<PortfolioPaths.Member> members(List<Studied<R>> batch) {
        List<PortfolioPaths.Member> members = new ArrayList<>(batch.size());
        for (Studied<R> asset : batch) {
            if (asset.member != null) {
                members.add(asset.member);
            }
        }
        return members;
    }
}
