package org.trendsweep.kernel.internal.select;

import java.util.Arrays;
import java.util.List;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The search of {@link Selection} for returns that are given bar by bar, such as portfolios'. It makes the same additions and
 * comparisons in the same order, so the same returns lead to the same choices. Strategies come one at a time, so its memory does
 * not grow with their number.
 */
public final class DenseSelection {
    private final Criterion criterion;
    private final int words;
    private final WordSums whole = new WordSums();
    private final WordSums tails = new WordSums();
    private final WordSums base = new WordSums();
    private final ScalarWindows windows = new ScalarWindows();

    /** For each run of rows that is searched together, its leaders so far. */
    private final double[][] leaders;

    private final int runsAWord;
    private int strategies;

    public DenseSelection(Criterion criterion, int bars) {
        this.criterion = criterion;
        words = bars / Tiles.ROWS + 1;
        List.of(whole, tails, base).forEach(sums -> sums.reset(1, words));
        runsAWord = (Tiles.ROWS + criterion.span() - 1) / criterion.span();
        double[] vacant = Leaders.vacant(criterion.span(), 1);
        leaders = new double[words * runsAWord][];
        Arrays.setAll(leaders, run -> vacant.clone());
    }

    /** Lets the next strategy, which has these returns, take the lead wherever it is the best so far. */
    public void challenge(double[] returns) {
        for (int word = 0; word < words; word++) {
            copy(returns, word * Tiles.ROWS, 0, Tiles.ROWS, windows.entering);
            whole.put(0, word, windows.entering, criterion.score(), Tiles.ROWS - criterion.tailRows(), tails);
        }
        criterion.sumBases(whole, tails, 0, base);

        for (int run = criterion.window() / Tiles.ROWS * runsAWord; run < leaders.length; run++) {
            int word = run / runsAWord;
            int from = firstRow(run);
            int to = from + criterion.span();
            copy(returns, word * Tiles.ROWS, from, to, windows.entering);
            if (criterion.rolling()) {
                copy(returns, word * Tiles.ROWS - criterion.window(), from, to, windows.leaving);
            }
            windows.challenge(criterion, base, base.index(0, word), strategies, from, to, leaders[run], -3 * from);
        }
        strategies++;
    }

    private int firstRow(int run) {
        return Math.min(run % runsAWord * criterion.span(), Tiles.ROWS - criterion.span());
    }

    /** Copies the returns of some rows, of which row 0 is bar {@code first}. Bars outside the series return nothing. */
    private static void copy(double[] returns, int first, int from, int to, double[] rows) {
        for (int row = from; row < to; row++) {
            rows[row] = first + row >= 0 && first + row < returns.length ? returns[first + row] : 0;
        }
    }

    /** The leader before each bar and after the last. Bars before the first full window get a meaningless value. */
    public Choices choices() {
        Choices choices = new Choices();
        choices.reset(words, 1);
        Arrays.fill(choices.changes, -1);
        for (int run = 0; run < leaders.length; run++) {
            for (int row = 0, at = Choices.index(run / runsAWord) + firstRow(run); row < criterion.span(); row++) {
                choices.rows[at + row] = leaders[run][3 * row + 2];
            }
        }
        return choices;
    }
}
