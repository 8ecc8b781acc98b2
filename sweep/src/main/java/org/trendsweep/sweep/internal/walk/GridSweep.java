package org.trendsweep.sweep.internal.walk;

import java.util.List;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bits.GridMeter;
import org.trendsweep.sweep.internal.bits.PayoffTables;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Bundle;
import org.trendsweep.sweep.internal.plan.Plan;

/** Every strategy of a study over the whole of one asset, with no choice among them. */
public final class GridSweep {
    private GridSweep() {}

    public static SweepResult run(Study study, Plan plan, Series series, Workers workers) {
        if (Tiles.words(Sample.scoredBars(study, series) + 1) > GridMeter.MOST_WORDS) {
            return new AssetSweep(study, plan, series, List.of(), workers).run();
        }
        Sample sample = new Sample(study, series, 2, "a Sharpe ratio", workers);
        Payoffs payoffs = PayoffTables.of(sample, workers);
        List<Bundle> bundles = plan.bundles();
        GridMeter meter = new GridMeter(study, plan, sample, payoffs, workers);
        workers.forEach(
                bundles.size(),
                index -> bundles.get(index)
                        .forEach(sample, workers, (variant, signals) -> meter.score(variant.places(), signals)));
        workers.buffers().payoffs.give(payoffs);
        return new SweepResult(series, meter.finish(), List.of());
    }
}
