package org.trendsweep.kernel.internal.select;

import static jdk.incubator.vector.VectorOperators.GT;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.tile.Tiles;

/** The steps of {@link Contenders} that go over every strategy of a tile. */
final class VectorBounds {
    private VectorBounds() {}

    /** Lists the tile's contenders, and returns the most that any lane has. */
    static int find(Selection selection, int word, Contenders contenders) {
        Signals signals = selection.signals();
        contenders.reserve(signals.strategies(), LANES);
        starts(selection, word, contenders.strategies, contenders.leader);
        contenders.listLeaders(LANES);
        contenders.gather(selection, word, 0, LANES);
        VectorRises.rise(
                selection,
                word,
                contenders.bits,
                Contenders.entering(LANES),
                Contenders.leaving(LANES),
                LANES,
                contenders,
                Contenders.LEADER_RISE);
        VectorRises.fall(selection.coarse(), word, contenders);
        int back = selection.leaving() == null ? 0 : selection.window() / Tiles.ROWS;
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            VectorRises.rise(
                    selection, word, signals.bits, at, at - back, 1, contenders, Contenders.FIRST_STRATEGY + strategy);
        }
        // A join is one long chain of steps. In a loop of their own, the processor overlaps several.
        for (int row = 0; row < Contenders.FIRST_STRATEGY + signals.strategies(); row++) {
            VectorRises.join(contenders, row);
        }
        contenders.setBounds(selection, word, LANES);
        judge(selection.coarse(), word, signals.strategies(), contenders);
        return contenders.list(selection, word, LANES);
    }

    /** Stores each strategy's sums, and the index of one with the best score as the word begins. */
    private static void starts(Selection selection, int word, double[] strategies, double[] leader) {
        WordSums base = selection.base();
        WordSums whole = selection.whole();
        WordSums tails = selection.tails();
        boolean rolling = selection.leaving() != null;
        int back = selection.window() / Tiles.ROWS;
        DoubleVector best = DoubleVector.broadcast(D, Double.NEGATIVE_INFINITY);
        DoubleVector index = DoubleVector.zero(D);
        for (int strategy = 0; strategy < selection.signals().strategies(); strategy++) {
            int at = base.index(strategy, word);
            DoubleVector sum = DOUBLES.cast(DoubleVector.fromArray(D, base.s1, at));
            DoubleVector risk = DOUBLES.cast(DoubleVector.fromArray(D, base.s2, at));
            DoubleVector travel = DOUBLES.cast(DoubleVector.fromArray(D, whole.s2, at));
            if (rolling) {
                // The bars that leave are one word's tail, and the next word but for its tail.
                sum = sum.add(DOUBLES.cast(DoubleVector.fromArray(D, whole.s1, at - back))
                        .sub(DoubleVector.fromArray(D, tails.s1, at - back))
                        .add(DoubleVector.fromArray(D, tails.s1, at - back - 1)));
                travel = travel.add(DOUBLES.cast(DoubleVector.fromArray(D, whole.s2, at - back))
                        .sub(DoubleVector.fromArray(D, tails.s2, at - back))
                        .add(DoubleVector.fromArray(D, tails.s2, at - back - 1)));
            }
            risk = DOUBLES.cast(travel).mul(0.5).add(risk);
            int out = Contenders.index(strategy, LANES);
            DOUBLES.cast(sum).intoArray(strategies, out + Contenders.SUM * LANES);
            DOUBLES.cast(risk).intoArray(strategies, out + Contenders.RISK * LANES);
            DOUBLES.cast(travel).intoArray(strategies, out + Contenders.TRAVEL * LANES);
            DoubleVector score = DOUBLES.cast(sum).abs().mul(sum).div(risk);
            VectorMask<Double> better = score.compare(GT, best);
            best = DOUBLES.cast(best).blend(score, better);
            index = DOUBLES.cast(index).blend(DoubleVector.broadcast(D, (double) strategy), better);
        }
        DOUBLES.cast(index).intoArray(leader, Contenders.INDEX * LANES);
    }

    /** Marks where each strategy contends. A bound that is not a number rules nothing out. */
    private static void judge(CoarseReturns coarse, int word, int count, Contenders contenders) {
        double[] strategies = contenders.strategies;
        double[] leader = contenders.leader;
        DoubleVector unit = DOUBLES.cast(DoubleVector.fromArray(D, coarse.units, word));
        DoubleVector leaderSum = DOUBLES.cast(DoubleVector.fromArray(D, leader, Contenders.SUM * LANES));
        DoubleVector floor = leaderSum
                .sub(DoubleVector.fromArray(D, coarse.errors, word))
                .sub(leaderSum.abs().mul(Contenders.SLACK));
        DoubleVector slope = DOUBLES.cast(DoubleVector.fromArray(D, leader, Contenders.SLOPE * LANES));
        DoubleVector contends = DOUBLES.cast(DoubleVector.broadcast(D, -1.0));
        for (int strategy = 0; strategy < count; strategy++) {
            int at = Contenders.index(strategy, LANES);
            // AVX2 cannot convert longs, but a small one is the last bits of 2^52 plus itself.
            DoubleVector rise = DOUBLES.cast(LONGS.cast(LONGS.cast(LongVector.fromArray(
                                            L,
                                            contenders.rises,
                                            Tiles.ORIGIN + (Contenders.FIRST_STRATEGY + strategy) * LANES))
                                    .or(Double.doubleToRawLongBits(0x1p52)))
                            .reinterpretAsDoubles())
                    .sub(0x1p52);
            DoubleVector most =
                    rise.fma(unit, DOUBLES.cast(DoubleVector.fromArray(D, strategies, at + Contenders.SUM * LANES)));
            DoubleVector riskGap = DOUBLES.cast(DoubleVector.fromArray(D, strategies, at + Contenders.RISK * LANES))
                    .sub(DOUBLES.cast(DoubleVector.fromArray(D, leader, Contenders.RISK * LANES)));
            // A gap that travels this far between its two ends stays within half of that from their mean.
            DoubleVector riskRange = DOUBLES.cast(DoubleVector.fromArray(D, strategies, at + Contenders.TRAVEL * LANES))
                    .add(DOUBLES.cast(DoubleVector.fromArray(D, leader, Contenders.TRAVEL * LANES)))
                    .mul(0.5);
            DoubleVector widest = riskGap.abs().add(riskRange);
            DoubleVector needed = slope.fma(riskGap, floor)
                    .sub(slope.abs().mul(riskRange))
                    .sub(widest.mul(widest.fma(
                            DOUBLES.cast(DoubleVector.fromArray(D, leader, Contenders.CURVE * LANES)),
                            DOUBLES.cast(DoubleVector.fromArray(D, leader, Contenders.RANGE * LANES)))));
            DOUBLES.cast(contends.blend(DoubleVector.zero(D), needed.compare(GT, most)))
                    .intoArray(strategies, at + Contenders.CONTENDS * LANES);
        }
    }
}
