package org.trendsweep.kernel.internal.rank;

import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;

import java.util.Arrays;

/**
 * Finds the {@link Cuts} of some strategies, date after date. A cut moves little from one date or lookback to the next, so a few
 * counts of the scores above a guess find it, which is many times quicker than sorting them.
 */
final class CutSearch {
    /** After this many counts there is probably a tie, and the few scores that are left are sorted. */
    private static final int MOST_COUNTS = 14;

    /** The share that each search adds to the estimate of {@link #spacings}. */
    private static final double LEARNING = 0.125;

    private final RankKernel kernel;
    private final double[] scores;
    private final int count;

    /** For each place in the row, its asset's index. They ascend, and the lowest wins a tie. */
    private final int[] assets;

    /** For each strategy: its latest cut, and the usual distance between neighbouring scores there, or 0 if that is not known. */
    private final double[] latest;

    private final double[] spacings;

    /** By date, how far the cut of the strategy before has moved since the date before. */
    private final double[] moved;

    private final double[] sorted;

    CutSearch(int strategies, int dates, int[] assets, RankKernel kernel) {
        this.kernel = kernel;
        scores = Row.of(assets.length);
        this.assets = assets;
        count = Row.padded(assets.length);
        latest = new double[strategies];
        moved = new double[dates];
        spacings = new double[strategies];
        sorted = new double[assets.length];
    }

    /** Sets the cut that leaves so many scores above it: at least one, and fewer than are ranked. A date's strategies come in their order, and so do a strategy's dates. */
    void find(int strategy, Factors factors, int wanted, Cuts cuts, int date) {
        if (spacings[strategy] == 0 && strategy > 0) {
            // On its first date a strategy starts from the cut of the one before, which saves a sort.
            spacings[strategy] = spacings[strategy - 1];
            latest[strategy] = latest[strategy - 1] - moved[date];
        }
        double spacing = spacings[strategy];
        double start = latest[strategy] + moved[date];
        // The level low leaves more than the wanted number above it, and high leaves fewer.
        double low = -Cuts.NONE;
        double high = Cuts.NONE;
        int aboveLow = -1;
        int aboveHigh = -1;

        double guess = start;
        double stride = spacing;
        int above = kernel.scoreAndCount(factors, scores, Math.floor(guess) + 0.5);
        int firstMiss = above - wanted;
        for (int counts = 0; spacing > 0 && counts < MOST_COUNTS; counts++) {
            double level = Math.floor(guess) + 0.5;
            if (!(level > low && level < high)) {
                break;
            }
            above = counts == 0 ? above : kernel.countAbove(scores, level, count);
            if (above == wanted) {
                if (firstMiss != 0) {
                    spacings[strategy] += LEARNING * (Math.min((level - start) / firstMiss, 4 * spacing) - spacing);
                }
                settle(strategy, level, cuts, date);
                return;
            } else if (above > wanted) {
                low = level;
                aboveLow = above;
            } else {
                high = level;
                aboveHigh = above;
            }
            guess = aboveLow < 0 || aboveHigh < 0
                    ? level + (above - wanted) * stride
                    : low + (high - low) * (aboveLow - wanted) / (aboveLow - aboveHigh);
            stride *= 1.5;
        }
        settle(strategy, sort(strategy, wanted - Math.max(0, aboveHigh), low, high, cuts, date), cuts, date);
    }

    private void settle(int strategy, double level, Cuts cuts, int date) {
        moved[date] = level - latest[strategy];
        latest[strategy] = level;
        cuts.levels[date] = level;
    }

    /** Finds the cut that lets in so many of the scores between two levels, and notes any tie. */
    private double sort(int strategy, int wanted, double low, double high, Cuts cuts, int date) {
        int found = 0;
        for (int at = ORIGIN; at < ORIGIN + assets.length; at++) {
            if (scores[at] > low && scores[at] <= high) {
                sorted[found++] = scores[at];
            }
        }
        if (found <= wanted) {
            // Only scores that overflowed are missing.
            return low;
        }
        Arrays.sort(sorted, 0, found);
        int last = found - wanted;
        if (spacings[strategy] == 0 || low == -Cuts.NONE || high == Cuts.NONE) {
            int from = Math.max(0, last - 4);
            int to = Math.min(found - 1, last + 4);
            spacings[strategy] = Math.max(1, (sorted[to] - sorted[from]) / (to - from));
        }
        double level = levelAbove(sorted[last]);
        double lower = Cuts.lower(level);
        if (sorted[last - 1] <= lower) {
            return lower;
        }
        int winners = 0;
        for (int at = last; at < found && sorted[at] <= level; at++) {
            winners++;
        }
        int place = 0;
        for (; winners > 0; place++) {
            winners -= scores[ORIGIN + place] > lower && scores[ORIGIN + place] <= level ? 1 : 0;
        }
        cuts.setTie(date, assets[place - 1] + 1);
        return level;
    }

    /** The lowest level that a score does not exceed. */
    private static double levelAbove(double score) {
        return Math.abs(score) >= 0x1p52 ? score : Math.floor(score) + (score - Math.floor(score) <= 0.5 ? 0.5 : 1.5);
    }
}
