package org.trendsweep.kernel.internal.rank;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Compares one asset's scores under one plan with the cuts of their dates, a row of closes at a time. */
public final class AssetMarks {
    /** The closes in a row. Signals are padded to a multiple of this. */
    private static final int CLOSES = ROWS * Tiles.MAX_LANES;

    private final ScorePlan plan;
    private final RankKernel kernel;
    private final int asset;
    private final int[] dates;
    private final double[] levels;
    private final double[] state;
    private final Scores scores;
    private final double[] gathered = Row.of(CLOSES);

    /** The index in the levels of the row's first close. */
    private int now;

    /** Where the row's runs of consecutive dates end, as indices in {@link #dates}. */
    private final int[] runEnds = new int[CLOSES];

    private int runs;

    /**
     * Prepares the closes from the bar {@code first} on.
     *
     * @param dates for each of those closes, the date whose cuts it is compared with
     */
    public AssetMarks(ScorePlan plan, int asset, double[] prices, int first, int[] dates, RankKernel kernel) {
        this.plan = plan;
        this.kernel = kernel;
        this.asset = asset;
        this.dates = dates;
        levels = plan.levels(prices, CLOSES);
        state = new double[plan.exponentials.stateLength];
        now = plan.lags + first;
        plan.exponentials.skip(levels, plan.lags, now, state);
        scores = new Scores(plan, CLOSES, new Shifted(), kernel);
    }

    private final class Shifted implements Scores.Lagged {
        @Override
        public double[] array(int lag) {
            return levels;
        }

        @Override
        public int start(int lag) {
            return now - lag;
        }
    }

    /**
     * Sets a bit for each close on which the asset's score is above the cut. Call it once.
     *
     * @param cuts by side and then by strategy
     * @param above for each side, the signals whose rows from {@code firstRow} on get the bits
     */
    public void mark(Cuts[][] cuts, Signals[] above, int firstRow) {
        for (int from = 0; from < dates.length; from += CLOSES, now += CLOSES) {
            load(from);
            for (int strategy = 0; strategy < plan.strategies(); strategy++) {
                scores.compute(strategy);
                for (int side = 0; side < cuts.length; side++) {
                    mark(
                            cuts[side][strategy],
                            from,
                            above[side].bits,
                            above[side].index(firstRow + strategy, from / ROWS));
                }
            }
        }
    }

    private void load(int from) {
        for (int close = 0; close < CLOSES; close++) {
            scores.scales[ORIGIN + close] = plan.scale(levels[now + close]);
        }
        int to = Math.min(dates.length, from + CLOSES);
        for (int close = 0; plan.exponentials.count() > 0 && close < to - from; close++) {
            plan.exponentials.step(levels, now + close, state, scores.exponentials, ORIGIN + close);
        }
        scores.restart();
        runs = 0;
        for (int close = from + 1; close <= to; close++) {
            if (close == to || dates[close] != dates[close - 1] + 1) {
                runEnds[runs++] = close;
            }
        }
    }

    private void mark(Cuts cuts, int from, long[] words, int at) {
        if (runs == 1 && runEnds[0] == from + CLOSES && !cuts.hasTies()) {
            kernel.markAbove(scores.row, cuts.levels, dates[from], words, at, CLOSES / ROWS);
            return;
        }
        if (cuts.hasTies()) {
            for (int close = from; close < runEnds[runs - 1]; close++) {
                gathered[ORIGIN + close - from] = cuts.level(dates[close], asset);
            }
        } else {
            for (int run = 0, start = from; run < runs; start = runEnds[run++]) {
                System.arraycopy(cuts.levels, dates[start], gathered, ORIGIN + start - from, runEnds[run] - start);
            }
        }
        kernel.markAbove(scores.row, gathered, ORIGIN, words, at, CLOSES / ROWS);
    }
}
