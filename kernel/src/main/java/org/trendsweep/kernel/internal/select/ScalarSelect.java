package org.trendsweep.kernel.internal.select;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.tile.Columns;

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
        WordSums base = selection.base();
        ScalarWindows windows = new ScalarWindows();
        for (int strategy = 0; strategy < signals.strategies(); strategy++) {
            selection.payoffs().returns(signals, strategy, word, 0, from, to, windows.entering);
            if (leaving != null) {
                leaving.returns(signals, strategy, word, selection.window(), from, to, windows.leaving);
            }
            windows.challenge(
                    selection.criterion(),
                    base,
                    base.index(strategy, word),
                    strategy,
                    from,
                    to,
                    leaders.leader,
                    ORIGIN);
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

    @Override
    public void sumEnds(ColumnSelection selection, Columns returns, int end) {
        Criterion criterion = selection.criterion;
        double sum = 0;
        double risk = Score.FLOOR;
        for (int row = criterion.window() - 1, bar = end - 1; row >= 0; row--, bar--) {
            sum += returns.get(0, bar);
            risk += criterion.score().square(returns.get(0, bar));
            selection.ends[ORIGIN + 2 * row] = sum;
            selection.ends[ORIGIN + 2 * row + 1] = risk;
        }
    }

    @Override
    public void challenge(ColumnSelection selection, Columns returns, int from, int to) {
        Criterion criterion = selection.criterion;
        double sum = 0;
        double squares = 0;
        for (int bar = from; bar < to; bar++) {
            int end = ORIGIN + (criterion.rolling() ? 2 * (bar - from) : 0);
            double risk = squares + selection.ends[end + 1];
            double score = ColumnSelection.rounded(criterion.gain(sum + selection.ends[end], risk) / risk);
            if (score > selection.best.scores[bar]) {
                selection.best.put(bar, score, returns.first());
            }
            sum += returns.get(0, bar);
            squares += criterion.score().square(returns.get(0, bar));
        }
    }
}
