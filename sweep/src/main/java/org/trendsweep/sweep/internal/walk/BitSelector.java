package org.trendsweep.sweep.internal.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.bits.GridMeter;
import org.trendsweep.sweep.internal.bits.PathMeter;
import org.trendsweep.sweep.internal.bits.PayoffTables;
import org.trendsweep.sweep.internal.bits.SignalSums;
import org.trendsweep.sweep.internal.bits.WindowSearch;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Bundle;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** The selector of the bit engine. */
final class BitSelector implements Selector {
    /** Makes one window's path from the signals of a set of candidates, which is given by its index in the plan's choices. */
    private interface Policy {
        AssetPath path(int choice, SignalSums sums);
    }

    private final Plan plan;
    private final Sample sample;
    private final Payoffs payoffs;
    private final GridMeter grid;
    private final Workers workers;

    private final List<Window> windows = new ArrayList<>();
    private final List<Policy> policies = new ArrayList<>();
    private final List<WindowSearch> searches = new ArrayList<>();

    /** By the scored bar at which their paths start. */
    private final Map<Integer, PathMeter> meters = new ConcurrentHashMap<>();

    BitSelector(Study study, Sample sample, Workers workers) {
        this.sample = sample;
        this.workers = workers;
        plan = Plan.of(study);
        payoffs = PayoffTables.of(sample, workers);
        grid = new GridMeter(study, plan, sample, payoffs, workers);
    }

    @Override
    public void chooseOwn(List<Schedule> schedules) {
        makeMeters(schedules.stream().mapToInt(Schedule::firstTraded));
        boolean chooses = plan.choices().stream().anyMatch(set -> set.places().length > 1);
        for (Schedule schedule : schedules) {
            Runs only = schedule.only(sample.bars()).delayed(schedule.delay());
            if (!chooses) {
                follow(schedule.window(), schedule.firstTraded(), schedule.refit(), (choice, sums) -> only);
                continue;
            }
            WindowSearch search = new WindowSearch(schedule.criterion(), sample, payoffs, workers);
            searches.add(search);
            follow(schedule.window(), schedule.firstTraded(), schedule.refit(), (choice, sums) -> {
                if (sums.signals.strategies() == 1) {
                    return only;
                }
                Choices leaders = search.leaders(sums);
                Runs runs = schedule.choose(leaders, sample.bars()).delayed(schedule.delay());
                workers.buffers().choices.give(leaders);
                return runs;
            });
        }
    }

    @Override
    public void follow(Window window, int first, IntFunction<Runs> runs) {
        makeMeters(IntStream.of(first));
        follow(window, first, 1, (choice, sums) -> runs.apply(choice));
    }

    @Override
    public void average() {
        PathStatistics statistics = sample.statistics(0);
        windows.add(Window.NONE);
        policies.add((choice, sums) ->
                AssetPath.averaging(plan.choices().get(choice).name(), sums.signals, sample, statistics));
    }

    @Override
    public SweepResult sweep(Series series) {
        AssetPath[][] paths = new AssetPath[plan.choices().size()][];
        plan.forEachChoice(sample, workers, (choice, signals) -> {
            try (SignalSums sums = new SignalSums(signals, payoffs, workers)) {
                paths[choice] = paths(choice, sums);
                // The choice across all rules has no strategies of its own to score.
                if (choice < plan.rules().size()) {
                    grid.score(plan.choices().get(choice).places(), sums);
                }
            }
        });
        searches.forEach(WindowSearch::release);
        meters.values().forEach(PathMeter::release);
        return finish(series, Arrays.stream(paths).flatMap(Arrays::stream).toList());
    }

    @Override
    public SweepResult scoreOnly(Series series) {
        List<Bundle> bundles = sample.words() > GridMeter.MOST_WORDS ? plan.families() : plan.bundles();
        workers.forEach(
                bundles.size(),
                index -> bundles.get(index).forEach(sample, workers, (variant, signals) -> {
                    try (SignalSums sums = new SignalSums(signals, payoffs, workers)) {
                        grid.score(variant.places(), sums);
                    }
                }));
        return finish(series, List.of());
    }

    private SweepResult finish(Series series, List<AssetPath> paths) {
        workers.buffers().payoffs.give(payoffs);
        return new SweepResult(series, grid.finish(), paths);
    }

    private void makeMeters(IntStream firstBars) {
        int[] missing =
                firstBars.distinct().filter(first -> !meters.containsKey(first)).toArray();
        workers.forEachIfLong(
                sample.words(),
                missing.length,
                at -> meters.put(missing[at], new PathMeter(sample, payoffs, missing[at], workers)));
    }

    private void follow(Window window, int first, int refit, BiFunction<Integer, SignalSums, Runs> runs) {
        PathMeter meter = requireNonNull(meters.get(first));
        windows.add(window);
        policies.add((choice, sums) -> AssetPath.following(
                new ChosenStrategies(plan.choices().get(choice), runs.apply(choice, sums), refit),
                window,
                sums.signals,
                meter));
    }

    /** The paths of one set of candidates, by window. Different sets may be taken at the same time. */
    private AssetPath[] paths(int choice, SignalSums sums) {
        AssetPath[] paths = new AssetPath[policies.size()];
        // Rolling windows go first, since the word sums that they need serve the others too.
        for (boolean rolling : new boolean[] {true, false}) {
            for (int at = 0; at < paths.length; at++) {
                if (windows.get(at).rolling() == rolling) {
                    paths[at] = policies.get(at).path(choice, sums);
                }
            }
        }
        return paths;
    }
}
