package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.FilterState;
import org.trendsweep.kernel.internal.filter.SlidingSums;

/** The loops that turn prices into signals, a tile at a time. */
public interface IndicatorKernel {
    /** Words of 64 bars in one tile. */
    int lanes();

    /** The loops for rules with bands, at the same width. */
    BandKernel bands();

    /**
     * Computes threshold − indicator for a group of strategies, so that negative means Buy, and leaves it in the scratch's
     * {@code staged}. The group's weights start at {@code at}, and the scratch holds the tile's price changes.
     */
    void product(WeightMatrix weights, int at, int lags, Scratch scratch);

    /** Turns the signs of the staged values into words of signals, in the scratch's rows from {@code output} on. */
    void pack(Scratch scratch, int output);

    /**
     * Takes {@link Recurrence#BLOCK} steps of a recurrence on one tile, and writes each step's signals to its row of the words.
     *
     * @param terms where the buffer holds the first step's terms; each later step's start one row earlier
     * @param anchored whether the tile at {@code top} is first subtracted from each term
     * @param u where the buffer holds the recurrence's value, which is updated
     * @param v where it holds the sum of those values, which is updated if the recurrence is carried
     * @param scales a tile that, times a step's factor, is added to the step's value before its sign is taken
     */
    void recur(
            Recurrence recurrence,
            double[] buffer,
            int terms,
            boolean anchored,
            int top,
            int u,
            int v,
            double[] scales,
            int scalesAt,
            double[] factors,
            int step,
            long[] words);

    /** Writes a group of filters' negated values as consecutive lines of the buffer, which holds the tile's levels at {@code now}. */
    void slide(SlidingSums sums, double[] buffer, int now, int lines);

    /** Writes the sum of three tiles of the buffer, each with its weight, into a fourth, which may be one of them. */
    void mix(double[] buffer, int target, double a, int first, double b, int second, double c, int third);

    /**
     * Sums three tiles of negated indicators as {@link #mix} does, adds {@code norm} times the dead band, and writes the signs
     * to one row of the scratch's words.
     */
    void signs(
            Scratch scratch, int output, double norm, double a, int first, double b, int second, double c, int third);

    /**
     * Compares {@link Crossovers#SLOW} consecutive slow lines with each of two fast lines, and writes a row of words for each
     * pair. A bit is set where the slow line is the lower.
     */
    void compare(Scratch scratch, int output, int firstFast, int secondFast, int slow);

    /**
     * Advances the averages of the strategies {@code from} to {@code to - 1} over 64 bars, starting at the tile's bar {@code bar},
     * and writes a word of signals for each.
     */
    void smooth(RecursiveAverages averages, int from, int to, int bar, FilterState state, long[] words);

    /** Copies each strategy's output, a word for each lane, to its row of the signals. */
    void store(long[] words, int[] outputs, Signals signals, int[] rows, int word);
}
