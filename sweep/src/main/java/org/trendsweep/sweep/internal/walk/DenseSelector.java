package org.trendsweep.sweep.internal.walk;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.select.BestScores;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.dense.DenseGrid;
import org.trendsweep.sweep.internal.dense.DenseRules;
import org.trendsweep.sweep.internal.dense.RuleForecasts;
import org.trendsweep.sweep.internal.dense.Trader;
import org.trendsweep.sweep.internal.model.DenseEvaluation;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.parallel.Workspace;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.stats.PathStatistics;
import org.trendsweep.sweep.internal.support.Heap;

/**
 * The selector for dense forecasts. These take too much memory to keep, so it goes over a rule twice: to score its strategies and
 * choose among them, and then to copy the chosen forecasts. The choice across all rules goes over them all once more.
 */
final class DenseSelector implements Selector {
    /**
     * One window.
     *
     * @param first the scored bar at which its paths start
     * @param own the schedule on which the asset chooses for itself, or null
     * @param given the choices that were made elsewhere, or null. With neither, the paths are averages
     */
    private record Policy(
            Window window,
            int first,
            PathStatistics statistics,
            @Nullable Schedule own,
            @Nullable IntFunction<Runs> given) {}

    private final Plan plan;
    private final Sample sample;
    private final Workers workers;
    private final DenseRules rules;
    private final DenseGrid grid;
    private final List<Policy> policies = new ArrayList<>();

    /** The asset's own schedules. If there are any, they are all the policies'. */
    private List<Schedule> schedules = List.of();

    /** For each of those, the leaders among all strategies; empty unless the study chooses across rules. */
    private final List<BestScores> overall = new ArrayList<>();

    /** By a strategy's index in the plan, its index among the candidates of that choice. */
    private int[] overallIndices = {};

    DenseSelector(Study study, Sample sample, Workers workers) {
        this.sample = sample;
        this.workers = workers;
        plan = Plan.of(study);
        rules = new DenseRules(study, sample, workers);
        grid = new DenseGrid(study, sample);
    }

    @Override
    public void chooseOwn(List<Schedule> own) {
        schedules = own;
        for (Schedule schedule : own) {
            add(schedule.window(), schedule.firstTraded(), schedule, null);
            if (isAcrossRules()) {
                BestScores best = new BestScores();
                best.reset(schedule.criterion().window(), sample.bars());
                overall.add(best);
                overallIndices = plan.choices().get(plan.rules().size()).rows();
            }
        }
    }

    @Override
    public void follow(Window window, int first, IntFunction<Runs> runs) {
        add(window, first, null, runs);
    }

    @Override
    public void average() {
        add(Window.NONE, 0, null, null);
    }

    private void add(Window window, int first, @Nullable Schedule own, @Nullable IntFunction<Runs> given) {
        policies.add(new Policy(window, first, sample.statistics(first), own, given));
    }

    private boolean isAcrossRules() {
        return plan.choices().size() > plan.rules().size();
    }

    @Override
    public SweepResult scoreOnly(Series series) {
        rules.forEach(
                rule -> true,
                0,
                (rule, forecasts, trader, space) ->
                        forecasts.forEach((columns, trades) -> grid.score(columns, trades, trader)));
        return new SweepResult(series, grid.grid(), List.of());
    }

    @Override
    public SweepResult sweep(Series series) {
        int count = plan.choices().size() * policies.size();
        Heap.require(
                (long) Double.BYTES * count * sample.bars(),
                4,
                0,
                "the positions of " + count + " paths on " + sample.bars() + " bars",
                "narrow " + mention("rules") + " or " + mention("windows") + ", or take longer bars with "
                        + mention("frequency"));
        AssetPath[][] paths = new AssetPath[plan.choices().size()][];
        rules.forEach(rule -> true, schedules.size(), (rule, forecasts, trader, space) -> {
            score(forecasts, trader, space);
            List<PathForecasts> own = pathForecasts(rule, window -> leaders(rule, window, space));
            forecasts.forEach((columns, trades) -> own.forEach(path -> path.take(columns)));
            paths[rule] = paths(own);
        });
        if (isAcrossRules()) {
            paths[plan.rules().size()] = acrossRules();
        }
        return new SweepResult(
                series,
                grid.grid(),
                Arrays.stream(paths).flatMap(Arrays::stream).toList());
    }

    /** Scores a rule's strategies, and lets them compete in the workspace's selections. */
    private void score(RuleForecasts forecasts, Trader trader, Workspace space) {
        for (int window = 0; window < schedules.size(); window++) {
            space.selection(window)
                    .reset(
                            schedules.get(window).criterion(),
                            sample.bars(),
                            workers.kernel().lanes());
        }
        forecasts.forEach((columns, trades) -> {
            Columns returns = grid.score(columns, trades, trader);
            for (int window = 0; window < schedules.size(); window++) {
                space.selection(window).challenge(workers.kernel().select(), returns);
            }
        });
    }

    /** A rule's leaders in one window. They also compete with those of the other rules. */
    private Choices leaders(int rule, int window, Workspace space) {
        BestScores best = space.selection(window).leaders();
        if (!overall.isEmpty()) {
            overall.get(window).merge(best, overallIndices);
        }
        best.write(plan.choices().get(rule).places()[0], space.choices);
        return space.choices;
    }

    private AssetPath[] acrossRules() {
        Choices leaders = new Choices();
        List<PathForecasts> paths = pathForecasts(plan.rules().size(), window -> {
            overall.get(window).write(0, leaders);
            return leaders;
        });
        rules.forEachInTurn((rule, forecasts, trader, space) ->
                forecasts.forEach((columns, trades) -> paths.forEach(path -> path.take(columns))));
        return paths(paths);
    }

    /** For each window, the forecasts that a set of candidates' path will follow, still to be filled in. */
    private List<PathForecasts> pathForecasts(int choice, IntFunction<Choices> leaders) {
        Candidates candidates = plan.choices().get(choice);
        List<PathForecasts> paths = new ArrayList<>();
        for (Policy policy : policies) {
            Schedule own = policy.own;
            ChosenStrategies chosen = null;
            if (own != null) {
                Runs runs =
                        own.choose(leaders.apply(paths.size()), sample.bars()).delayed(own.delay());
                chosen = new ChosenStrategies(candidates, runs, own.refit());
            } else if (policy.given != null) {
                chosen = new ChosenStrategies(candidates, policy.given.apply(choice), 1);
            }
            paths.add(new PathForecasts(candidates, chosen, sample.bars() + 1));
        }
        return paths;
    }

    private AssetPath[] paths(List<PathForecasts> forecasts) {
        AssetPath[] paths = new AssetPath[policies.size()];
        for (int window = 0; window < paths.length; window++) {
            Policy policy = policies.get(window);
            PathForecasts own = forecasts.get(window);
            paths[window] = new AssetPath(
                    own.candidates.name(),
                    policy.window,
                    sample,
                    policy.statistics,
                    new DenseEvaluation(sample, own.finish(), policy.first, policy.statistics),
                    own.chosen);
        }
        return paths;
    }
}
