package org.trendsweep.kernel.internal.rank;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;
import static org.trendsweep.kernel.internal.tile.Tiles.ROWS;

import java.util.ArrayList;
import java.util.List;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Compares one asset's scores under one plan with the cuts of their dates, a row of closes at a time. */
public final class AssetMarks {
    /** The closes in a row. */
    private static final int CLOSES = 1024;

    /** The strategies whose cuts stay in the cache while several assets take turns. */
    private static final int STRATEGIES = 32;

    private final ScorePlan plan;
    private final RankKernel kernel;
    private final int asset;
    private final int[] dates;
    private final Signals[] above;
    private final int firstRow;
    private final double[] levels;
    private final double[] state;
    private final Scores scores;
    private final double[] gathered = Row.of(CLOSES);

    /** The index in the levels of the first close, and the number of closes before the current row. */
    private final int origin;

    private int from;

    /** Where the row's runs of consecutive dates end, as indices in {@link #dates}. */
    private final int[] runEnds = new int[CLOSES];

    private int runs;

    /**
     * Prepares the closes from the bar {@code first} on.
     *
     * @param dates for each of those closes, the date whose cuts it is compared with
     * @param above for each side, the signals whose rows from {@code firstRow} on get the bits
     */
    public AssetMarks(
            ScorePlan plan,
            int asset,
            double[] prices,
            int first,
            int[] dates,
            Signals[] above,
            int firstRow,
            RankKernel kernel) {
        this.above = above;
        this.firstRow = firstRow;
        this.plan = plan;
        this.kernel = kernel;
        this.asset = asset;
        this.dates = dates;
        // The padding puts each row's first close at the start of a cache line.
        int padding = Math.floorMod(ORIGIN - plan.lags - first, Tiles.MAX_LANES);
        levels = plan.levels(prices, padding, CLOSES);
        state = new double[plan.exponentials.stateLength];
        origin = padding + plan.lags + first;
        plan.exponentials.skip(levels, origin - first, origin, state);
        scores = new Scores(plan, CLOSES, new Shifted(), kernel);
    }

    private final class Shifted implements Scores.Lagged {
        @Override
        public double[] array(int lag) {
            return levels;
        }

        @Override
        public int start(int lag) {
            return origin + from - lag;
        }
    }

    /**
     * Sets a bit for each close on which an asset's score is above the cut. The cuts are too many for the cache, so a few assets together are quicker than each alone. Call it once.
     *
     * @param assets all under the same plan
     * @param cuts by side and then by strategy
     */
    public static void mark(List<AssetMarks> assets, Cuts[][] cuts) {
        for (int end = CLOSES; assets.stream().anyMatch(AssetMarks::hasCloses); end += CLOSES) {
            List<AssetMarks> due = new ArrayList<>();
            for (AssetMarks asset : assets) {
                if (asset.hasCloses() && asset.dates[asset.from] < end) {
                    asset.load();
                    due.add(asset);
                }
            }
            for (int first = 0; first < cuts[0].length; first += STRATEGIES) {
                for (AssetMarks asset : due) {
                    asset.mark(cuts, first, Math.min(cuts[0].length, first + STRATEGIES));
                }
            }
            due.forEach(asset -> asset.from += CLOSES);
        }
    }

    /** How many assets are worth marking together. With exponential filters, each has rows enough to fill the cache. */
    public static int mostTogether(ScorePlan plan) {
        return plan.exponentials.count() > 0 ? 1 : 16;
    }

    private boolean hasCloses() {
        return from < dates.length;
    }

    private void mark(Cuts[][] cuts, int first, int end) {
        for (int strategy = first; strategy < end; strategy++) {
            scores.compute(strategy);
            for (int side = 0; side < cuts.length; side++) {
                mark(cuts[side][strategy], above[side].bits, above[side].index(firstRow + strategy, from / ROWS));
            }
        }
    }

    private void load() {
        int now = origin + from;
        for (int close = 0; close < CLOSES; close++) {
            scores.factors.scales[ORIGIN + close] = plan.scale(levels[now + close]);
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

    private void mark(Cuts cuts, long[] words, int at) {
        int count = (runEnds[runs - 1] - from + ROWS - 1) / ROWS;
        if (runs == 1) {
            kernel.markAbove(scores.factors, cuts.levels, dates[from], words, at, count);
        } else {
            for (int run = 0, start = from; run < runs; start = runEnds[run++]) {
                System.arraycopy(cuts.levels, dates[start], gathered, ORIGIN + start - from, runEnds[run] - start);
            }
            kernel.markAbove(scores.factors, gathered, ORIGIN, words, at, count);
        }
        // Ties are rare, so the closes on which the asset wins one are marked afterwards, one by one.
        for (int run = 0, start = from; run < runs; start = runEnds[run++]) {
            int first = dates[start];
            for (int date = cuts.nextTie(first); date < first + runEnds[run] - start; date = cuts.nextTie(date + 1)) {
                int close = start - from + date - first;
                words[at + close / ROWS] |= scores.factors.score(close) > cuts.level(date, asset) ? 1L << close : 0;
            }
        }
    }
}
