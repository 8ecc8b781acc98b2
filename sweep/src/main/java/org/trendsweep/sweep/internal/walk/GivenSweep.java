package org.trendsweep.sweep.internal.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bits.GridMeter;
import org.trendsweep.sweep.internal.bits.PathMeter;
import org.trendsweep.sweep.internal.bits.PayoffTables;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.stats.BuyAndHold;

/** One study on an asset that does not choose for itself: it averages its lookbacks, or follows the portfolio's choices. */
public final class GivenSweep {
    private GivenSweep() {}

    /** Makes the paths of one set of candidates, given by its place in the plan. */
    private interface Paths {
        List<AssetPath> of(int index, Signals signals);
    }

    public static SweepResult average(Study study, Plan plan, Series series, Workers workers) {
        Sample sample = new Sample(study, series, 2, "a Sharpe ratio", workers);
        BuyAndHold hold = sample.buyAndHold(0);
        return run(
                study,
                plan,
                series,
                sample,
                workers,
                (index, signals) ->
                        List.of(AssetPath.averaging(plan.choices().get(index).name(), signals, sample, hold)));
    }

    /**
     * The result has no path for a window whose first choice comes less than 2 bars before the asset ends.
     *
     * @param slots for each of the series' bars, the index of its date in the panel's calendar
     */
    public static SweepResult follow(Study study, Series series, int[] slots, PortfolioChoices choices, Engine engine) {
        Workers workers = Workers.of(engine);
        Plan plan = Plan.of(study);
        Sample sample = new Sample(study, series, 2, "a Sharpe ratio", workers);
        int[] barAfter = firstBarsToKnow(choices.dates(), slots, sample.bars(), study.delay());
        Payoffs all = PayoffTables.of(sample, workers);
        Map<Integer, PathMeter> meters = new LinkedHashMap<>();
        for (int window = 0; window < choices.windows().size(); window++) {
            int first = barAfter[choices.runs(0, window).starts()[0]];
            if (sample.bars() - first >= 2) {
                meters.put(window, new PathMeter(sample, all, first, workers));
            }
        }
        SweepResult result = run(study, plan, series, sample, workers, (index, signals) -> {
            List<AssetPath> paths = new ArrayList<>();
            meters.forEach((window, meter) -> paths.add(AssetPath.following(
                    new ChosenStrategies(
                            plan.choices().get(index),
                            choices.runs(index, window).moved(barAfter, sample.bars()),
                            1),
                    choices.windows().get(window),
                    signals,
                    meter)));
            return paths;
        });
        meters.values().forEach(meter -> meter.release(workers.buffers()));
        workers.buffers().payoffs.give(all);
        return result;
    }

    /** For each date of the calendar, the asset's first scored bar whose position is set late enough to use that date's choice. */
    private static int[] firstBarsToKnow(int dates, int[] slots, int bars, int delay) {
        int[] firstBars = new int[dates];
        int firstClose = slots.length - bars - 1 - delay;
        for (int date = 0, bar = 0; date < dates; date++) {
            while (bar <= bars && lastKnownDate(slots, firstClose + bar) < date) {
                bar++;
            }
            firstBars[date] = bar;
        }
        return firstBars;
    }

    /** Where two bars share a week or a month, that period's choice has seen the second, so the first close cannot know it. */
    private static int lastKnownDate(int[] slots, int close) {
        return close + 1 < slots.length && slots[close + 1] == slots[close] ? slots[close] - 1 : slots[close];
    }

    private static SweepResult run(Study study, Plan plan, Series series, Sample sample, Workers workers, Paths maker) {
        Payoffs payoffs = PayoffTables.of(sample, workers);
        GridMeter grid = new GridMeter(study, plan, sample, payoffs, workers);
        AssetPath[][] paths = new AssetPath[plan.choices().size()][];
        plan.forEachChoice(sample, workers, (index, signals) -> {
            if (index < plan.rules().size()) {
                grid.score(plan.choices().get(index).places(), signals);
            }
            paths[index] = maker.of(index, signals).toArray(new AssetPath[0]);
        });
        workers.buffers().payoffs.give(payoffs);
        return new SweepResult(
                series,
                grid.finish(),
                Arrays.stream(paths).flatMap(Arrays::stream).toList());
    }
}
