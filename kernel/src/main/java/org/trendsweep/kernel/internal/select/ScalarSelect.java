package org.trendsweep.kernel.internal.select;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import java.util.Arrays;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.ScalarReturns;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;

/** The twin of {@link VectorSelect}, one lane wide. It compares every strategy on every bar. */
public final class ScalarSelect implements SelectKernel {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void select(Selection selection, int word, int from, int to, Leaders leaders) {
        Signals signals = selection.signals();
        Payoffs payoffs = selection.payoffs();
        Payoffs leaving = selection.leaving();
        Score score = selection.score();
        WordSums base = selection.base();
        double[] suffix = leaders.suffix;
        Arrays.fill(suffix, ORIGIN + 2 * from, ORIGIN + 2 * to, 0);
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            int at = signals.index(strategy, word);
            double s1 = 0;
            double s2 = 0;
            for (int row = to - 1; leaving != null && row >= from; row--) {
                double x = ScalarReturns.excess(signals.bits, at, leaving, Payoffs.index(word), row);
                s1 += x;
                s2 += ScalarReturns.square(x, score);
                suffix[ORIGIN + 2 * row] = s1;
                suffix[ORIGIN + 2 * row + 1] = s2;
            }
            s1 = base.s1[base.index(strategy, word)];
            s2 = base.s2[base.index(strategy, word)];
            for (int row = from; row < to; row++) {
                challenge(
                        selection,
                        strategy,
                        s1 + suffix[ORIGIN + 2 * row],
                        s2 + suffix[ORIGIN + 2 * row + 1],
                        leaders.leader,
                        ORIGIN + 3 * row);
                double x = ScalarReturns.excess(signals.bits, at, payoffs, Payoffs.index(word), row);
                s1 += x;
                s2 += ScalarReturns.square(x, score);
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
