package org.trendsweep.sweep.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.internal.rule.Filters;
import org.trendsweep.sweep.internal.rule.Recursive;

/**
 * Rules that differ only in their filters, and so have the same indicators.
 *
 * @param plain the signals of their base, at its lookbacks
 * @param rules each one's index in the plan
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Family(Rule base, int[] lookbacks, SignalPlan plain, List<Integer> rules, List<Filters> filters) {
    /** Each band takes a row of signals for every lookback, so more than this many make another family. */
    private static final int MOST_BANDS = 24;

    /** In the order of their first rules. */
    static List<Family> of(List<Rule> rules, int[] lookbacks) {
        Map<String, List<Integer>> byBase = new LinkedHashMap<>();
        for (int rule = 0; rule < rules.size(); rule++) {
            Rule base = Filters.baseOf(rules.get(rule));
            // A fixed strategy has one text, but its weights have one scale with filters and another without.
            byBase.computeIfAbsent(base.getClass().getName() + base.text(), key -> new ArrayList<>())
                    .add(rule);
        }
        RuleCompiler compiler = new RuleCompiler();
        List<Family> families = new ArrayList<>();
        for (List<Integer> members : byBase.values()) {
            Rule base = Filters.baseOf(rules.get(members.get(0)));
            int[] admitted = base.admitted(lookbacks);
            SignalPlan plain = compiler.compile(base, admitted);
            Map<Double, Family> byBand = new HashMap<>();
            for (int rule : members) {
                Filters own = Filters.of(rules.get(rule));
                if (!byBand.containsKey(own.band())) {
                    if (byBand.size() % MOST_BANDS == 0) {
                        families.add(new Family(base, admitted, plain, new ArrayList<>(), new ArrayList<>()));
                    }
                    byBand.put(own.band(), families.get(families.size() - 1));
                }
                Family family = requireNonNull(byBand.get(own.band()));
                family.rules.add(rule);
                family.filters.add(own);
            }
        }
        return families;
    }

    /** The distinct widths of its bands that are above zero, ascending. */
    double[] bands() {
        Set<Double> widths = new TreeSet<>();
        filters.forEach(own -> widths.add(own.band()));
        widths.remove(0.0);
        return widths.stream().mapToDouble(width -> width).toArray();
    }

    /** The absolute sum of the weights at one of its lookbacks. */
    double norm(int lookback) {
        return base instanceof Recursive recursive
                ? recursive.norm(lookback)
                : Arrays.stream(base.weights(lookback)).map(Math::abs).sum();
    }
}
