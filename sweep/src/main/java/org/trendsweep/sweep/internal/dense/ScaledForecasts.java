package org.trendsweep.sweep.internal.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.trendsweep.kernel.internal.dense.Scaling;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.internal.model.Ranks;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.parallel.Workspace;
import org.trendsweep.sweep.internal.plan.RuleValues;

/** Forecasts in proportion to a rule's indicators. */
final class ScaledForecasts implements RuleForecasts {
    private final RuleValues rule;
    private final int firstPlace;
    private final Sample sample;
    private final Scaling scaling;
    private final Workspace space;
    private final Workers workers;

    /** What the first pass gave its task, if the workspace holds it all. A second pass then computes nothing. */
    private final List<Consumer<Task>> kept = new ArrayList<>();

    ScaledForecasts(RuleValues rule, int firstPlace, Sample sample, Scaling scaling, Workspace space, Workers workers) {
        this.rule = rule;
        this.firstPlace = firstPlace;
        this.sample = sample;
        this.scaling = scaling;
        this.space = space;
        this.workers = workers;
    }

    @Override
    public void forEach(Task task) {
        if (!kept.isEmpty()) {
            kept.forEach(call -> call.accept(task));
            return;
        }
        boolean fits = rule.indicators().fits(space.sets, workers.kernel().lanes());
        rule.indicators().values(sample, space.forecasts, space.sets, workers, indicators -> {
            int[] trades = scale(indicators);
            Columns forecasts = indicators.renumbered(firstPlace);
            task.run(forecasts, trades);
            if (fits) {
                kept.add(later -> later.run(forecasts, trades));
            }
        });
    }

    /** Turns indicators into forecasts in place, and returns each one's trades. */
    private int[] scale(Columns columns) {
        double[] gains = Arrays.copyOfRange(rule.gains(), columns.first(), columns.first() + Tiles.MAX_LANES);
        double[] changes = new double[Tiles.MAX_LANES];
        workers.kernel().dense().scale(columns, gains, scaling, changes);
        int[] trades = new int[columns.count()];
        int after = sample.bars();
        Ranks ranks = sample.ranks();
        if (ranks != null) {
            Arrays.setAll(trades, lane -> keepRanked(columns, lane, ranks));
            return trades;
        }
        for (int lane = 0; lane < trades.length; lane++) {
            boolean changesAfterTheData =
                    Math.signum(columns.get(lane, after)) != Math.signum(columns.get(lane, after - 1));
            trades[lane] = (int) changes[lane] - (changesAfterTheData ? 1 : 0);
        }
        return trades;
    }

    /** Sets to 0 the forecasts for which the asset has no slot, and returns the trades that are left. */
    private int keepRanked(Columns forecasts, int lane, Ranks ranks) {
        int strategy = firstPlace + forecasts.first() + lane;
        int trades = 0;
        double before = 0;
        for (int bar = 0; bar <= sample.bars(); bar++) {
            double side = Math.signum(forecasts.get(lane, bar));
            if (!ranks.keeps(strategy, bar, side)) {
                forecasts.set(lane, bar, 0);
                side = 0;
            }
            trades += bar < sample.bars() && side != before ? 1 : 0;
            before = side;
        }
        return trades;
    }
}
