package org.trendsweep.kernel.internal.select;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;

/** The twin of {@link VectorSelect}, one lane wide. It compares every strategy on every bar. */
public final class ScalarSelect implements SelectKernel {
    @Override
    public int lanes() {
        return 1;
    }

    /** The twin needs no bounds. */
    @Override
    public void round(Payoffs entering, @Nullable Payoffs leaving, int word, CoarseReturns coarse, Leaders leaders) {}

    @Override
    public void select(Selection selection, int word, int from, int to, Leaders leaders) {
        Signals signals = selection.signals();
        Payoffs leaving = selection.leaving();
        Score score = selection.score();
        WordSums base = selection.base();
        double[] in = new double[ROWS];
        double[] out = new double[ROWS];
        double[] suffix = leaders.suffix;
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            selection.payoffs().returns(signals, strategy, word, 0, from, to, in);
            if (leaving != null) {
                leaving.returns(signals, strategy, word, selection.window(), from, to, out);
            }
            double s1 = 0;
            double s2 = 0;
            for (int row = to - 1; row >= from; row--) {
                s1 += out[row];
                s2 += score.square(out[row]);
                suffix[2 * row] = s1;
                suffix[2 * row + 1] = s2;
            }
            s1 = base.s1[base.index(strategy, word)];
            s2 = base.s2[base.index(strategy, word)];
            for (int row = from; row < to; row++) {
                challenge(
                        selection,
                        strategy,
                        s1 + suffix[2 * row],
                        s2 + suffix[2 * row + 1],
                        leaders.leader,
                        ORIGIN + 3 * row);
                s1 += in[row];
                s2 += score.square(in[row]);
            }
        }
    }

    @Override
    public void collect(Leaders leaders, Choices choices, int word) {
        long marks = 0;
        for (int row = 0, at = Choices.index(word); row < ROWS; row++, at++) {
            choices.rows[at] = leaders.leader[ORIGIN + 3 * row + 2];
            marks |= row == 0 || choices.rows[at] != choices.rows[at - 1] ? 1L << row : 0;
        }
        choices.changes[word] = marks;
    }

    private static void challenge(Selection selection, int strategy, double sum, double risk, double[] leader, int at) {
        double gain = sum * Math.abs(sum);
        if (selection.score() == Score.SORTINO && risk == Score.FLOOR && gain > 0) {
            gain = 1;
        } else if (selection.constantLoss() != 0 && risk * selection.constantLoss() > gain) {
            gain = 0;
        }
        if (gain * leader[at + 1] > leader[at] * risk) {
            leader[at] = gain;
            leader[at + 1] = risk;
            leader[at + 2] = strategy;
        }
    }
}
