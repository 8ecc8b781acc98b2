package org.trendsweep.sweep.internal.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.dense.DenseRules;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.plan.Plan;

/** Adds one asset's dense returns to {@link FixedPointSums}. */
final class DenseAsset {
    private final Sample sample;
    private final FixedPointSums sums;
    private final Membership membership;
    private final double weight;
    private final int[] slots;

    /** The index in the slots of the first scored bar. */
    private final int first;

    /** By date, this asset's large returns. Sums of those round, so they wait to be added in the order of the assets. */
    private final Map<Integer, double[]> large = new ConcurrentHashMap<>();

    DenseAsset(Sample sample, Membership membership, double weight, FixedPointSums sums) {
        this.weight = weight;
        this.sample = sample;
        this.sums = sums;
        this.membership = membership;
        slots = membership.slots();
        first = slots.length - sample.bars();
    }

    /** Adds the strategies' returns. Different assets may do so at the same time. */
    void addStrategies(Study study, Workers workers) {
        List<Candidates> rules = Plan.of(study).choices();
        new DenseRules(study, sample, workers)
                .forEachReturns(
                        rule -> Arrays.stream(rules.get(rule).places()).anyMatch(sums::includes), (returns, place) -> {
                            if (sums.includes(place)) {
                                sums.beyond.add(place - sums.first, slots, first, inUnits(returns, place - sums.first));
                            }
                        });
    }

    /** Adds the rest. Assets must take turns at this, in their order. */
    void finish() {
        sums.join(membership, sample.bars(), weight);
        long[] hold = inUnits(sample.holdReturns(), sums.strategies);
        long[] bought = inUnits(sample.model().alwaysLongReturns(), sums.strategies + 1);
        for (int bar = 0; bar < hold.length; bar++) {
            int date = slots[first + bar];
            sums.bars[date]++;
            sums.hold[date] += hold[bar];
            sums.bought[date] += bought[bar];
        }
        large.forEach((date, own) -> {
            double[] all = sums.largeOn(date);
            Arrays.setAll(all, row -> all[row] + own[row]);
        });
    }

    /** Weighted returns in fixed point. One that is too large for that becomes 0, and is kept apart for this row of the large sums. */
    private long[] inUnits(double[] returns, int row) {
        long[] units = new long[returns.length];
        for (int bar = 0; bar < units.length; bar++) {
            if (Math.abs(returns[bar]) > FixedPointSums.LARGE) {
                large.computeIfAbsent(slots[first + bar], date -> new double[sums.strategies + 2])[row] +=
                        weight * returns[bar];
            } else {
                units[bar] = (long) (sums.scale * weight * returns[bar]);
            }
        }
        return units;
    }
}
