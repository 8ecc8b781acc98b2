package org.trendsweep.sweep.internal.plan;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Combination;
import org.trendsweep.kernel.internal.indicator.Indicators;
import org.trendsweep.kernel.internal.indicator.RecursiveAverages;
import org.trendsweep.kernel.internal.indicator.WeightMatrix;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.internal.rule.Recursive;

/** Picks for each rule of a study the quickest form that is accurate. The dense product serves any rule. */
final class RuleCompiler {
    /** Weights that are held in dense matrices, or gone through for their norm, over all rules. */
    private static final long MAX_WEIGHTS = 250_000_000;

    /** What a step of a recurrence, a step that is kept as a line, and a sum of lines cost, in lags of the dense product. */
    private static final long STEP_COST = 5;

    private static final long LINE_COST = 8;
    static final long SUM_COST = 12;

    private long weights;

    SignalPlan compile(Rule rule, int[] lookbacks) {
        long longest = rule.history(lookbacks[lookbacks.length - 1]);
        if (rule instanceof Recursive recursive) {
            long dense = 0;
            for (int lookback : lookbacks) {
                dense += rule.history(lookback);
            }
            Optional<Indicators> recurrence =
                    dense > STEP_COST * longest ? recursive.recurrence(lookbacks) : Optional.empty();
            if (recurrence.isPresent()) {
                return SignalPlan.of(recurrence.get(), rule.logarithmic());
            }
        }
        long dense = (long) lookbacks.length * rule.weights(lookbacks[lookbacks.length / 2]).length;
        weights += dense;
        if (weights > MAX_WEIGHTS) {
            throw new BadInputException("the weight matrix would pass the limit of " + MAX_WEIGHTS + " weights at "
                    + rule.text() + "; take fewer or shorter " + mention("lookbacks"));
        }
        return rule instanceof Recursive recursive && dense > SUM_COST * lookbacks.length + LINE_COST * longest
                ? fromTerms(recursive, lookbacks)
                : matrix(rule, lookbacks);
    }

    private static SignalPlan fromTerms(Recursive rule, int[] lookbacks) {
        List<List<Term>> terms = new ArrayList<>();
        double[] norms = new double[lookbacks.length];
        // Only the shortest lookbacks are so near a crossover's fast average that their terms cancel.
        int inaccurate = 0;
        for (int row = 0; row < lookbacks.length; row++) {
            Optional<List<Term>> own = rule.terms(lookbacks[row]);
            if (own.isEmpty()) {
                return matrix(rule, lookbacks);
            }
            terms.add(own.get());
            norms[row] = rule.norm(lookbacks[row]);
            inaccurate = norms[row] > Term.leastNorm(own.get()) ? inaccurate : row + 1;
        }
        List<SignalPlan> parts = new ArrayList<>();
        if (inaccurate > 0) {
            parts.add(matrix(rule, Arrays.copyOf(lookbacks, inaccurate)));
        }
        Optional<Indicators> averages = inaccurate == lookbacks.length
                ? Optional.empty()
                : RecursiveAverages.of(
                        terms.subList(inaccurate, norms.length), Arrays.copyOfRange(norms, inaccurate, norms.length));
        averages.ifPresent(all -> parts.add(SignalPlan.of(all, rule.logarithmic())));
        for (int from = inaccurate; averages.isEmpty() && from < norms.length; from += Combination.MOST) {
            int to = Math.min(norms.length, from + Combination.MOST);
            parts.add(SignalPlan.of(
                    new Combination(terms.subList(from, to), Arrays.copyOfRange(norms, from, to)), rule.logarithmic()));
        }
        return SignalPlan.join(parts);
    }

    private static SignalPlan matrix(Rule rule, int[] lookbacks) {
        List<double[]> rows = new ArrayList<>();
        for (int lookback : lookbacks) {
            double[] weights = rule.weights(lookback);
            for (double weight : weights) {
                if (!Double.isFinite(weight)) {
                    throw new BadInputException(rule.text() + " has the weight " + weight + " at lookback " + lookback);
                }
            }
            rows.add(weights);
        }
        return SignalPlan.of(new WeightMatrix(rows), rule.logarithmic());
    }
}
