package org.trendsweep.kernel.internal.select;

import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Moves one strategy's window over the rows of one word, a bar at a time. The caller first fills in the word's returns. */
final class ScalarWindows {
    /** By row, the return that enters the window, and the one that leaves it: zero unless the window rolls. */
    final double[] entering = new double[Tiles.ROWS];

    final double[] leaving = new double[Tiles.ROWS];

    /** For each row, S1 and S2 of the returns that have yet to leave. */
    private final double[] suffix = new double[2 * Tiles.ROWS];

    /** Challenges the leaders of the rows {@code from} to {@code to - 1}. Each row has three numbers there, row 0's at {@code at}. */
    void challenge(
            Criterion criterion, WordSums base, int baseAt, int strategy, int from, int to, double[] leader, int at) {
        Score score = criterion.score();
        double s1 = 0;
        double s2 = 0;
        for (int row = to - 1; row >= from; row--) {
            s1 += leaving[row];
            s2 += score.square(leaving[row]);
            suffix[2 * row] = s1;
            suffix[2 * row + 1] = s2;
        }

        s1 = base.s1[baseAt];
        s2 = base.s2[baseAt];
        for (int row = from; row < to; row++) {
            criterion.challenge(strategy, s1 + suffix[2 * row], s2 + suffix[2 * row + 1], leader, at + 3 * row);
            s1 += entering[row];
            s2 += score.square(entering[row]);
        }
    }
}
