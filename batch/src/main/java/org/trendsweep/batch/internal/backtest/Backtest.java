package org.trendsweep.batch.internal.backtest;

import java.io.Serializable;
import java.util.List;

/**
 * What a backtest finds in passes of its own.
 *
 * @param contributions by year, and then by group
 * @param robustness the backtest itself, and then its variants
 * @param omitted why each variant that is missing could not be run, a phrase each
 */
public record Backtest(
        List<Contribution> contributions,
        List<VariantResult> robustness,
        List<String> omitted,
        List<Comparison> comparisons)
        implements Serializable {}
