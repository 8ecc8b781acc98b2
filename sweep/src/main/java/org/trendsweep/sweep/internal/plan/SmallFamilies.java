package org.trendsweep.sweep.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Combination;
import org.trendsweep.kernel.internal.indicator.WeightMatrix;
import org.trendsweep.sweep.internal.rule.Recursive;

/**
 * Joins consecutive families of few lookbacks, so that they share one pass over the prices. Each strategy keeps its form
 * and its arithmetic, and so its signals.
 */
final class SmallFamilies {
    /** A family with more lookbacks pays for a pass of its own. */
    private static final int MOST_LOOKBACKS = 8;

    /** The rows of signals in a bundle: enough to pay for the pass, and few enough to leave work for every thread. */
    private static final int MOST_ROWS = 96;

    private SmallFamilies() {}

    /** Bundles of all the families, in their order, whose variants are each one rule. */
    static List<Bundle> bundles(List<Family> families, List<Candidates> candidates) {
        List<Bundle> bundles = new ArrayList<>();
        for (int from = 0, to; from < families.size(); from = to) {
            Family first = families.get(from);
            int most = MOST_ROWS / (1 + first.bands().length);
            int rows = first.lookbacks().length;
            for (to = from + 1; to < families.size() && canShare(first, families.get(to)); to++) {
                rows += families.get(to).lookbacks().length;
                if (rows > most) {
                    break;
                }
            }
            List<Family> members = families.subList(from, to);
            bundles.add(Bundle.byRule(members, members.size() == 1 ? first.plain() : joined(members), candidates));
        }
        return bundles;
    }

    private static boolean canShare(Family one, Family other) {
        return Math.max(one.lookbacks().length, other.lookbacks().length) <= MOST_LOOKBACKS
                && one.base().logarithmic() == other.base().logarithmic()
                && Arrays.equals(one.bands(), other.bands())
                && ((one.plain().is(WeightMatrix.class) && other.plain().is(WeightMatrix.class))
                        || (one.plain().is(Combination.class) && other.plain().is(Combination.class)));
    }

    private static SignalPlan joined(List<Family> families) {
        Family first = families.get(0);
        return SignalPlan.of(
                first.plain().is(WeightMatrix.class) ? matrix(families) : combination(families),
                first.base().logarithmic());
    }

    private static WeightMatrix matrix(List<Family> families) {
        return new WeightMatrix(families.stream()
                .flatMap(family -> Arrays.stream(family.lookbacks()).mapToObj(family.base()::weights))
                .toList());
    }

    private static Combination combination(List<Family> families) {
        List<List<Term>> terms = new ArrayList<>();
        for (Family family : families) {
            for (int lookback : family.lookbacks()) {
                terms.add(((Recursive) family.base()).terms(lookback).orElseThrow());
            }
        }
        return new Combination(
                terms,
                families.stream()
                        .flatMapToDouble(
                                family -> Arrays.stream(family.lookbacks()).mapToDouble(family::norm))
                        .toArray());
    }
}
