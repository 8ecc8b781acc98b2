package org.trendsweep.kernel.internal.select;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.returns.WordSums;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * One worker's search of a tile for the strategies that may lead somewhere in each word. Most cannot, and skipping them changes
 * no choice: the scalar twin skips nothing, and must agree.
 *
 * <p>Each strategy is measured against the one that leads as the word begins. With that one's sums S1 and S2, a strategy whose
 * sums are greater by D1 and D2 scores at least as well only if {@code D1 >= S1 (sqrt(1 + D2 / S2) - 1)}. {@link VectorRises}
 * finds the most that D1 reaches, and the right side is at least {@code slope D2 - range |D2| - curve D2²} throughout the word.
 */
final class Contenders {
    /**
     * The rows of lanes that are kept for each strategy: S1 as the word begins; the mean of S2 at the word's two ends; and the
     * sum of all that enters or leaves S2 during the word.
     */
    static final int SUM = 0;

    static final int RISK = 1;
    static final int TRAVEL = 2;

    /** -1 if the strategy may lead in that lane's word, and 0 if it cannot. */
    static final int CONTENDS = 3;

    static final int SIZE = 4;

    /** {@link #leader} has those three rows too, and then the three terms of the bound, and the leading strategy's index. */
    static final int SLOPE = 3;

    static final int RANGE = 4;
    static final int CURVE = 5;
    static final int INDEX = 6;

    /** The rows of {@link #rises} that hold how far the leader's own S1 rises and falls. */
    static final int LEADER_RISE = 0;

    static final int LEADER_FALL = 1;
    static final int FIRST_STRATEGY = 2;

    /** Far above the rounding of any sum, so that every near tie is left for the exact comparison. */
    static final double SLACK = 1e-9;

    /** The words of signals that a comparison may read: three for the bars that leave the window, then two for those that enter. */
    private static final int WORDS = 5;

    double[] strategies = {};
    final double[] leader = new double[(INDEX + 1) * Tiles.MAX_LANES];

    /** For each strategy, a row of lanes with the most that it gains on the leader within the word, in coarse units. */
    long[] rises = {};

    /** For each bar, what the leader has gained on Sell since the quarter began, in coarse units. */
    final short[] trace = new short[Tiles.ROWS * Tiles.MAX_LANES];

    /** For each row of the rises, where each quarter's sum ends, and then how high it goes. */
    short[] quarters = {};

    /** One strategy for each lane, as {@link #gather} leaves them: their signals, their bases and their indices. */
    final long[] bits = new long[WORDS * Tiles.MAX_LANES];

    final double[] bases = new double[3 * Tiles.MAX_LANES];

    /** For each lane, its contenders in ascending order, and their number. */
    private int[] lists = {};

    private final int[] lengths = new int[Tiles.MAX_LANES];
    private int count;

    void reserve(int strategyCount, int lanes) {
        count = strategyCount;
        if (lists.length < count * lanes) {
            lists = new int[count * lanes];
            strategies = new double[Tiles.ORIGIN + SIZE * count * lanes];
            quarters = new short[quarters(FIRST_STRATEGY + count, lanes)];
            rises = new long[Tiles.ORIGIN + (FIRST_STRATEGY + count) * lanes];
        }
    }

    /** Where a strategy's rows start. */
    static int index(int strategy, int lanes) {
        return Tiles.ORIGIN + SIZE * lanes * strategy;
    }

    /** Where {@link #quarters} has a row of the rises. */
    static int quarters(int row, int lanes) {
        return 4 * (Tiles.ORIGIN + 2 * lanes * row);
    }

    /** Where {@link #bits} has the signals of the tile's own words. */
    static int entering(int lanes) {
        return 4 * lanes;
    }

    /** Where it has the older words whose bars leave the window as the tile ends. */
    static int leaving(int lanes) {
        return 2 * lanes;
    }

    private static boolean needsChoice(Selection selection, int word) {
        return word >= selection.window() / Tiles.ROWS && word <= selection.coarse().bars / Tiles.ROWS;
    }

    /** Makes each lane's leader its only contender. */
    void listLeaders(int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            lists[lane * count] = (int) leader[INDEX * lanes + lane];
            lengths[lane] = 1;
        }
    }

    /** Sets each lane's bound, once its leader's rise and fall are known. */
    void setBounds(Selection selection, int word, int lanes) {
        CoarseReturns coarse = selection.coarse();
        for (int lane = 0; lane < lanes; lane++) {
            int strategy = lists[lane * count];
            for (int row = SUM; row <= TRAVEL; row++) {
                leader[row * lanes + lane] = strategies[index(strategy, lanes) + row * lanes + lane];
            }
            double sum = leader[SUM * lanes + lane];
            double error = coarse.errors[word + lane] + SLACK * Math.abs(sum);
            double low = sum - rise(LEADER_FALL, lane, lanes) * coarse.units[word + lane] - error;
            double high = sum + rise(LEADER_RISE, lane, lanes) * coarse.units[word + lane] + error;
            double leastRisk = selection.base().s2[selection.base().index(strategy, word + lane)];
            double mostRisk = leastRisk + leader[TRAVEL * lanes + lane];
            double leastSlope = low / (2 * (low > 0 ? mostRisk : leastRisk));
            double mostSlope = high / (2 * (high > 0 ? leastRisk : mostRisk));
            if (selection.score() == Score.SORTINO ? leastRisk == Score.FLOOR : mostRisk == Score.FLOOR) {
                // Under Sortino, windows with no loss tie whatever their gains, so no bound holds.
                // Under the other scores, with no risk the greater sum wins.
                leastSlope = selection.score() == Score.SORTINO ? Double.NaN : 0;
                mostSlope = leastSlope;
            }
            leader[SLOPE * lanes + lane] = (leastSlope + mostSlope) / 2;
            leader[RANGE * lanes + lane] = (mostSlope - leastSlope) / 2;
            leader[CURVE * lanes + lane] = Math.max(mostSlope, 0) / leastRisk;
        }
    }

    private double rise(int row, int lane, int lanes) {
        return (double) rises[Tiles.ORIGIN + row * lanes + lane];
    }

    /** Lists each lane's contenders, and returns the length of the longest list. */
    int list(Selection selection, int word, int lanes) {
        int longest = 1;
        for (int lane = 0; lane < lanes; lane++) {
            if (!needsChoice(selection, word + lane)) {
                continue;
            }
            int end = lane * count;
            for (int strategy = 0, at = index(0, lanes) + CONTENDS * lanes + lane;
                    strategy < count;
                    strategy++, at += SIZE * lanes) {
                // The sign bit counts a contender in, since a branch would often be mispredicted.
                lists[end] = strategy;
                end += (int) (Double.doubleToRawLongBits(strategies[at]) >>> 63);
            }
            lengths[lane] = end - lane * count;
            longest = Math.max(longest, lengths[lane]);
        }
        return longest;
    }

    /**
     * Takes each lane's contender at this place of its list, which must follow the place before. A lane whose list has ended
     * keeps its last, which changes nothing.
     */
    void gather(Selection selection, int word, int place, int lanes) {
        Signals signals = selection.signals();
        long[] words = signals.bits;
        WordSums base = selection.base();
        boolean rolling = selection.leaving() != null;
        int back = selection.window() / Tiles.ROWS;
        // A mask of the lanes whose lists go on, since a test for each lane would be mispredicted.
        int open = 0;
        for (int lane = 0; lane < lanes; lane++) {
            open |= (place - lengths[lane]) >>> 31 << lane;
        }
        for (; open != 0; open &= open - 1) {
            int lane = Integer.numberOfTrailingZeros(open);
            int strategy = lists[lane * count + place];
            int at = signals.index(strategy, word + lane);
            if (rolling) {
                bits[lane] = words[at - back - 2];
                bits[lanes + lane] = words[at - back - 1];
                bits[leaving(lanes) + lane] = words[at - back];
            }
            bits[entering(lanes) - lanes + lane] = words[at - 1];
            bits[entering(lanes) + lane] = words[at];
            bases[lane] = base.s1[base.index(strategy, word + lane)];
            bases[lanes + lane] = base.s2[base.index(strategy, word + lane)];
            bases[2 * lanes + lane] = strategy;
        }
    }
}
