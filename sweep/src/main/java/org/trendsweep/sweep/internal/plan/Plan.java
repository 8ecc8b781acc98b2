package org.trendsweep.sweep.internal.plan;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.SignalFilters;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.rule.Filters;

/**
 * A study's rules compiled for the kernel.
 *
 * @param choices the sets that a walk chooses from: one for each rule, then possibly one of all strategies
 * @param history the changes that the slowest strategy needs before its first signal
 * @param families all strategies, in bundles whose variants are each one rule
 * @param bundles all strategies again, as a grid computes them
 * @param values for each rule, its indicators
 * @param stops whether any rule has a stop
 */
public record Plan(
        List<Rule> rules,
        List<Strategy> strategies,
        List<Candidates> choices,
        int history,
        List<Bundle> families,
        List<Bundle> bundles,
        List<RuleValues> values,
        boolean stops) {
    public static final int MAX_STRATEGIES = 1_000_000;

    private static volatile @Nullable Function<Study, Plan> ofStudy;

    /** {@link Study} calls this as it is loaded. Internal code can then reach a study's plan, which the public API hides. */
    public static void readFromStudiesWith(Function<Study, Plan> getter) {
        ofStudy = getter;
    }

    public static Plan of(Study study) {
        return requireNonNull(ofStudy).apply(study);
    }

    public static Plan compile(List<Rule> asked, int[] lookbacks, boolean acrossRules) {
        Map<String, Rule> rules = new LinkedHashMap<>();
        long count = 0;
        for (Rule rule : asked) {
            int admitted = rule.admitted(lookbacks).length;
            if (admitted > 0 && rules.putIfAbsent(rule.text(), rule) == null) {
                count += admitted;
            }
            if (count > MAX_STRATEGIES) {
                throw new BadInputException("the study has more than the limit of " + MAX_STRATEGIES
                        + " strategies; narrow " + mention("rules") + " or " + mention("lookbacks"));
            }
        }
        if (rules.isEmpty()) {
            throw new BadInputException(
                    "no rule admits any of these lookbacks: a crossover's must exceed its fast span; widen "
                            + mention("lookbacks"));
        }
        List<Rule> kept = List.copyOf(rules.values());
        List<Candidates> choices = new ArrayList<>();
        List<Strategy> strategies = new ArrayList<>();
        for (Rule rule : kept) {
            Candidates own = Candidates.of(rule, rule.admitted(lookbacks), strategies.size());
            choices.add(own);
            strategies.addAll(own.strategies());
        }
        List<Family> families = Family.of(kept, lookbacks);
        List<Bundle> byRule = List.copyOf(SmallFamilies.bundles(families, choices));
        int history = 0;
        for (Family family : families) {
            for (int lookback : family.lookbacks()) {
                history = Math.max(history, family.base().history(lookback));
            }
        }
        List<Bundle> bundles = SharedAverages.bundles(families, byRule, choices).stream()
                .map(Bundle::merged)
                .toList();
        if (acrossRules) {
            choices.add(Candidates.pooled(strategies));
        }
        RuleValues[] values = new RuleValues[kept.size()];
        families.forEach(family -> family.rules().forEach(rule -> values[rule] = new RuleValues(family)));
        return new Plan(
                kept,
                List.copyOf(strategies),
                List.copyOf(choices),
                history,
                byRule,
                bundles,
                List.of(values),
                kept.stream().anyMatch(rule -> Filters.of(rule).stop() > 0));
    }

    /** Takes the signals of one set of candidates, and its index among the choices. They last only until it returns. */
    public interface Task {
        void run(int choice, Signals signals);
    }

    /** Runs the task for each rule, on any thread. */
    public void forEachRule(Sample sample, Workers workers, Task task) {
        workers.forEach(families.size(), family -> runFamily(family, sample, workers, task));
    }

    /** The same, and also for all strategies together if they are a choice. */
    public void forEachChoice(Sample sample, Workers workers, Task task) {
        workers.forEach(families.size() + choices.size() - rules.size(), index -> {
            if (index < families.size()) {
                runFamily(index, sample, workers, task);
            } else {
                runPooled(sample, workers, task);
            }
        });
    }

    private void runFamily(int family, Sample sample, Workers workers, Task task) {
        families.get(family).forEach(sample, workers, (variant, signals) -> task.run(variant.rule(), signals));
    }

    private void runPooled(Sample sample, Workers workers, Task task) {
        int[] rows = choices.get(rules.size()).rows();
        Signals all = workers.buffers().signals.take();
        all.reset(rows.length, sample.words());
        forEachRule(sample, workers, (rule, own) -> {
            for (int row = 0; row < own.strategies(); row++) {
                SignalFilters.copy(own, row, all, rows[choices.get(rule).places()[row]]);
            }
        });
        all.startInCash(sample.shortSelling());
        task.run(rules.size(), all);
        workers.buffers().signals.give(all);
    }
}
