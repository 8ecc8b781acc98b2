package org.trendsweep.batch.internal.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.findings.AssetInfoChecks;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.findings.UsableAssets;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.batch.internal.study.PortfolioGrid;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.portfolio.AssetWeights;
import org.trendsweep.sweep.internal.portfolio.FixedPointSums;
import org.trendsweep.sweep.internal.rank.Ranking;

/**
 * The course of a job on any host, with every refusal on the way:
 *
 * <ol>
 *   <li>{@link #survey} looks at all assets, since the default windows and the portfolio's dates depend on them all.
 *   <li>{@link #settle} ranks the assets, if the study asks for that. Likewise it measures each strategy's portfolio, and lets the portfolio choose, or runs the passes of a backtest or of lags.
 *   <li>The host runs a {@link StudyPass} with what is now settled, and keeps the rows in its own way.
 *   <li>{@link #finish} decides whether enough assets are left, and sums up.
 * </ol>
 */
public final class PanelStudy {
    private final JobSpec asked;
    private final boolean isPanel;
    private final PanelHost host;
    private final PanelSurvey survey;
    private final JobSpec spec;

    private PanelStudy(JobSpec asked, boolean isPanel, PanelHost host, PanelSurvey survey) {
        this.asked = asked;
        this.isPanel = isPanel;
        this.host = host;
        this.survey = survey;
        spec = survey.fit(asked);
    }

    /** Runs the first pass. A job that is no {@linkplain JobSpec#isPanel panel} has no portfolio. */
    public static PanelStudy survey(JobSpec asked, boolean isPanel, PanelHost host) {
        PanelStudy study = new PanelStudy(asked, isPanel, host, host.total(new SurveyPass(asked)));
        AssetInfo info = asked.study().assetInfo();
        if (!info.assets().isEmpty()) {
            List<String> names = host.assetNames();
            AssetInfoChecks.requireKnown(info, names);
            new AssetWeights(asked.study()).requireFor(names);
        }
        return study;
    }

    /** The job with its default windows settled. */
    public JobSpec spec() {
        return spec;
    }

    public PanelSurvey found() {
        return survey;
    }

    public Set<OutputTable> tables() {
        return OutputTable.of(spec, isPanel);
    }

    /** Runs the ranking and pooling passes, where the study needs them. The engine measures the pooled sums, on this machine. */
    public SettledJob settle(Engine engine) {
        return settle(engine, host::rank, host::pool);
    }

    /** The same, with other ways to run the passes than the host's own. */
    public SettledJob settle(
            Engine engine, Function<RankingPass, Ranking> rank, Function<PoolingPass, FixedPointSums> pool) {
        Ranking ranking = null;
        if (spec.study().holdTop().isPresent() && !spec.measuresLags()) {
            RankingPass pass = RankingPass.of(spec, survey, host.assetNames());
            ranking = rank.apply(pass);
            pass.requireAssets(ranking);
        }
        return new SettledJob(
                spec,
                isPanel,
                survey,
                ranking,
                spec.pools() ? measure(engine, ranking, pool).orElse(null) : null,
                spec.isBacktest()
                        ? new BacktestPasses(spec, survey, host, ranking).run().orElse(null)
                        : null,
                spec.measuresLags()
                        ? LagsPass.measure(spec.study(), survey, host).orElse(null)
                        : null);
    }

    private Optional<PortfolioGrid> measure(
            Engine engine, @Nullable Ranking ranking, Function<PoolingPass, FixedPointSums> run) {
        int strategies = spec.study().strategies().size();
        int dates = survey.calendar().size();
        // The portfolio's choices and its snooping tests need all strategies at once.
        int block =
                spec.portfolioChooses() || spec.snoop() != null ? strategies : FixedPointSums.block(strategies, dates);
        // On a cluster, the driver must hold the sums too, and should refuse before any executor starts on them.
        FixedPointSums.requireRoom(block, dates);
        if (block == strategies) {
            return PortfolioGrid.of(spec, survey, run.apply(new PoolingPass(spec, survey, ranking)), engine);
        }
        // Blocks depend on the heap, so no checkpoint may hold one, and the host runs them in its own way.
        List<PortfolioGrid> blocks = new ArrayList<>();
        for (int first = 0; first < strategies; first += block) {
            PoolingPass pass = new PoolingPass(spec, survey, ranking, first, Math.min(block, strategies - first));
            PortfolioGrid.of(spec, survey, host.pool(pass), engine).ifPresent(blocks::add);
        }
        return blocks.stream().reduce(PortfolioGrid::followedBy);
    }

    /**
     * Refuses a job with too little left to report, and otherwise sums it up.
     *
     * @param assets every asset, skipped or not
     * @param portfolioPaths counts the portfolio's paths that have a member; that costs a cluster a shuffle, so it is lazy
     * @param inputWarnings those about whole files
     */
    public Overview finish(
            List<AssetSummary> assets, LongSupplier portfolioPaths, List<String> readings, List<String> inputWarnings) {
        UsableAssets.requireEnough(assets);
        if (UsableAssets.mayLackPaths(spec, isPanel)) {
            UsableAssets.requirePaths(spec, survey.calendar(), portfolioPaths.getAsLong());
        }
        return Overview.of(asked, survey, assets, readings, inputWarnings);
    }
}
