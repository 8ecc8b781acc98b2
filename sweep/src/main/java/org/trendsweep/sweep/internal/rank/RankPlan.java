package org.trendsweep.sweep.internal.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.rank.Cuts;
import org.trendsweep.kernel.internal.rank.ScorePlan;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.rule.RawIndicator;
import org.trendsweep.sweep.internal.rule.Recursive;

/**
 * The distinct indicators by which a study's strategies rank the assets.
 *
 * @param plans one for the indicators on prices and one for those on their logarithms, as far as there are any
 * @param rows by a strategy's index in the study, the index of its indicator, counted through the plans
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RankPlan(List<ScorePlan> plans, int[] rows) {
    static RankPlan of(Study study) {
        List<Strategy> raw = study.strategies().stream().map(RawIndicator::of).toList();
        List<ScorePlan> plans = new ArrayList<>();
        int[] rows = new int[raw.size()];
        Map<String, Integer> known = new HashMap<>();
        for (boolean logarithmic : new boolean[] {false, true}) {
            List<ScorePlan.Indicator> indicators = new ArrayList<>();
            for (int place = 0; place < rows.length; place++) {
                Strategy strategy = raw.get(place);
                if (strategy.rule().logarithmic() == logarithmic) {
                    rows[place] = known.computeIfAbsent(strategy.rule().text() + "@" + strategy.lookback(), text -> {
                        indicators.add(indicator(strategy));
                        return known.size();
                    });
                }
            }
            if (!indicators.isEmpty()) {
                plans.add(new ScorePlan(indicators, logarithmic));
            }
        }
        return new RankPlan(List.copyOf(plans), rows);
    }

    private static ScorePlan.Indicator indicator(Strategy strategy) {
        Optional<List<Term>> terms =
                strategy.rule() instanceof Recursive rule ? rule.terms(strategy.lookback()) : Optional.empty();
        return new ScorePlan.Indicator(terms.orElse(List.of()), terms.isPresent() ? new double[0] : strategy.weights());
    }

    int indicators() {
        return plans.stream().mapToInt(ScorePlan::strategies).sum();
    }

    /** Cuts for so many dates, by plan, side and indicator. */
    Cuts[][][] newCuts(int sides, int dates) {
        Cuts[][][] cuts = new Cuts[plans.size()][sides][];
        for (int plan = 0; plan < cuts.length; plan++) {
            for (int side = 0; side < sides; side++) {
                cuts[plan][side] = new Cuts[plans.get(plan).strategies()];
                Arrays.setAll(cuts[plan][side], indicator -> new Cuts(dates));
            }
        }
        return cuts;
    }
}
