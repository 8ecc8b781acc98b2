package org.trendsweep.batch;

/** What a job computes. Each kind is the command of the same name. */
public enum JobKind {
    /** Scores every strategy, then chooses lookbacks walking forward and measures the result out of sample. */
    RUN,
    /** Only scores every strategy at its fixed lookback, in sample. */
    GRID,
    /** Only tests whether each asset's best strategy is more than luck. */
    SNOOP,
    /** Tests the study's fixed {@linkplain org.trendsweep.sweep.Study.Builder#strategy strategy} on the whole history, and how robust it is. */
    BACKTEST,
    /** Measures the autocorrelation of the returns at each of the study's {@linkplain org.trendsweep.sweep.Study.Builder#lags lags}, over all assets. */
    LAGS
}
