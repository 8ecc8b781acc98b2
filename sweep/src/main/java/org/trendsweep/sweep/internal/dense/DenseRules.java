package org.trendsweep.sweep.internal.dense;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.dense.Scaling;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.parallel.Workspace;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.plan.RuleValues;
import org.trendsweep.sweep.internal.rule.Filters;

/** Gives each rule's forecasts on one asset, with the means to trade them. */
public final class DenseRules {
    /** Takes a rule's index in the plan. Its arguments last only until it returns, and it must not wait for other tasks. */
    public interface Task {
        void run(int rule, RuleForecasts forecasts, Trader trader, Workspace space);
    }

    private final Plan plan;
    private final Sample sample;
    private final Workers workers;
    private final double[] sizes;
    private final double buffer;

    /** By whether the indicators are on log prices. Empty unless positions are scaled. */
    private final Map<Boolean, Scaling> scalings = new HashMap<>();

    public DenseRules(Study study, Sample sample, Workers workers) {
        this.sample = sample;
        this.workers = workers;
        plan = Plan.of(study);
        sizes = sample.model().target().sizes(sample.bars());
        buffer = study.buffer();
        if (sample.isScaled()) {
            plan.values().forEach(rule -> scalings.computeIfAbsent(rule.logarithmic(), sample::scaling));
        }
    }

    /** Whether a study is beyond the bit engine, which needs every position to follow from one of two signals on its own bar. */
    public static boolean serve(Study study) {
        return Sample.isScaled(study)
                || study.buffer() > 0
                || (study.shortSelling()
                        && (Plan.of(study).stops() || study.holdTop().isPresent()));
    }

    /**
     * Runs the task for each rule that is wanted, on any thread.
     *
     * @param windows how many of the workspace's selections the task uses
     */
    public void forEach(IntPredicate wanted, int windows, Task task) {
        forEach(wanted, windows, workers, task);
    }

    /** Runs the task for every rule on this thread, in an order that depends only on the study. */
    public void forEachInTurn(Task task) {
        forEach(rule -> true, 0, workers.alone(), task);
    }

    private void forEach(IntPredicate wanted, int windows, Workers threads, Task task) {
        int lanes = workers.kernel().lanes();
        if (sample.isScaled()) {
            int[] rules = IntStream.range(0, plan.rules().size()).filter(wanted).toArray();
            threads.forEach(rules.length, at -> {
                int rule = rules[at];
                RuleValues values = plan.values().get(rule);
                Scaling scaling = requireNonNull(scalings.get(values.logarithmic()));
                Workspace.use(
                        sample.bars(),
                        values.indicators().setsAtOnce(lanes),
                        windows,
                        workers,
                        space -> task.run(
                                rule,
                                new ScaledForecasts(values, firstPlace(rule), sample, scaling, space, workers),
                                trader(space),
                                space));
            });
            return;
        }
        plan.forEachRule(sample, threads, (rule, signals) -> {
            if (wanted.test(rule)) {
                double stop = Filters.of(plan.rules().get(rule)).stop();
                Workspace.use(
                        sample.bars(),
                        1,
                        windows,
                        workers,
                        space -> task.run(
                                rule,
                                new SignalForecasts(signals, stop, firstPlace(rule), sample, space.forecasts, lanes),
                                trader(space),
                                space));
            }
        });
    }

    /** Passes every wanted rule's strategies to the task with their excess returns, on any thread. The array is reused. */
    public void forEachReturns(IntPredicate wanted, ObjIntConsumer<double[]> task) {
        forEach(wanted, 0, (rule, forecasts, trader, space) -> {
            double[] row = new double[sample.bars()];
            forecasts.forEach((columns, trades) -> {
                Columns returns = trader.trade(columns);
                for (int lane = 0; lane < returns.count(); lane++) {
                    returns.copy(lane, 0, row.length, row);
                    task.accept(row, returns.first() + lane);
                }
            });
        });
    }

    private int firstPlace(int rule) {
        return plan.choices().get(rule).places()[0];
    }

    private Trader trader(Workspace space) {
        return new Trader(
                workers.kernel().dense(), sizes, buffer, sample.model().execution(), space.returns);
    }
}
