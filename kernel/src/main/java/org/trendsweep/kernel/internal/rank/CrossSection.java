package org.trendsweep.kernel.internal.rank;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;

import java.util.Arrays;
import java.util.List;

/**
 * Ranks the assets of one block under one plan, date after date. It keeps a row of all assets' levels for each lag. A lag counts
 * each asset's own bars, so on a date on which an asset has no bar, or several, that asset's column is written afresh.
 */
public final class CrossSection {
    private final ScorePlan plan;
    private final int[][] bars;
    private final double[][] levels;
    private final double[][] states;

    /** The rows of levels, as a ring in which {@link #newest} is lag 0 and longer lags follow. */
    private final double[][] ring;

    private int newest;

    /** For each asset, the bar at lag 0 on the date before, or -2 if it was not ranked; and the first bar that its filters lack. */
    private final int[] shown;

    private final int[] unfiltered;
    private final Scores scores;
    private final CutSearch[] searches;

    /**
     * Takes the slices in the order of their assets, and changes none.
     *
     * @param index the plan's place among those that the slices were made for
     * @param sides how many cuts each strategy has on a date
     */
    public CrossSection(ScorePlan plan, int index, List<AssetSlice> slices, int sides, RankKernel kernel) {
        this.plan = plan;
        bars = slices.stream().map(AssetSlice::bars).toArray(int[][]::new);
        levels = slices.stream().map(slice -> slice.levels()[index]).toArray(double[][]::new);
        states = slices.stream().map(slice -> slice.states()[index].clone()).toArray(double[][]::new);
        ring = new double[plan.lags + 1][ORIGIN + Row.padded(bars.length)];
        shown = new int[bars.length];
        Arrays.fill(shown, -2);
        unfiltered = new int[bars.length];
        scores = new Scores(plan, bars.length, new Ring(), kernel);
        Arrays.fill(scores.scales, Double.NaN);
        int[] assets = slices.stream().mapToInt(AssetSlice::asset).toArray();
        searches = new CutSearch[sides];
        Arrays.setAll(searches, side -> new CutSearch(plan.strategies(), scores.row, assets, kernel));
    }

    private final class Ring implements Scores.Lagged {
        @Override
        public double[] array(int lag) {
            return row(lag);
        }

        @Override
        public int start(int lag) {
            return ORIGIN;
        }
    }

    private double[] row(int lag) {
        return ring[newest + lag < ring.length ? newest + lag : newest + lag - ring.length];
    }

    /**
     * Sets every strategy's cuts on the block's next date.
     *
     * @param ranked the assets that are ranked on it
     * @param wanted for each side, how many of them its cut leaves above it
     * @param cuts by side and then by strategy
     */
    public void rank(int date, int ranked, int[] wanted, Cuts[][] cuts) {
        moveTo(date);
        for (int strategy = 0; strategy < plan.strategies(); strategy++) {
            if (ranked > 1) {
                scores.compute(strategy);
            }
            for (int side = 0; side < searches.length; side++) {
                if (wanted[side] > 0 && wanted[side] < ranked) {
                    searches[side].find(strategy, wanted[side], cuts[side][strategy], date);
                } else {
                    cuts[side][strategy].levels[date] = wanted[side] == 0 ? Cuts.NONE : -Cuts.NONE;
                }
            }
        }
    }

    private void moveTo(int date) {
        newest = (newest == 0 ? ring.length : newest) - 1;
        for (int asset = 0; asset < bars.length; asset++) {
            int bar = bars[asset][date];
            if (bar < 0) {
                shown[asset] = -2;
                scores.scales[ORIGIN + asset] = Double.NaN;
                continue;
            }
            double[] own = levels[asset];
            for (int lag = bar == shown[asset] + 1 ? 0 : plan.lags; lag >= 0; lag--) {
                row(lag)[ORIGIN + asset] = own[plan.lags + bar - lag];
            }
            shown[asset] = bar;
            scores.scales[ORIGIN + asset] = plan.scale(own[plan.lags + bar]);
            for (; unfiltered[asset] <= bar; unfiltered[asset]++) {
                plan.exponentials.step(
                        own, plan.lags + unfiltered[asset], states[asset], scores.exponentials, ORIGIN + asset);
            }
        }
        scores.restart();
    }
}
