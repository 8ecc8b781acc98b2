package org.trendsweep.batch.internal.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.findings.AssetInfoChecks;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.findings.UsableAssets;
import org.trendsweep.batch.internal.folder.CommandRecord;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.CsvRows;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.TableWriter;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.BuiltAssets;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.portfolio.StrategySums;
import org.trendsweep.sweep.internal.support.InOrder;
import org.trendsweep.sweep.internal.walk.SweepResult;

/**
 * Studies a panel, wherever its rows go. Every asset is built first, since the windows and the portfolio's dates depend on them
 * all. Then batches of assets flow through the engine's threads, and each is added up and written while later ones are studied.
 */
final class PanelStudy implements AutoCloseable {
    /** Assets in a batch, for each thread: when building them, when studying them, and when that includes the snooping tests. */
    private static final int TO_BUILD = 128;

    private static final int TO_STUDY = 32;
    private static final int TO_SNOOP = 4;

    private final JobSpec asked;
    private final AssetSource assets;
    private final JobContext context;
    private final BuiltAssets built;

    /** The asset of an input that is no panel. */
    private final @Nullable Asset only;

    private final PanelSurvey survey;
    private final JobSpec spec;
    private final Set<OutputTable> tables;
    private @Nullable AssetOutcome onlyOutcome;
    private @Nullable PortfolioGrid whole;

    /** One asset's part of the totals, and its rows for each table that has any. */
    private record Studied(PanelTotals.Part part, Map<OutputTable, CsvRows> rows) {}

    /** Builds every asset. */
    PanelStudy(JobSpec asked, AssetSource assets, JobContext context) {
        this.asked = asked;
        this.assets = assets;
        this.context = context;
        only = asked.isPanel(assets.size()) ? null : assets.take(0);
        if (only != null) {
            only.require();
        }
        built = new BuiltAssets(assets.size(), asked.study().targetVol().isPresent());
        try {
            survey = only != null ? PanelSurvey.EMPTY.additions(asked, only) : build();
            spec = survey.fit(asked);
            AssetInfoChecks.requireKnown(
                    asked.study().assetInfo(),
                    only != null
                            ? List.of(only.name())
                            : IntStream.range(0, assets.size())
                                    .mapToObj(built::name)
                                    .toList());
        } catch (RuntimeException | Error e) {
            built.close();
            throw e;
        }
        tables = OutputTable.of(spec, only == null);
    }

    /** The first asset is built alone, so that the others need to bring only the dates that it lacks. */
    private PanelSurvey build() {
        PanelSurvey all = assets.size() == 0 ? PanelSurvey.EMPTY : build(0, PanelSurvey.EMPTY);
        try (InOrder<PanelSurvey> batches = new InOrder<>(context.cancellable())) {
            for (int next = 1; next < assets.size() || batches.size() > 0; ) {
                while (next < assets.size() && batches.size() < Batches.AHEAD) {
                    int first = next;
                    PanelSurvey known = all;
                    next += Batches.size(
                            assets, first, TO_BUILD * context.engine().threads(), 64, 0);
                    batches.submit(next - first, at -> build(first + at, known));
                }
                for (PanelSurvey additions : batches.take()) {
                    all = all.merge(additions);
                }
            }
        }
        return all;
    }

    private PanelSurvey build(int index, PanelSurvey known) {
        Asset asset = assets.take(index);
        built.keep(index, asset);
        return known.additions(asked, asset);
    }

    Set<OutputTable> tables() {
        return tables;
    }

    /** Goes over every asset once, if the study asks for each strategy's portfolio. A resumed job does this again. */
    void pool() {
        if (spec.study().portfolio()) {
            Engine engine = context.cancellable();
            StrategySums sums = PortfolioGrid.sums(
                    spec, survey, assets.size(), index -> built.peek(index).series(), engine);
            whole = PortfolioGrid.of(spec, survey, sums, engine).orElse(null);
        }
    }

    /** The totals of no asset yet. Large ones are kept in the scratch folder, if there is one. */
    PanelTotals newTotals(@Nullable Path scratch) throws IOException {
        PortfolioPaths portfolio = new SettledJob(spec, only == null, survey, whole).newPortfolio(scratch);
        return new PanelTotals(spec, assets.size(), portfolio, scratch);
    }

    /**
     * Studies the assets that the totals do not have yet, and calls {@code betweenBatches} whenever more remain. Then, and
     * when this is cancelled, the totals and the writer hold the same whole batches.
     */
    void sweep(PanelTotals totals, TableWriter writer, Runnable betweenBatches) {
        try (InOrder<Studied> batches = new InOrder<>(context.cancellable())) {
            int next = submit(batches, totals.summaries().size(), totals, writer);
            while (batches.size() > 0) {
                context.throwIfCancelled();
                List<Studied> batch = batches.take();
                List<Runnable> steps = steps(batch, totals, writer);
                Runnable added = context.engine()
                        .start(steps.size(), step -> steps.get(step).run());
                next = submit(batches, next, totals, writer);
                added.run();
                onlyOutcome = only == null ? null : batch.get(0).part.outcome();
                if (batches.size() > 0) {
                    betweenBatches.run();
                }
                context.listener().progress(totals.summaries().size(), assets.size());
            }
        }
    }

    /** Starts batches from the asset {@code first} on until enough are under way, and returns the asset after them. */
    private int submit(InOrder<Studied> batches, int first, PanelTotals totals, TableWriter writer) {
        long bytesPerAsset = 200L * spec.study().strategies().size() + 3000L * spec.pathCount();
        // A chosen path keeps a bit for each bar, and an average of up to a million lookbacks keeps up to 20.
        long bytesPerRow = 100L + (spec.averages() ? 3L : 1L) * spec.pathCount();
        int most =
                (spec.snoop() == null ? TO_STUDY : TO_SNOOP) * context.engine().threads();
        int next = first;
        while (next < assets.size() && batches.size() < Batches.AHEAD) {
            int from = next;
            next += Batches.size(assets, from, most, bytesPerRow, bytesPerAsset);
            batches.submit(next - from, at -> study(from + at, totals, writer));
        }
        return next;
    }

    private Studied study(int index, PanelTotals totals, TableWriter writer) {
        AssetOutcome outcome =
                spec.perform(only != null ? only : built.take(index), survey, whole, context.cancellable());
        Map<OutputTable, CsvRows> rows = new EnumMap<>(OutputTable.class);
        for (OutputTable table : tables) {
            if (table.hasAssetRows()) {
                CsvRows own = writer.rows();
                table.addRows(outcome, spec, own);
                rows.put(table, own);
            }
        }
        return new Studied(totals.part(outcome), rows);
    }

    /** What adds a batch to the tables and the totals. The steps may run side by side. */
    private List<Runnable> steps(List<Studied> batch, PanelTotals totals, TableWriter writer) {
        List<Runnable> steps = new ArrayList<>();
        List<PanelTotals.Part> parts = new ArrayList<>();
        batch.forEach(asset -> parts.add(asset.part));
        if (spec.paths()) {
            steps.add(() -> writer.appendPaths(
                    parts.stream().map(PanelTotals.Part::outcome).toList(), context.engine()));
        }
        for (OutputTable table : batch.get(0).rows.keySet()) {
            steps.add(() -> batch.forEach(asset -> writer.append(table, requireNonNull(asset.rows.get(table)))));
        }
        steps.addAll(totals.steps(parts));
        return steps;
    }

    /** Whether some assets are done and some are not. */
    boolean isPartway(PanelTotals totals) {
        return !totals.summaries().isEmpty() && totals.summaries().size() < assets.size();
    }

    /** Adds what needs all assets: the portfolio and the q-values. */
    Findings finish(PanelTotals totals, TableWriter writer, @Nullable CommandRecord command) {
        UsableAssets.requireEnough(totals.summaries());
        Overview overview = new Overview(asked, survey, totals.summaries(), assets.readings(), assets.warnings());
        SweepResult result = onlyOutcome == null ? null : onlyOutcome.result();
        Map<String, List<ReturnPath>> portfolios = totals.portfolios(context.engine());
        Map<String, List<ReturnPath>> groups = new LinkedHashMap<>(portfolios);
        SettledJob job = new SettledJob(spec, only == null, survey, whole);
        List<ReturnPath> paths = result != null
                ? ReturnPath.of(result)
                : Objects.requireNonNullElse(groups.remove(PortfolioPaths.WHOLE), List.of());
        UsableAssets.requirePaths(spec, paths.size());
        Findings findings =
                new Findings(job, overview, totals, onlyOutcome, paths, groups, command == null ? "" : command.line());
        writer.appendTotals(job, overview, portfolios);
        totals.adjust(context.engine());
        return findings;
    }

    @Override
    public void close() {
        built.close();
    }
}
