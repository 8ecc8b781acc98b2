package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.FilterState;

/** The loops that turn prices into signals, a tile at a time. */
public interface IndicatorKernel {
    /** Words of 64 bars in one tile. */
    int lanes();

    /** The loops for rules with bands, at the same width. */
    BandKernel bands();

    /** Stages the dead band less the indicator for the group of rows whose weights start at {@code at}, from the scratch's changes. */
    void product(WeightMatrix weights, int at, int lags, Scratch scratch);

    /** Turns the signs of the staged group into the scratch's words, from an output on. */
    void pack(Scratch scratch, int output);

    /**
     * Signals of {@link Recurrence#BLOCK} steps on one tile, into the words from {@code step} on.
     *
     * @param terms where the buffer holds the first step's values; each later step's are a row before
     * @param anchored whether the tile at {@code top} is subtracted from them
     * @param u where it holds the recurrence's value, which is updated, as the sum at {@code v} is if that is carried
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

    /** Writes the sum of three tiles of the buffer, each with its weight, into a fourth, which may be one of them. */
    void mix(double[] buffer, int target, double a, int first, double b, int second, double c, int third);

    /** The signals of such a sum of negated values, with this norm for its dead band, into the scratch's words. */
    void signs(
            Scratch scratch, int output, double norm, double a, int first, double b, int second, double c, int third);

    /** Where each of {@link Crossovers#SLOW} consecutive lines is below the first fast line, and then below the second. */
    void compare(Scratch scratch, int output, int firstFast, int secondFast, int slow);

    /** Moves some strategies' averages on by the 64 bars from {@code bar} of the tile, and leaves a word of signals for each. */
    void smooth(RecursiveAverages averages, int from, int to, int bar, FilterState state, long[] words);

    /** Copies each strategy's output, a word for each lane, to its row of the signals. */
    void store(long[] words, int[] outputs, Signals signals, int[] rows, int word);
}
