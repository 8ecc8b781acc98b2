package org.trendsweep.batch.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.sweep.Strategy;

/** What a table's rows are made from, and how. That decides when, and on which machine, they can be written. */
sealed interface RowSource {
    /** Rows about one asset, without their q-values. */
    non-sealed interface PerAsset extends RowSource {
        void add(AssetOutcome outcome, JobSpec spec, RowSink sink);
    }

    /** A row for every bar. One asset's can be too many for memory, so they come in {@link PathRows#slices}. */
    record PerBar() implements RowSource {}

    /** Rows about one asset that need the finished portfolios too. They come from {@link PortfolioRows#holdings}. */
    record PerHolding() implements RowSource {}

    /** Rows about one path of the portfolio of all assets, with the strategy followed over each bar if the portfolio chooses. */
    non-sealed interface PerPortfolio extends RowSource {
        /** In slices that any thread may write. */
        List<Consumer<RowSink>> slices(ReturnPath path, Optional<IntFunction<Strategy>> followed);
    }

    /** Rows about one path of a group's portfolio. */
    non-sealed interface PerGroup extends RowSource {
        void add(String group, ReturnPath path, RowSink sink);
    }

    /** Rows about the job as a whole. */
    non-sealed interface PerJob extends RowSource {
        void add(SettledJob job, Overview overview, RowSink sink);
    }
}
