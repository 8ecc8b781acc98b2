package org.trendsweep.kernel.internal.rank;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Ranks the assets of one block under one plan. It keeps a row of all assets' levels for each lag.
 *
 * <p>The rows are too many for the cache, so it works in tiles of a few dates and a few strategies, which read the same rows. A lag counts each asset's own bars. So a tile ends where an asset has no bar on a date, or several, and that asset's column is then written afresh.
 */
public final class CrossSection {
    static final int TILE_DATES = 16;
    private static final int TILE_STRATEGIES = 16;

    /** The offset of an asset that is not ranked. */
    private static final int ABSENT = Integer.MIN_VALUE;

    private final ScorePlan plan;
    private final int[][] bars;
    private final double[][] levels;
    private final double[][] states;

    /** The rows of levels, as a ring in which {@link #newest} is the tile's last date and earlier bars follow. */
    private final double[][] ring;

    private int newest;

    /** For each asset: its bar less the date, as its column of the ring has it; and the first bar that its filters lack. */
    private final int[] offsets;

    private final int[] unfiltered;

    /** The dates on which some asset's offset changes. */
    private final BitSet shifts = new BitSet();

    /** For each of a tile's dates, the last first. */
    private final Scores[] scores;

    private final CutSearch[] searches;

    /** Never read. Storing it keeps the compiler from dropping the reads of {@link #prefetch}. */
    double prefetched;

    /**
     * Takes the slices in the order of their assets, and changes none.
     *
     * @param index the plan's place among those that the slices were made for
     * @param sides how many cuts each strategy has on a date
     */
    public CrossSection(ScorePlan plan, int index, List<AssetSlice> slices, int dates, int sides, RankKernel kernel) {
        this.plan = plan;
        bars = slices.stream().map(AssetSlice::bars).toArray(int[][]::new);
        levels = slices.stream().map(slice -> slice.levels()[index]).toArray(double[][]::new);
        states = slices.stream().map(slice -> slice.states()[index].clone()).toArray(double[][]::new);
        // Exponential filters have a row each for every date, so dates together would share nothing.
        scores = new Scores[plan.exponentials.count() > 0 ? 1 : TILE_DATES];
        ring = new double[plan.lags + scores.length][ORIGIN + Row.padded(bars.length)];
        offsets = new int[bars.length];
        Arrays.fill(offsets, ABSENT);
        unfiltered = new int[bars.length];

        for (int age = 0; age < scores.length; age++) {
            scores[age] = new Scores(plan, bars.length, new Ring(age), kernel);
            Arrays.fill(scores[age].factors.scales, Double.NaN);
        }
        int[] assets = slices.stream().mapToInt(AssetSlice::asset).toArray();
        searches = new CutSearch[sides];
        Arrays.setAll(searches, side -> new CutSearch(plan.strategies(), dates, assets, kernel));
        Arrays.stream(bars).forEach(this::findShifts);
    }

    private void findShifts(int[] own) {
        int offset = ABSENT;
        for (int date = 0; date < own.length; date++) {
            if (own[date] >= 0 && own[date] - date != offset) {
                if (offset != ABSENT) {
                    shifts.set(date);
                }
                offset = own[date] - date;
            }
        }
    }

    /** The levels as they were so many dates before the tile's last. */
    private final class Ring implements Scores.Lagged {
        private final int age;

        Ring(int age) {
            this.age = age;
        }

        @Override
        public double[] array(int lag) {
            return row(age + lag);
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
     * Sets every strategy's cuts on the next few dates, and returns the date after them.
     *
     * @param ranked by date, how many assets are ranked
     * @param wanted by date and side, how many of them the cut leaves above it
     * @param cuts by side and then by strategy
     */
    public int rank(int from, int[] ranked, int[][] wanted, Cuts[][] cuts) {
        int shift = shifts.nextSetBit(from + 1);
        int to = Math.min(from + scores.length, shift < 0 ? ranked.length : shift);
        newest = Math.floorMod(newest - (to - from), ring.length);
        prefetch(from, to);
        for (int asset = 0; asset < bars.length; asset++) {
            load(asset, from, to);
        }
        Arrays.stream(scores).forEach(Scores::restart);
        for (int first = 0; first < plan.strategies(); first += TILE_STRATEGIES) {
            for (int date = from; date < to; date++) {
                rank(scores[to - 1 - date], first, date, ranked[date], wanted[date], cuts);
            }
        }
        return to;
    }

    private void rank(Scores own, int first, int date, int ranked, int[] wanted, Cuts[][] cuts) {
        for (int strategy = first; strategy < Math.min(plan.strategies(), first + TILE_STRATEGIES); strategy++) {
            if (ranked > 1) {
                own.compute(strategy);
            }
            for (int side = 0; side < searches.length; side++) {
                if (wanted[side] > 0 && wanted[side] < ranked) {
                    searches[side].find(strategy, own.factors, wanted[side], cuts[side][strategy], date);
                } else {
                    cuts[side][strategy].levels[date] = wanted[side] == 0 ? Cuts.NONE : -Cuts.NONE;
                }
            }
        }
    }

    /** Brings a tile's levels into the cache. These reads overlap, where those of {@link #load} would each wait for main memory. */
    private void prefetch(int from, int to) {
        double seen = 0;
        for (int asset = 0; asset < bars.length; asset++) {
            double[] own = levels[asset];
            int at = Math.max(0, Math.min(own.length - 1, plan.lags + to - 1 + offsets[asset]));
            seen += own[at] + own[Math.max(0, at - TILE_DATES / 2)] + bars[asset][from] + bars[asset][to - 1];
        }
        prefetched = seen;
    }

    /** Fills an asset's column of every row for a tile's dates. */
    private void load(int asset, int from, int to) {
        double[] own = levels[asset];
        int offset = ABSENT;
        for (int date = from; date < to; date++) {
            int bar = bars[asset][date];
            offset = bar < 0 ? offset : bar - date;
            scores[to - 1 - date].factors.scales[ORIGIN + asset] =
                    bar < 0 ? Double.NaN : plan.scale(own[plan.lags + bar]);
        }
        if (offset != ABSENT) {
            int latest = to - 1 + offset;
            for (int lag = (offset == offsets[asset] ? 0 : plan.lags) + to - from - 1; lag >= 0; lag--) {
                // An asset that starts or ends within the tile has no level for some rows, and needs none there.
                row(lag)[ORIGIN + asset] = own[Math.max(0, Math.min(own.length - 1, plan.lags + latest - lag))];
            }
            for (; plan.exponentials.count() > 0 && unfiltered[asset] <= latest; unfiltered[asset]++) {
                plan.exponentials.step(
                        own, plan.lags + unfiltered[asset], states[asset], scores[0].exponentials, ORIGIN + asset);
            }
        }
        offsets[asset] = offset;
    }
}
