package org.trendsweep.sweep;

/** What following one rule in one window gave. Bar 0 is the first on which the first choice is traded. */
public interface OutOfSample {
    /** The rule's text, or {@link Study#ALL_RULES}. */
    String rule();

    /** The window, in bars. */
    Window window();

    /** The number of out-of-sample bars. */
    int bars();

    /** A bar's time, as in {@link Series}. */
    long time(int bar);

    /** The strategy followed over a bar. {@link #bars} is the bar after the data ends. Throws under {@link Window#NONE}. */
    Strategy strategy(int bar);

    /** The side taken over a bar: 1, 0 or -1. {@link #bars} is the bar after the data ends. */
    int position(int bar);

    /** What multiplies that side to give the share of wealth held: 1, unless positions are sized, scaled or averaged. */
    default double size(int bar) {
        return 1;
    }

    /** The sum of absolute changes of the share held, a year; NaN from an implementation that does not measure it. */
    default double turnover() {
        return Double.NaN;
    }

    /** Each bar's return above the risk-free one, after costs. */
    default double[] excessReturns() {
        double[] returns = new double[bars()];
        excessReturns(returns);
        return returns;
    }

    /** Writes the same at the start of an array, which a loop over many paths can reuse. */
    void excessReturns(double[] target);

    /** A bar's return of buy-and-hold above the risk-free one. */
    double holdExcessReturn(int bar);

    /** A bar's risk-free return. */
    double riskFree(int bar);

    /** The path's statistics. */
    Performance performance();

    /** Buy-and-hold's statistics over the same bars. */
    Performance hold();

    /** The lookbacks chosen, the last bar's choice included (Zakamulin's Table 2). */
    Distribution lookbacks();

    /** Annualised M² in disjoint blocks of this many years from bar 0, without a last partial one (his Figure 3). */
    double[] m2ByBlock(int years);
}
