package org.trendsweep.kernel.internal.rank;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;

import java.util.ArrayList;
import java.util.List;
import org.trendsweep.kernel.internal.filter.LinearFilter;
import org.trendsweep.kernel.internal.filter.Term;

/** Computes each strategy's row of scores in turn. One thread uses it. */
final class Scores {
    /** The levels of a row, as they were some bars earlier. */
    interface Lagged {
        double[] array(int lag);

        /** Where the row starts in that array. */
        int start(int lag);
    }

    /** The scores of the strategy that was computed last. The caller fills in each place's {@link ScorePlan#scale}. */
    final Factors factors;

    /** For the caller to fill: the values of the plan's exponential filters. */
    final double[][] exponentials;

    private final ScorePlan plan;
    private final RankKernel kernel;
    private final Lagged levels;
    private final int count;
    private final double[] sum;
    private final double[] zeros;

    /** One for each term of an indicator. A rule's next lookback mostly has the same filters, each a step further on. */
    private final List<Recurrence> recurrences = new ArrayList<>();

    Scores(ScorePlan plan, int places, Lagged levels, RankKernel kernel) {
        this.plan = plan;
        this.kernel = kernel;
        this.levels = levels;
        factors = new Factors(places);
        count = factors.count;
        sum = Row.of(count);
        zeros = Row.of(count);
        exponentials = new double[plan.exponentials.count()][ORIGIN + count];
    }

    /** Call it whenever the levels have changed. */
    void restart() {
        recurrences.forEach(recurrence -> recurrence.steps = 0);
    }

    void compute(int strategy) {
        int lag = plan.momentumLags[strategy];
        if (lag > 0) {
            factors.weight = plan.momentumWeights[strategy];
            factors.first = levels.array(0);
            factors.firstAt = levels.start(0);
            factors.second = levels.array(lag);
            factors.secondAt = levels.start(lag);
            return;
        }
        List<Term> terms = plan.indicators.get(strategy).terms();
        while (recurrences.size() < terms.size()) {
            recurrences.add(new Recurrence());
        }
        factors.weight = terms.size() == 1 ? terms.get(0).weight() : 1;
        factors.first = terms.size() == 1 ? values(strategy, 0) : sum(strategy, terms);
        factors.firstAt = ORIGIN;
        factors.second = zeros;
        factors.secondAt = ORIGIN;
    }

    private double[] sum(int strategy, List<Term> terms) {
        // The first addend replaces the sum. An indicator may have none.
        double[] weights = plan.indicators.get(strategy).weights();
        for (int lag = 0; lag < weights.length; lag++) {
            addDifference(sum, lag == 0 ? 0 : 1, weights[lag], lag, lag + 1);
        }
        for (int term = 0; term < terms.size(); term++) {
            kernel.accumulate(
                    sum,
                    term == 0 ? 0 : 1,
                    terms.get(term).weight(),
                    values(strategy, term),
                    ORIGIN,
                    zeros,
                    ORIGIN,
                    count);
        }
        return weights.length + terms.size() == 0 ? zeros : sum;
    }

    private double[] values(int strategy, int term) {
        return plan.indicators.get(strategy).terms().get(term).filter() instanceof LinearFilter.Finite finite
                ? recurrences.get(term).values(finite)
                : exponentials[plan.filterIndices[strategy][term]];
    }

    private void addDifference(double[] sums, double keep, double gain, int later, int earlier) {
        kernel.accumulate(
                sums,
                keep,
                gain,
                levels.array(later),
                levels.start(later),
                levels.array(earlier),
                levels.start(earlier),
                count);
    }

    /** The values of a finite filter after some steps, from which a longer one of the same kind goes on. */
    private final class Recurrence {
        private final double[] value = Row.of(count);
        private final double[] carried = Row.of(count);
        private LinearFilter.Finite kind = new LinearFilter.Finite(false, 0, false, 0);
        private int steps;

        double[] values(LinearFilter.Finite filter) {
            moveTo(filter);
            return filter.steps() == 0 ? zeros : filter.carried() ? carried : value;
        }

        private void moveTo(LinearFilter.Finite filter) {
            int wanted = filter.steps();
            if (steps > wanted
                    || kind.changes() != filter.changes()
                    || kind.decay() != filter.decay()
                    || kind.carried() != filter.carried()) {
                kind = filter;
                steps = 0;
            }
            if (filter.decay() == 0 && !filter.carried()) {
                // Momentum keeps nothing of its earlier steps.
                steps = Math.max(steps, filter.steps() - 1);
            }
            for (; steps < wanted; steps++) {
                addDifference(value, steps == 0 ? 0 : filter.decay(), 1, filter.changes() ? steps : 0, steps + 1);
                if (filter.carried()) {
                    kernel.accumulate(carried, steps == 0 ? 0 : 1, 1, value, ORIGIN, zeros, ORIGIN, count);
                }
            }
        }
    }
}
