package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.filter.FilterState;

/** The loops that keep indicators' values, not only their signs, and compare them with bands. */
interface BandKernel {
    /**
     * Takes the steps of {@link IndicatorKernel#recur}, but keeps each step's values in place of their signs.
     *
     * @param gains what each step's values are multiplied by
     * @param targets where in the buffer each step's values go
     */
    void recurInto(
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
            double[] gains,
            int[] targets);

    /**
     * Advances two vectors of strategies as {@link IndicatorKernel#smooth} does. It writes their values, divided by each bar's
     * dead band, as two lines of the buffer.
     */
    void smoothInto(RecursiveAverages averages, int at, int bar, FilterState state, double[] buffer, int line);

    /**
     * Marks the bars on which each of {@link BandLines#PASS} consecutive lines is further from zero than {@code width} times that
     * bar's scale. Unless it is {@link BandLines#NONE}, the line at {@code subtracted} is first taken from each.
     */
    void outside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width);

    /** Writes the signs of those lines, and then what {@link #outside} writes. One pass for both is quicker than two. */
    void signsAndOutside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width);

    /** Negates a tile's line, and writes its bars in their order into one lane of some {@link Columns}, from {@code first} on. */
    void toColumn(double[] line, int at, double[] cells, int first);

    /**
     * Runs the averages of two vectors of strategies over a whole series, and writes their indicators as two sets of {@link Columns}.
     *
     * @param changes negated, from the first price on; the first {@code warmUp} come before bar 0
     * @param shared for each of those, the negated terms that all strategies share
     */
    void smoothColumns(
            RecursiveAverages averages,
            int at,
            double[] changes,
            double[] shared,
            int warmUp,
            double[] cells,
            int stride);
}
