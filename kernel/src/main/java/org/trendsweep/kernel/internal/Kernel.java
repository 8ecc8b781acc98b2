package org.trendsweep.kernel.internal;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.KernelInfo;

/**
 * The micro-kernels. Callers size the arrays; nothing here validates or allocates. The two implementations may skip
 * different work, but compute each result by the same operations in the same order, so results are equal to the bit.
 */
public interface Kernel {
    KernelInfo info();

    /** Words of 64 bars in one tile. */
    int lanes();

    /** Stages the dead band less the indicator for the group of rows whose weights start at {@code at}, from the scratch's changes. */
    void product(WeightMatrix weights, int at, int lags, Scratch scratch);

    /** Turns the signs of the staged group into the scratch's words, from an output on. */
    void pack(Scratch scratch, int output);

    /**
     * Signals of {@link Recurrence#BLOCK} steps on one tile, into the words from {@code step} on.
     *
     * @param terms where the panel holds the first step's values; each later step's are a row before
     * @param anchored whether the tile at {@code top} is subtracted from them
     * @param u where it holds the recurrence's value, which is updated, as the sum at {@code v} is if that is carried
     * @param scales a tile that, times a step's factor, is added to the step's value before its sign is taken
     */
    void recur(
            Recurrence recurrence,
            double[] panel,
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

    /**
     * The same steps, but it keeps the values whose signs {@link #recur} takes.
     *
     * @param gains what each step's values are multiplied by
     * @param targets where in the panel they go
     */
    void recurInto(
            Recurrence recurrence,
            double[] panel,
            int terms,
            boolean anchored,
            int top,
            int u,
            int v,
            double[] scales,
            int scalesAt,
            double[] factors,
            int step,
            double[] gains,
            int[] targets);

    /** Writes the sum of three tiles of the panel, each with its weight, into a fourth, which may be one of them. */
    void mix(double[] panel, int target, double a, int first, double b, int second, double c, int third);

    /** The signals of such a sum of negated values, with this size for its dead band, into the scratch's words. */
    void signs(
            Scratch scratch, int output, double size, double a, int first, double b, int second, double c, int third);

    /** Where each of {@link Crossovers#SLOW} consecutive lines is below the first fast line, and then below the second. */
    void compare(Scratch scratch, int output, int firstFast, int secondFast, int slow);

    /** Where each of {@link BandLines#PASS} consecutive lines, less any other line, is further from zero than the scales times a width. */
    void outside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width);

    /** First where each of them is negative, and then the same. One pass for both is quicker than two. */
    void signsAndOutside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width);

    /** Moves some strategies' averages on by the 64 bars from {@code bar} of the tile, and leaves a word of signals for each. */
    void smooth(RecursiveAverages averages, int from, int to, int bar, FilterState state, long[] words);

    /** The same for twice {@link #lanes} strategies, but it writes two lines of their values, each over its bar's dead band. */
    void smoothInto(RecursiveAverages averages, int at, int bar, FilterState state, double[] panel, int line);

    /** Copies each strategy's output, a word for each lane, to its row of the signals. */
    void store(long[] words, int[] outputs, Signals signals, int[] rows, int word);

    /** Sums one tile of every strategy from its last row down, leaving in {@code tails} the sums as far as row {@code cut}. */
    void accumulate(
            Signals signals, Payoffs payoffs, Score score, int word, int cut, @Nullable WordSums tails, WordSums sums);

    /**
     * A bit for each of up to 64 words from {@code word} on, set where the strategy differs from the one before it in that word
     * or on the bar before it. The bits beyond {@code length} mean nothing.
     */
    long differences(Signals signals, int strategy, int word, int length, long[] spare);

    /** Sums a stretch of the totals' signals over the bars of one word. It may run on to the end of a vector. */
    void sumWords(Totals totals, int from, int to, Payoffs payoffs, int word);

    /** Leaves in the scratch the leader before each of the rows {@code from} to {@code to - 1} of one tile. */
    void select(Selection selection, int word, int from, int to, Scratch scratch);

    /** Takes one tile's leaders from the scratch, and marks where they change. */
    void collect(Scratch scratch, Choices choices, int word);

    /**
     * Sums a word of signals in each lane, against the tile of payoffs that starts at {@code word}.
     *
     * @param before at {@code beforeAt}, words whose top bits are the signals before those
     * @param slot the first of the sums' words that it fills
     */
    void sumPath(
            long[] bits,
            int at,
            long[] before,
            int beforeAt,
            Payoffs payoffs,
            Payoffs riskFree,
            int word,
            PathSums sums,
            int slot);

    /** Fills the first tile of the target with one lane of a tile of the source, whose first cell is at {@code at}. */
    void repeat(long[] source, int at, long[] target);

    /**
     * Adds what some rows of a word pay twice {@link #lanes} strategies beyond a reference, from a lane of a block of
     * {@link DatedSums} on.
     *
     * @param at where the signals have the first strategy's word
     * @param stride how far before that its earlier word is
     * @param lateReference the reference's signals, each a bar late
     */
    void pool(
            DatedSums.Word bars,
            long rows,
            int at,
            int stride,
            long reference,
            long lateReference,
            long[] block,
            int lane);

    /** Adds {@code a × b} to one block of {@code c}, whose rows are {@code stride} apart; see {@link MatrixProduct}. */
    void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int stride);

    /** Runs independent multiply-adds from registers and returns how many it did, in lanes. */
    long multiplyAdds(int rounds, double[] sink);
}
