package org.trendsweep.sweep.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/**
 * Strategies that compete with each other, the shortest lookback first because the first wins a tie.
 *
 * @param places each one's index among all the plan's strategies
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Candidates(String name, List<Strategy> strategies, int[] places) {
    static Candidates of(Rule rule, int[] lookbacks, int firstPlace) {
        List<Strategy> strategies = new ArrayList<>();
        int[] places = new int[lookbacks.length];
        for (int row = 0; row < places.length; row++) {
            strategies.add(new Strategy(rule, lookbacks[row]));
            places[row] = firstPlace + row;
        }
        return new Candidates(rule.text(), List.copyOf(strategies), places);
    }

    /** All the plan's strategies, by lookback and then by rule. */
    static Candidates pooled(List<Strategy> all) {
        List<Integer> order = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingInt(place -> all.get(place).lookback()))
                .toList();
        return new Candidates(
                Study.ALL_RULES,
                order.stream().map(all::get).toList(),
                order.stream().mapToInt(place -> place).toArray());
    }

    /** For a set of all the plan's strategies: by a strategy's index in the plan, its index here. */
    public int[] rows() {
        int[] rows = new int[places.length];
        for (int row = 0; row < rows.length; row++) {
            rows[places[row]] = row;
        }
        return rows;
    }
}
