package org.trendsweep.sweep.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/** Strategies that compete with each other, the shortest lookback first because the first wins a tie. */
public record Candidates(String name, List<Strategy> strategies, SignalPlan signals) {
    static Candidates of(Rule rule, int[] lookbacks, SignalPlan signals) {
        List<Strategy> strategies = new ArrayList<>();
        for (int lookback : lookbacks) {
            strategies.add(new Strategy(rule, lookback));
        }
        return new Candidates(rule.text(), List.copyOf(strategies), signals);
    }

    /** All strategies of several rules, by lookback and then by rule. */
    static Candidates pooled(List<Candidates> rules) {
        List<Strategy> all =
                rules.stream().flatMap(rule -> rule.strategies.stream()).toList();
        List<Integer> order = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingInt(row -> all.get(row).lookback()))
                .toList();
        int[] places = new int[all.size()];
        for (int place = 0; place < places.length; place++) {
            places[order.get(place)] = place;
        }
        return new Candidates(
                Study.ALL_RULES,
                order.stream().map(all::get).toList(),
                SignalPlan.join(rules.stream().map(Candidates::signals).toList())
                        .moved(row -> places[row]));
    }
}
