package org.trendsweep.batch.internal.pass;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.backtest.Variant;
import org.trendsweep.batch.internal.portfolio.PortfolioCalendar;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.rank.Ranking;
import org.trendsweep.sweep.internal.walk.AssetSweep;
import org.trendsweep.sweep.internal.walk.SweepResult;

/** A variant of a backtest, ready for any thread or machine to run on one asset. The ranking is null unless the study has one. */
record VariantRun(Variant variant, @Nullable Ranking ranking) implements Serializable {
    /** About what one asset's result takes for each of its rows. */
    static final int BYTES_PER_ROW = 120;

    /** Empty if the variant leaves the asset out, or must skip it. */
    Optional<SweepResult> on(Asset asset, PortfolioCalendar calendar, Engine engine) {
        try {
            return variant.scope()
                    .of(asset, variant.study().assetInfo())
                    .map(series -> AssetSweep.walk(
                            variant.study(),
                            series,
                            ranking == null ? null : ranking.of(series, calendar.slots(series), engine),
                            engine));
        } catch (BadInputException e) {
            // The study pass says why an asset is skipped.
            return Optional.empty();
        }
    }
}
