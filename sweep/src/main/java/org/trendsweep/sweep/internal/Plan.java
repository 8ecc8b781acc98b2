package org.trendsweep.sweep.internal;

import static org.trendsweep.sweep.internal.Mentions.mention;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;

/**
 * A study's rules compiled for the kernel.
 *
 * @param choices the sets that a walk chooses from: one for each rule, then possibly one of all strategies
 * @param history the changes that the slowest strategy needs before its first signal
 * @param bundles all strategies again, as a grid computes them
 */
public record Plan(
        List<Rule> rules, List<Strategy> strategies, List<Candidates> choices, int history, List<Bundle> bundles) {
    public static final int MAX_STRATEGIES = 1_000_000;

    public static Plan of(List<Rule> asked, int[] lookbacks, boolean acrossRules) {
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
        List<Candidates> choices = new ArrayList<>();
        List<Strategy> strategies = new ArrayList<>();
        int history = 0;
        RuleCompiler compiler = new RuleCompiler();
        for (Rule rule : rules.values()) {
            int[] admitted = rule.admitted(lookbacks);
            Candidates own = Candidates.of(rule, admitted, compiler.compile(rule, admitted));
            choices.add(own);
            strategies.addAll(own.strategies());
            for (int lookback : admitted) {
                history = Math.max(history, rule.history(lookback));
            }
        }
        if (acrossRules) {
            choices.add(Candidates.pooled(choices));
        }
        return new Plan(
                List.copyOf(rules.values()),
                List.copyOf(strategies),
                List.copyOf(choices),
                history,
                SharedAverages.bundles(choices.subList(0, rules.size())));
    }

    /** One set for each rule. */
    public List<Candidates> byRule() {
        return choices.subList(0, rules.size());
    }
}
