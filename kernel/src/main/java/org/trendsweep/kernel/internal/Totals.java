package org.trendsweep.kernel.internal;

import java.util.Arrays;

/**
 * Each strategy's S1 and S2 over all bars, for a job that needs no windows. Neighbouring lookbacks have the same signals in most
 * words, so only the words that differ from the row before are summed, with a strategy in each lane. Every addition is one that
 * {@link WordSums} makes, in the same order, so the totals are equal to the bit. An instance is reused from job to job.
 */
public final class Totals {
    /** The totals that words are added to in turn. */
    private static final int TURNS = 4;

    /** The distinct words in hand, the same signals one bar earlier, and their sums. */
    long[] words = {};

    long[] earlier = {};
    double[] s1 = {};
    double[] s2 = {};

    /** For each strategy, which of the distinct words it has. */
    private int[] slots = {};

    /** For each turn and strategy, S1 and then S2. */
    private double[][] totals = new double[TURNS][0];

    /** Sums the first {@code bars} bars of every strategy. */
    public void compute(Kernel kernel, Signals signals, Payoffs payoffs, int bars) {
        int count = signals.strategies();
        if (slots.length < count) {
            slots = new int[count];
            words = new long[Tiles.ORIGIN + count + Tiles.MAX_LANES];
            earlier = new long[words.length];
            s1 = new double[words.length];
            s2 = new double[words.length];
            totals = new double[TURNS][2 * count];
        }
        for (double[] turn : totals) {
            Arrays.fill(turn, 0, 2 * count, 0);
        }
        for (int word = 0; word * Tiles.ROWS < bars; word++) {
            kernel.sumWords(this, listDistinct(signals, word), payoffs, word);
            add(totals[word % TURNS], count);
        }
    }

    /** Returns where the list ends. It has no branch, since one would often be mispredicted. */
    private int listDistinct(Signals signals, int word) {
        long[] bits = signals.bits;
        long[] words = this.words;
        long[] earlier = this.earlier;
        int[] slots = this.slots;
        int stride = signals.index(1, 0) - signals.index(0, 0);
        int at = signals.index(0, word);
        int last = Tiles.ORIGIN - 1;
        long lastNow = ~bits[at];
        long lastBefore = 0;
        for (int strategy = 0, count = signals.strategies(); strategy < count; strategy++, at += stride) {
            long now = bits[at];
            long before = now << 1 | bits[at - 1] >>> 63;
            long difference = (now ^ lastNow) | (before ^ lastBefore);
            last += (int) ((difference | -difference) >>> 63);
            words[last] = now;
            earlier[last] = before;
            slots[strategy] = last;
            lastNow = now;
            lastBefore = before;
        }
        return last + 1;
    }

    private void add(double[] turn, int count) {
        int[] slots = this.slots;
        double[] s1 = this.s1;
        double[] s2 = this.s2;
        for (int strategy = 0; strategy < count; strategy++) {
            turn[2 * strategy] += s1[slots[strategy]];
            turn[2 * strategy + 1] += s2[slots[strategy]];
        }
    }

    public double sum(int strategy) {
        return total(2 * strategy);
    }

    public double sumOfSquares(int strategy) {
        return total(2 * strategy + 1);
    }

    private double total(int at) {
        return totals[0][at] + totals[1][at] + totals[2][at] + totals[3][at];
    }
}
