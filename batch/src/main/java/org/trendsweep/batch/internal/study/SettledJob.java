package org.trendsweep.batch.internal.study;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.backtest.Backtest;
import org.trendsweep.batch.internal.lags.Autocorrelations;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.model.Ranks;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.model.StandardReturns;
import org.trendsweep.sweep.internal.rank.Ranking;
import org.trendsweep.sweep.internal.snoop.Snoop;
import org.trendsweep.sweep.internal.walk.AssetSweep;
import org.trendsweep.sweep.internal.walk.SweepResult;

/**
 * A job with everything settled that depends on the whole panel. Given this, any thread or machine can study any asset alone.
 *
 * @param spec with its default windows fitted to the data
 * @param isPanel false for a job on one asset alone, which has no portfolio
 * @param ranking null unless the study ranks the assets
 * @param portfolioGrid null if the study does not ask for each strategy's portfolio, or no asset is long enough for it
 * @param backtest null unless the job is one, and has a path
 * @param autocorrelations null unless the job measures them, and an asset is long enough
 */
public record SettledJob(
        JobSpec spec,
        boolean isPanel,
        PanelSurvey survey,
        @Nullable Ranking ranking,
        @Nullable PortfolioGrid portfolioGrid,
        @Nullable Backtest backtest,
        @Nullable Autocorrelations autocorrelations)
        implements Serializable {

    /** A job on one asset alone, which has nothing to settle. */
    public static SettledJob alone(JobSpec spec) {
        return new SettledJob(spec, false, PanelSurvey.EMPTY, null, null, null, null);
    }

    /**
     * Studies one asset. One that is invalid or too short is skipped, with the reason.
     *
     * @param scores whether its grid is wanted. A walk has one regardless
     */
    public AssetOutcome perform(Asset asset, boolean scores, Engine engine) {
        try {
            Series series = asset.require();
            if (spec.measuresLags()) {
                // The pass over the lags has used the asset already, or left it out for the reason that this throws.
                var unused = StandardReturns.of(spec.study(), series);
                return new AssetOutcome(asset, "", null, null);
            }
            // An asset that is too short for the snooping tests is still studied, if the job needs more of it than
            // those.
            boolean hasOtherResults =
                    spec.kind() != JobKind.SNOOP || spec.study().portfolio();
            boolean tested = spec.snoopsAssets() && (!hasOtherResults || spec.scoredBars(series) >= Snoop.MIN_BARS);
            if (!spec.walks() && !scores && !tested) {
                Sample.requireScorable(spec.study(), series);
                return new AssetOutcome(asset, "", null, null);
            }
            Ranks ranks = ranking == null
                    ? null
                    : ranking.of(series, survey.calendar().slots(series), engine);
            SweepResult result = spec.walks()
                    ? walk(series, ranks, engine)
                    : scores ? AssetSweep.grid(spec.study(), series, ranks, engine) : null;
            return new AssetOutcome(
                    asset,
                    "",
                    result,
                    tested ? Snoop.run(spec.study(), series, ranks, requireNonNull(spec.snoop()), engine) : null);
        } catch (BadInputException e) {
            return new AssetOutcome(asset, e.message(spec.names()), null, null);
        }
    }

    private SweepResult walk(Series series, @Nullable Ranks ranks, Engine engine) {
        if (!spec.portfolioChooses()) {
            return AssetSweep.walk(spec.study(), series, ranks, engine);
        }
        // Without a portfolio no asset with any weight can even be scored. Scoring the grid throws the reason.
        return portfolioGrid == null
                ? AssetSweep.grid(spec.study(), series, ranks, engine)
                : AssetSweep.follow(
                        spec.study(),
                        series,
                        ranks,
                        survey.calendar().slots(series),
                        portfolioGrid.choices().orElseThrow(),
                        engine);
    }

    /** Empty sums for the out-of-sample portfolios, or null if the job has none. Large ones go to the folder, if there is one. */
    public @Nullable PortfolioPaths newPortfolio(@Nullable Path scratch) throws IOException {
        return spec.walks() && isPanel
                ? new PortfolioPaths(
                        spec.study(),
                        survey.calendar(),
                        survey.windows(spec),
                        ranking == null ? List.of() : ranking.ranker().names(),
                        scratch)
                : null;
    }

    /**
     * The strategy that the portfolio followed over each bar of a path; empty unless the portfolio chooses.
     *
     * @param index the path's place, counted by rule and then by window
     */
    public Optional<IntFunction<Strategy>> followed(int index, ReturnPath path) {
        int[] slots = path.market().members.slots();
        return Optional.ofNullable(portfolioGrid)
                .flatMap(PortfolioGrid::choices)
                .map(choices -> bar -> choices.followed(spec.study(), index, slots[bar]));
    }
}
