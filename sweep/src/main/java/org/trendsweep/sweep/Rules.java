package org.trendsweep.sweep;

import java.util.List;
import org.trendsweep.sweep.internal.rule.GivenWeights;
import org.trendsweep.sweep.internal.rule.RuleParser;

/** Makes rules from their texts or from weights. */
public final class Rules {
    private Rules() {}

    /** Parses comma-separated rule texts, expanding {@code paper}, ranges such as {@code s=1..10} and lists such as {@code hold=5,10}. */
    public static List<Rule> parse(String texts) {
        return RuleParser.BUILT_IN.rules(texts);
    }

    /**
     * A rule whose candidates are given weights, the latest change first. Their lookbacks are 1, 2, ... in order, whatever
     * lookbacks the study asks for.
     */
    public static Rule of(String name, List<double[]> candidates, boolean logarithmic) {
        return new GivenWeights(name, candidates, logarithmic);
    }

    /**
     * Any rule with filters on its signals, such as {@code band=0.01:confirm=2..5}: a rule for each combination of their values.
     * A band is on the scale of the rule's own weights.
     */
    public static List<Rule> filtered(Rule rule, String filters) {
        return RuleParser.filtered(rule, filters);
    }
}
