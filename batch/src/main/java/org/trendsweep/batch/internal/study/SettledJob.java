package org.trendsweep.batch.internal.study;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.sweep.Strategy;

/**
 * A job with everything settled that depends on the whole panel. Given this, any thread or machine can study any asset alone.
 *
 * @param spec with its default windows fitted to the data
 * @param isPanel false for a job on one asset alone, which has no portfolio
 * @param portfolioGrid null if the study does not ask for each strategy's portfolio, or no asset is long enough for it
 */
public record SettledJob(
        JobSpec spec,
        boolean isPanel,
        PanelSurvey survey,
        @Nullable PortfolioGrid portfolioGrid) implements Serializable {

    /** Empty sums for the out-of-sample portfolios, or null if the job has none. Large ones go to the folder, if there is one. */
    public @Nullable PortfolioPaths newPortfolio(@Nullable Path scratch) throws IOException {
        return spec.walks() && isPanel
                ? new PortfolioPaths(spec.study(), survey.calendar(), survey.windows(spec), scratch)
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
