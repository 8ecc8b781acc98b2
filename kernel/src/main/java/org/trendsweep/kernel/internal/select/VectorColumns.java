package org.trendsweep.kernel.internal.select;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Tiles;

/** The loops of a {@link ColumnSelection}, with a strategy in each lane. */
final class VectorColumns {
    private VectorColumns() {}

    static void sumEnds(ColumnSelection selection, Columns returns, int end) {
        Score score = selection.criterion.score();
        boolean capped = score != Score.SHARPE;
        int window = selection.criterion.window();
        double[] cells = returns.cells();
        double[] ends = selection.ends;
        int at = returns.at() + (end - window) * LANES;
        DoubleVector sum = DoubleVector.fromArray(D, selection.start, 0);
        DoubleVector risk = DoubleVector.broadcast(D, Score.FLOOR);
        for (int row = window - 1; row >= 0; row--) {
            DoubleVector paid = DOUBLES.cast(DoubleVector.fromArray(D, cells, at + row * LANES));
            sum = DOUBLES.cast(sum).add(paid);
            if (capped) {
                paid = DOUBLES.cast(paid.blend(0, paid.compare(GT, score.cap)));
            }
            risk = DOUBLES.cast(risk).add(paid.mul(paid));
            DOUBLES.cast(sum).intoArray(ends, Tiles.ORIGIN + 2 * row * LANES);
            DOUBLES.cast(risk).intoArray(ends, Tiles.ORIGIN + 2 * row * LANES + LANES);
        }
    }

    static void challenge(ColumnSelection selection, Columns returns, int from, int to) {
        Criterion criterion = selection.criterion;
        Score score = criterion.score();
        boolean capped = score != Score.SHARPE;
        boolean sortino = score == Score.SORTINO;
        double constantLoss = criterion.constantLoss();
        // An expanding window keeps the whole of the first block.
        int step = criterion.rolling() ? 2 * LANES : 0;
        double[] cells = returns.cells();
        double[] ends = selection.ends;
        double[] best = selection.best.scores;
        int[] leaders = selection.best.strategies;
        double[] scores = selection.scores;
        int at = returns.at();
        int first = returns.first();
        int lane = 0;
        LongVector half = LongVector.broadcast(L, ColumnSelection.NOISE / 2);
        LongVector kept = LongVector.broadcast(L, ~ColumnSelection.NOISE);
        DoubleVector s1 = DoubleVector.zero(D);
        DoubleVector s2 = s1;
        for (int bar = from, end = Tiles.ORIGIN; bar < to; bar++, end += step) {
            DoubleVector sum = DOUBLES.cast(DOUBLES.cast(s1).add(DoubleVector.fromArray(D, ends, end)));
            DoubleVector risk = DOUBLES.cast(DOUBLES.cast(s2).add(DoubleVector.fromArray(D, ends, end + LANES)));
            DoubleVector gain = DOUBLES.cast(sum.mul(sum.abs()));
            if (sortino) {
                gain = DOUBLES.cast(gain.blend(1, risk.eq(Score.FLOOR).and(gain.compare(GT, 0))));
            }
            if (constantLoss != 0) {
                gain = DOUBLES.cast(
                        gain.blend(0, DOUBLES.cast(risk.mul(constantLoss)).compare(GT, gain)));
            }
            LongVector bits = LONGS.cast(DOUBLES.cast(gain.div(risk)).reinterpretAsLongs());
            DoubleVector own = DOUBLES.cast(
                    LONGS.cast(LONGS.cast(bits.add(half)).and(kept)).reinterpretAsDoubles());
            if (own.compare(GT, DoubleVector.broadcast(D, best[bar])).anyTrue()) {
                own.intoArray(scores, 0);
                // The best lane is nearly always that of the bar before.
                if (own.compare(GE, DoubleVector.broadcast(D, scores[lane])).trueCount() != 1) {
                    lane = highest(scores);
                }
                best[bar] = scores[lane];
                leaders[bar] = first + lane;
            }
            DoubleVector paid = DOUBLES.cast(DoubleVector.fromArray(D, cells, at + bar * LANES));
            s1 = DOUBLES.cast(s1).add(paid);
            if (capped) {
                paid = DOUBLES.cast(paid.blend(0, paid.compare(GT, score.cap)));
            }
            s2 = DOUBLES.cast(s2).add(paid.mul(paid));
        }
    }

    /** The first lane with the highest score. */
    private static int highest(double[] scores) {
        int best = 0;
        for (int lane = 1; lane < LANES; lane++) {
            best = scores[lane] > scores[best] ? lane : best;
        }
        return best;
    }
}
