package org.trendsweep.kernel.internal.select;

import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The search for the best strategy in a window, for returns that come as {@link Columns}. Scores are divided out, so that the
 * winner does not depend on how the strategies fall into lanes.
 *
 * <p>Nothing is subtracted. The bars are cut into blocks of the window's length, so a rolling window is the end of one block and
 * the start of the next. Equal returns therefore tie exactly. An instance is reused from job to job.
 */
public final class ColumnSelection {
    /** The last bits of a score, which are rounded away. That leaves more than eleven digits. */
    static final long NOISE = (1L << 14) - 1;

    Criterion criterion = new Criterion(Score.SHARPE, 1, false);

    final BestScores best = new BestScores();

    /** For each bar of a block, a vector of the S1 and then one of the S2 from that bar to the block's end. */
    double[] ends = {};

    /** Zero in a lane that has a strategy, and NaN in the others, whose scores then never lead. */
    final double[] start = new double[Tiles.MAX_LANES];

    /** The lanes' scores on one bar. */
    final double[] scores = new double[Tiles.MAX_LANES];

    private int bars;
    private int lanes;

    /** Starts a search over this many bars, which are at least a window. */
    public void reset(Criterion criterion, int bars, int lanes) {
        this.criterion = criterion;
        this.bars = bars;
        this.lanes = lanes;
        int length = Tiles.length(Tiles.ORIGIN + 2L * lanes * criterion.window());
        ends = ends.length < length ? new double[length] : ends;
        best.reset(criterion.window(), bars);
    }

    /** Lets these strategies take the lead wherever they are the best so far. They must come in the order of their indices. */
    public void challenge(SelectKernel kernel, Columns returns) {
        for (int lane = 0; lane < lanes; lane++) {
            start[lane] = lane < returns.count() ? 0 : Double.NaN;
        }
        int window = criterion.window();
        int step = criterion.rolling() ? window : bars + 1;
        for (int from = window; from <= bars; from += step) {
            kernel.sumEnds(this, returns, from);
            kernel.challenge(this, returns, from, Math.min(bars + 1, from + step));
        }
    }

    /** The leaders so far. Of equal strategies, that with the lowest index leads. They last until the next {@link #reset}. */
    public BestScores leaders() {
        return best;
    }

    /**
     * Scaled strategies that held only the same one bar of a window have returns in proportion, and so equal ratios but for rounding.
     * Rounding the scores makes them tie. Unlike a tolerance, it leaves the order of the comparisons without effect.
     */
    static double rounded(double score) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(score) + NOISE / 2) & ~NOISE);
    }
}
