package org.trendsweep.sweep.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.Crossovers;
import org.trendsweep.kernel.internal.Indicators;
import org.trendsweep.kernel.internal.Term;

/** Joins consecutive crossovers of one kind of average, so that a grid computes each average once. */
final class SharedAverages {
    /** Enough pairs to pay for their averages, and the most averages whose lines stay in the cache. */
    private static final int MOST_PAIRS = 4096;

    private static final int MOST_AVERAGES = 512;

    /** With fewer pairs for each average, a recurrence for each rule is as quick. */
    private static final int LEAST_PAIRS_EACH = 4;

    private SharedAverages() {}

    static List<Bundle> bundles(List<Candidates> rules) {
        List<Bundle> bundles = new ArrayList<>();
        for (int from = 0, to; from < rules.size(); from = to) {
            Optional<Recursive> average = crossing(rules.get(from)).map(Recursive.Crossing::priceLessAverage);
            int pairs = rules.get(from).strategies().size();
            for (to = from + 1; average.isPresent() && to < rules.size(); to++) {
                pairs += rules.get(to).strategies().size();
                if (pairs > MOST_PAIRS
                        || !crossing(rules.get(to))
                                .map(Recursive.Crossing::priceLessAverage)
                                .equals(average)) {
                    break;
                }
            }
            List<Candidates> members = rules.subList(from, to);
            Optional<Indicators> shared = average.flatMap(kind -> crossovers(kind, members));
            if (shared.isPresent()) {
                bundles.add(new Bundle(
                        members.stream()
                                .flatMap(rule -> rule.strategies().stream())
                                .toList(),
                        SignalPlan.of(shared.get(), false)));
            }
            for (int rule = from; shared.isEmpty() && rule < to; rule++) {
                bundles.add(
                        new Bundle(rules.get(rule).strategies(), rules.get(rule).signals()));
            }
        }
        return bundles;
    }

    private static Optional<Recursive.Crossing> crossing(Candidates rule) {
        return rule.strategies().get(0).rule() instanceof Recursive recursive ? recursive.crossing() : Optional.empty();
    }

    /** Empty if sharing the averages would not pay, or if two of them are too alike to be subtracted. */
    private static Optional<Indicators> crossovers(Recursive average, List<Candidates> rules) {
        int[] fast = rules.stream()
                .mapToInt(rule -> crossing(rule).orElseThrow().fastLookback())
                .toArray();
        int[][] slow = new int[rules.size()][];
        BitSet used = new BitSet();
        int pairs = 0;
        for (int rule = 0; rule < slow.length; rule++) {
            slow[rule] = new int[rules.get(rule).strategies().size()];
            for (int row = 0; row < slow[rule].length; row++, pairs++) {
                slow[rule][row] = rules.get(rule).strategies().get(row).lookback();
                used.set(slow[rule][row]);
            }
            used.set(fast[rule]);
        }
        int[] lookbacks = used.stream().toArray();
        if (lookbacks.length > MOST_AVERAGES || pairs < LEAST_PAIRS_EACH * lookbacks.length) {
            return Optional.empty();
        }
        List<List<Term>> gaps = new ArrayList<>();
        double[] sizes = new double[lookbacks.length];
        for (int index = 0; index < lookbacks.length; index++) {
            Optional<List<Term>> terms = average.terms(lookbacks[index]);
            if (terms.isEmpty()) {
                return Optional.empty();
            }
            gaps.add(terms.get());
            sizes[index] = average.size(lookbacks[index]);
        }
        for (int rule = 0; rule < slow.length; rule++) {
            fast[rule] = Arrays.binarySearch(lookbacks, fast[rule]);
            for (int row = 0; row < slow[rule].length; row++) {
                slow[rule][row] = Arrays.binarySearch(lookbacks, slow[rule][row]);
            }
            int nearest = slow[rule][0];
            if (!(sizes[nearest] - sizes[fast[rule]] > Term.leastSize(gaps.get(nearest)))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Crossovers(gaps, sizes, fast, slow));
    }
}
