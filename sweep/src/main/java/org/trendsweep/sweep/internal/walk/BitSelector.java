package org.trendsweep.sweep.internal.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.bits.PathMeter;
import org.trendsweep.sweep.internal.bits.SignalSums;
import org.trendsweep.sweep.internal.bits.WindowSearch;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/**
 * Turns each set of candidates into one asset's out-of-sample paths, one for each window. A window has a policy for that: the
 * asset's own best strategy, the portfolio's, or the average of all.
 */
final class BitSelector {
    /** Makes one window's path from the signals of a set of candidates, which is given by its index in the plan's choices. */
    private interface Policy {
        AssetPath path(int choice, SignalSums sums);
    }

    private final Plan plan;
    private final Sample sample;
    private final Payoffs payoffs;
    private final Workers workers;

    private final List<Window> windows = new ArrayList<>();
    private final List<Policy> policies = new ArrayList<>();
    private final List<WindowSearch> searches = new ArrayList<>();

    /** By the scored bar at which their paths start. */
    private final Map<Integer, PathMeter> meters = new ConcurrentHashMap<>();

    /** A selector with no windows yet. */
    BitSelector(Plan plan, Sample sample, Payoffs payoffs, Workers workers) {
        this.plan = plan;
        this.sample = sample;
        this.payoffs = payoffs;
        this.workers = workers;
    }

    /** Follows the strategy that did best on this asset, on each schedule. */
    void chooseOwn(List<Schedule> schedules) {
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

    /**
     * Follows the strategy that the portfolio chose, in each window whose first choice leaves this asset 2 bars or more.
     *
     * @param barOfDate see {@link PortfolioChoices#firstBarsToKnow}
     */
    void followPortfolio(PortfolioChoices choices, int[] barOfDate) {
        for (int index = 0; index < choices.windows().size(); index++) {
            int window = index;
            int first = barOfDate[choices.runs(0, window).starts()[0]];
            if (sample.bars() - first >= 2) {
                makeMeters(IntStream.of(first));
                follow(
                        choices.windows().get(window),
                        first,
                        1,
                        (choice, sums) -> choices.runs(choice, window).moved(barOfDate, sample.bars()));
            }
        }
    }

    /** Holds the mean of all candidates' forecasts, from the first scored bar on. */
    void average() {
        PathStatistics statistics = sample.statistics(0);
        windows.add(Window.NONE);
        policies.add((choice, sums) ->
                AssetPath.averaging(plan.choices().get(choice).name(), sums.signals, sample, statistics));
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
    AssetPath[] paths(int choice, SignalSums sums) {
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

    /** Gives its buffers back to their pools. */
    void release() {
        searches.forEach(WindowSearch::release);
        meters.values().forEach(PathMeter::release);
    }
}
