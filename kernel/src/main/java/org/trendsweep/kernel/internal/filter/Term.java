package org.trendsweep.kernel.internal.filter;

import java.util.ArrayList;
import java.util.List;

/** One part of an indicator that is a sum of filters. */
public record Term(double weight, LinearFilter filter) {
    /** Where terms cancel to less than this share of their norm, rounding could pass for a move beyond the dead band. */
    private static final double LEAST_SHARE = 1e-4;

    /** The sum of the first terms and a multiple of the second. */
    public static List<Term> sum(List<Term> first, double factor, List<Term> second) {
        List<Term> sum = new ArrayList<>(first);
        for (Term term : second) {
            sum.add(new Term(factor * term.weight, term.filter));
        }
        return sum;
    }

    /** The least absolute sum of weights that an indicator made of these terms must keep to be accurate. */
    public static double leastNorm(List<Term> terms) {
        double gain = 0;
        for (Term term : terms) {
            gain += Math.abs(term.weight) * term.filter.gain();
        }
        return LEAST_SHARE * gain;
    }
}
