package org.trendsweep.kernel.internal.select;

import java.util.Arrays;
import org.trendsweep.kernel.internal.tile.Tiles;

/** The leading strategy and its score, before each bar from the first full window on. An instance is reused from job to job. */
public final class BestScores {
    double[] scores = {};
    int[] strategies = {};
    private int first;
    private int last;

    /** Makes room for the bars {@code first} to {@code last}, with no leaders yet. */
    public void reset(int first, int last) {
        this.first = first;
        this.last = last;
        if (scores.length <= last) {
            scores = new double[last + 1];
            strategies = new int[last + 1];
        }
        Arrays.fill(scores, first, last + 1, Double.NEGATIVE_INFINITY);
        Arrays.fill(strategies, first, last + 1, Integer.MAX_VALUE);
    }

    void put(int bar, double score, int strategy) {
        scores[bar] = score;
        strategies[bar] = strategy;
    }

    /**
     * Lets another search's leaders compete with these. Of equal ones the lowest index wins, so searches may come in any order,
     * and from any thread.
     *
     * @param indices what the other's strategies are called here
     */
    public synchronized void merge(BestScores other, int[] indices) {
        for (int bar = first; bar <= last; bar++) {
            int strategy = indices[other.strategies[bar]];
            if (other.scores[bar] > scores[bar] || (other.scores[bar] == scores[bar] && strategy < strategies[bar])) {
                put(bar, other.scores[bar], strategy);
            }
        }
    }

    /** Writes the leaders, each with its index less {@code offset}. */
    public void write(int offset, Choices choices) {
        int words = last / Tiles.ROWS + 1;
        choices.reset(words, 1);
        Arrays.fill(choices.changes, 0, words, 0);
        for (int bar = first; bar <= last; bar++) {
            choices.rows[Choices.index(0) + bar] = strategies[bar] - offset;
            choices.changes[bar >>> 6] |= (bar > first && strategies[bar] != strategies[bar - 1] ? 1L : 0L) << bar;
        }
    }
}
