package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.filter.FilterState;

/** The loops that keep indicators' values, not only their signs, and compare them with bands. */
interface BandKernel {
    /**
     * The same steps, but it keeps the values whose signs {@link IndicatorKernel#recur} takes.
     *
     * @param gains what each step's values are multiplied by
     * @param targets where in the buffer they go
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

    /** The same for twice {@link IndicatorKernel#lanes} strategies, but it writes two lines of their values, each over its bar's dead band. */
    void smoothInto(RecursiveAverages averages, int at, int bar, FilterState state, double[] buffer, int line);

    /** Where each of {@link BandLines#PASS} consecutive lines, less any other line, is further from zero than the scales times a width. */
    void outside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width);

    /** First where each of them is negative, and then the same. One pass for both is quicker than two. */
    void signsAndOutside(Scratch scratch, int output, int lines, int subtracted, double[] scales, double width);
}
