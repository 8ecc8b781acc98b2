package org.trendsweep.kernel.internal.select;

import java.util.Arrays;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The search for the best strategy in a window, for returns that come as {@link Columns}. Each lane keeps the leaders of its own
 * strategies, so scores are divided out: then the winner does not depend on how the strategies fall into lanes.
 *
 * <p>Nothing is subtracted. The bars are cut into blocks of the window's length, so a rolling window is the end of one block and
 * the start of the next. Equal returns therefore tie exactly. An instance is reused from job to job.
 */
public final class ColumnSelection {
    Criterion criterion = new Criterion(Score.SHARPE, 1, false);

    /** For each bar from the first full window on, a vector of the leaders' scores and then one of their indices. */
    double[] leaders = {};

    /** For each bar of a block, a vector of the S1 and then one of the S2 from that bar to the block's end. */
    double[] ends = {};

    /** Each lane's strategy, or NaN for a lane that has none. */
    final double[] strategies = new double[Tiles.MAX_LANES];

    private int bars;
    private int lanes;

    /** Starts a search over this many bars, which are at least a window. */
    public void reset(Criterion criterion, int bars, int lanes) {
        this.criterion = criterion;
        this.bars = bars;
        this.lanes = lanes;
        int length = Tiles.length(Tiles.ORIGIN + 2L * lanes * (bars + 1 - criterion.window()));
        int blockLength = Tiles.length(Tiles.ORIGIN + 2L * lanes * criterion.window());
        leaders = leaders.length < length ? new double[length] : leaders;
        ends = ends.length < blockLength ? new double[blockLength] : ends;
        Arrays.fill(leaders, 0, length, Double.NEGATIVE_INFINITY);
    }

    /** Lets these strategies take the lead wherever they are the best so far. They must come in the order of their indices. */
    public void challenge(SelectKernel kernel, Columns returns) {
        for (int lane = 0; lane < lanes; lane++) {
            strategies[lane] = lane < returns.count() ? returns.first() + lane : Double.NaN;
        }
        int window = criterion.window();
        int step = criterion.rolling() ? window : bars + 1;
        for (int from = window; from <= bars; from += step) {
            kernel.sumEnds(this, returns, from);
            kernel.challenge(this, returns, from, Math.min(bars + 1, from + step));
        }
    }

    /** Finds the best of the lanes' leaders before each bar. Of equal ones, that with the lowest index wins. */
    public void finish(BestScores best) {
        best.reset(criterion.window(), bars);
        for (int bar = criterion.window(), at = Tiles.ORIGIN; bar <= bars; bar++, at += 2 * lanes) {
            double score = leaders[at];
            double strategy = leaders[at + lanes];
            for (int lane = 1; lane < lanes; lane++) {
                if (leaders[at + lane] > score
                        || (leaders[at + lane] == score && leaders[at + lanes + lane] < strategy)) {
                    score = leaders[at + lane];
                    strategy = leaders[at + lanes + lane];
                }
            }
            best.put(bar, score, (int) strategy);
        }
    }
}
