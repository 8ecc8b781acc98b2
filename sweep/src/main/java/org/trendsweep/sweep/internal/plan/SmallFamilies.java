package org.trendsweep.sweep.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Combination;
import org.trendsweep.kernel.internal.indicator.Indicators;
import org.trendsweep.kernel.internal.indicator.RecursiveAverages;
import org.trendsweep.kernel.internal.indicator.WeightMatrix;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.internal.rule.Recursive;

/**
 * Joins consecutive families of few lookbacks, so that they share one pass over the prices. Together they can
 * pay for a quicker form than each could alone.
 */
final class SmallFamilies {
    /** A family with more lookbacks pays for a pass of its own. */
    private static final int MOST_LOOKBACKS = 8;

    /** The rows of signals in a bundle: enough to pay for the pass, and few enough to leave work for every thread. */
    private static final int MOST_ROWS = 96;

    /** One strategy. It has no terms if its rule gives none, or if they would cancel to rounding. */
    private record Row(Rule rule, int lookback, List<Term> terms, double norm) {
        static Row of(Family family, int lookback) {
            List<Term> terms = family.base() instanceof Recursive rule
                    ? rule.terms(lookback).orElse(List.of())
                    : List.of();
            double norm = family.norm(lookback);
            return new Row(family.base(), lookback, norm > Term.leastNorm(terms) ? terms : List.of(), norm);
        }

        boolean hasTerms() {
            return !terms.isEmpty();
        }

        double[] weights() {
            return rule.weights(lookback);
        }
    }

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

    /** Each run of strategies that have accurate terms takes the quickest form, and the others the dense product. */
    private static SignalPlan joined(List<Family> families) {
        List<Row> rows = new ArrayList<>();
        for (Family family : families) {
            for (int lookback : family.lookbacks()) {
                rows.add(Row.of(family, lookback));
            }
        }
        boolean dense = families.get(0).plain().is(WeightMatrix.class);
        List<SignalPlan> parts = new ArrayList<>();
        for (int from = 0, to; from < rows.size(); from = to) {
            boolean withTerms = rows.get(from).hasTerms();
            to = from + 1;
            while (to < rows.size() && rows.get(to).hasTerms() == withTerms) {
                to++;
            }
            List<Row> run = rows.subList(from, to);
            parts.add(SignalPlan.of(
                    withTerms ? quickest(run, dense) : matrix(run),
                    families.get(0).base().logarithmic()));
        }
        return SignalPlan.join(parts);
    }

    /** {@code dense} says that each alone is quickest as a dense product, which may then be so for all of them. */
    private static Indicators quickest(List<Row> rows, boolean dense) {
        List<List<Term>> terms = rows.stream().map(Row::terms).toList();
        double[] norms = rows.stream().mapToDouble(Row::norm).toArray();
        Optional<Indicators> averages = RecursiveAverages.of(terms, norms);
        if (averages.isPresent()) {
            return averages.get();
        }
        Combination combination = new Combination(terms, norms);
        long cost = combination.filterCost() + RuleCompiler.SUM_COST * rows.size();
        return dense && rows.stream().mapToLong(row -> row.weights().length).sum() <= cost ? matrix(rows) : combination;
    }

    private static WeightMatrix matrix(List<Row> rows) {
        return new WeightMatrix(rows.stream().map(Row::weights).toList());
    }
}
