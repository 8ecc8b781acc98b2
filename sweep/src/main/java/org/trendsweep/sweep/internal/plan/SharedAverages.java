package org.trendsweep.sweep.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Crossovers;
import org.trendsweep.kernel.internal.indicator.Indicators;
import org.trendsweep.sweep.internal.rule.Recursive;

/** Joins consecutive crossovers of one kind of average, so that a grid computes each average once. */
final class SharedAverages {
    /** Enough pairs to pay for their averages, and the most averages whose lines stay in the cache. */
    private static final int MOST_PAIRS = 4096;

    private static final int MOST_AVERAGES = 512;

    /** With fewer pairs for each average, a recurrence for each rule is as quick. */
    private static final int LEAST_PAIRS_EACH = 4;

    private SharedAverages() {}

    /** Takes the bundles by rule, which serve if no averages are shared. */
    static List<Bundle> bundles(List<Family> families, List<Bundle> byRule, List<Candidates> candidates) {
        List<Bundle> bundles = new ArrayList<>();
        int bundled = 0;
        for (int from = 0, to; from < families.size(); from = to) {
            Family first = families.get(from);
            Optional<Recursive> average = crossing(first).map(Recursive.Crossing::priceLessAverage);
            int mostPairs = MOST_PAIRS / (1 + first.bands().length);
            int pairs = first.lookbacks().length;
            for (to = from + 1; average.isPresent() && to < families.size(); to++) {
                Family next = families.get(to);
                pairs += next.lookbacks().length;
                if (pairs > mostPairs
                        || !crossing(next)
                                .map(Recursive.Crossing::priceLessAverage)
                                .equals(average)
                        || !next.filters().equals(first.filters())) {
                    break;
                }
            }
            List<Family> members = families.subList(from, to);
            Optional<Indicators> shared = average.flatMap(kind -> crossovers(kind, members));
            if (shared.isPresent()) {
                bundles.addAll(SmallFamilies.bundles(families.subList(bundled, from), candidates));
                bundles.add(Bundle.bySetting(members, SignalPlan.of(shared.get(), false), candidates));
                bundled = to;
            }
        }
        if (bundled == 0) {
            return byRule;
        }
        bundles.addAll(SmallFamilies.bundles(families.subList(bundled, families.size()), candidates));
        return bundles;
    }

    private static Optional<Recursive.Crossing> crossing(Family family) {
        return family.base() instanceof Recursive recursive ? recursive.crossing() : Optional.empty();
    }

    /** Empty if sharing the averages would not pay, or if two of them are too alike to be subtracted. */
    private static Optional<Indicators> crossovers(Recursive average, List<Family> rules) {
        int[] fast = rules.stream()
                .mapToInt(rule -> crossing(rule).orElseThrow().fastLookback())
                .toArray();
        int[][] slow = new int[rules.size()][];
        BitSet used = new BitSet();
        int pairs = 0;
        for (int rule = 0; rule < slow.length; rule++) {
            slow[rule] = rules.get(rule).lookbacks().clone();
            pairs += slow[rule].length;
            for (int lookback : slow[rule]) {
                used.set(lookback);
            }
            used.set(fast[rule]);
        }
        int[] lookbacks = used.stream().toArray();
        if (lookbacks.length > MOST_AVERAGES || pairs < LEAST_PAIRS_EACH * lookbacks.length) {
            return Optional.empty();
        }
        List<List<Term>> gaps = new ArrayList<>();
        double[] norms = new double[lookbacks.length];
        for (int index = 0; index < lookbacks.length; index++) {
            Optional<List<Term>> terms = average.terms(lookbacks[index]);
            if (terms.isEmpty()) {
                return Optional.empty();
            }
            gaps.add(terms.get());
            norms[index] = average.norm(lookbacks[index]);
        }
        for (int rule = 0; rule < slow.length; rule++) {
            fast[rule] = Arrays.binarySearch(lookbacks, fast[rule]);
            for (int row = 0; row < slow[rule].length; row++) {
                slow[rule][row] = Arrays.binarySearch(lookbacks, slow[rule][row]);
            }
            int nearest = slow[rule][0];
            if (!(norms[nearest] - norms[fast[rule]] > Term.leastNorm(gaps.get(nearest)))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Crossovers(gaps, norms, fast, slow));
    }
}
