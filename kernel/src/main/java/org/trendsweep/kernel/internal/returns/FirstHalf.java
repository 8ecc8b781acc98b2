package org.trendsweep.kernel.internal.returns;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * The grid also scores the first half of the bars. That half usually ends inside a word, so word sums do not give all of it.
 * This sums the bars of that last, partial word, for one strategy after another.
 */
public final class FirstHalf {
    private final Payoffs payoffs;

    private final int word;
    private final int rows;

    /** The signals that were last summed, from the bar before the word on. Most strategies have the same as the one before them. */
    private long known;

    private boolean any;
    private double sum;
    private double squares;

    public FirstHalf(Payoffs payoffs, int bars) {
        this.payoffs = payoffs;

        word = wholeWords(bars);
        rows = bars(bars) % Tiles.ROWS;
    }

    /** The bars of the first half. */
    public static int bars(int bars) {
        return bars / 2;
    }

    static int wholeWords(int bars) {
        return bars(bars) / Tiles.ROWS;
    }

    public void moveTo(Signals signals, int strategy) {
        long bits = (signals.word(strategy, word) << 1 | signals.word(strategy, word - 1) >>> 63) & (-1L >>> ~rows);
        if (any && bits == known) {
            return;
        }
        any = true;
        known = bits;
        double s1 = 0;
        double s2 = 0;
        for (int row = 0; row < rows; row++, bits >>>= 1) {
            double excess = payoffs.pays(payoffs.cell(word * Tiles.ROWS + row), -(bits & 1), -(bits >>> 1 & 1));
            s1 += excess;
            s2 += excess * excess;
        }
        sum = s1;
        squares = s2;
    }

    public double sum() {
        return sum;
    }

    public double squares() {
        return squares;
    }
}
