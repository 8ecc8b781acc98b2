package org.trendsweep.sweep.internal.walk;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.select.Selection;
import org.trendsweep.sweep.Objective;
import org.trendsweep.sweep.Window;

/**
 * The best of some series of returns before each bar, in one window. The first to challenge wins a tie. A window's sums are made
 * by addition alone, in an order fixed by its place, so equal returns give equal scores and a bar that has left leaves no trace.
 */
final class Leaders {
    private final int length;
    private final boolean rolling;
    private final Objective objective;
    private final double constantLoss;

    /** Before each bar and after the last: the best score so far, and whose it is. */
    private final double[] scores;

    private final int[] leaders;

    /** For a rolling window, the sums from each bar to the end of its block, with blocks as long as the window. */
    private final double[] tailSums;

    private final double[] tailRisks;
    private int candidates;

    /** Takes a window in bars. */
    Leaders(int bars, Window window, Objective objective) {
        this.objective = objective;
        length = (int) window.length();
        rolling = window.rolling();
        constantLoss = Selection.constantLoss(Score.valueOf(objective.name()), length, rolling);
        scores = new double[bars + 1];
        leaders = new int[bars + 1];
        tailSums = new double[bars + 1];
        tailRisks = new double[bars + 1];
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
    }

    void challenge(double[] returns) {
        for (int block = 0; rolling && block + length <= returns.length; block += length) {
            double sum = 0;
            double risk = 0;
            for (int bar = block + length - 1; bar >= block; bar--) {
                sum += returns[bar];
                risk += risk(returns[bar]);
                tailSums[bar] = sum;
                tailRisks[bar] = risk;
            }
        }
        double sum = 0;
        double risk = 0;
        for (int bar = 1, blockEnd = rolling ? length : -1; bar <= returns.length; bar++) {
            sum += returns[bar - 1];
            risk += risk(returns[bar - 1]);
            if (bar == blockEnd) {
                sum = 0;
                risk = 0;
                blockEnd += length;
            }
            if (bar >= length) {
                double score = score(sum + tailSums[bar - length], risk + tailRisks[bar - length]);
                if (score > scores[bar]) {
                    scores[bar] = score;
                    leaders[bar] = candidates;
                }
            }
        }
        candidates++;
    }

    private double risk(double excess) {
        double counted = objective == Objective.SORTINO ? Math.min(excess, 0) : excess;
        return counted * counted;
    }

    /** Over equally many bars, this orders as the objective does. */
    private double score(double sum, double risk) {
        if (objective == Objective.MEAN) {
            return sum;
        } else if (risk == 0) {
            return sum > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        double score = sum * Math.abs(sum) / risk;
        return constantLoss != 0 && score < constantLoss ? 0 : score;
    }

    /** By the bar before which each choice is made. */
    Runs runs(int refit) {
        IntArrayList starts = new IntArrayList();
        IntArrayList chosen = new IntArrayList();
        for (int bar = length; bar < leaders.length; bar += refit) {
            if (chosen.isEmpty() || chosen.get(chosen.size() - 1) != leaders[bar]) {
                starts.add(bar);
                chosen.add(leaders[bar]);
            }
        }
        return new Runs(starts.toArray(), chosen.toArray(), leaders.length);
    }
}
