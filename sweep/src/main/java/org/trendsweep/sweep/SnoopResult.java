package org.trendsweep.sweep;

import java.util.List;
import java.util.Optional;

/**
 * The data-snooping tests on one asset or portfolio. The p-values test that no strategy beats the study's {@link Benchmark}. If
 * that is buy-and-hold and cash beat it, each is the larger of the tests against the two.
 *
 * @param strategies how many were tested: equivalent ones count once, and those that never leave cash or the market not at all
 * @param best the one with the greatest mean gain over the benchmark; empty if none could be tested
 * @param bestSharpe its annualised Sharpe ratio
 * @param naiveP its one-sided p-value, as if it were the only one tried
 * @param realityCheckP White's Reality Check
 * @param spaP Hansen's studentised test, consistent version
 * @param spaLowerP its lower bound
 * @param spaUpperP its upper bound
 * @param superior Romano and Wolf's StepM list, the strongest first
 * @param deflatedSharpe the probability that the highest Sharpe ratio exceeds what luck alone would give
 * @param pbo the probability of backtest overfitting; NaN for fewer than two strategies
 * @param blockLength the mean block length used
 * @param bars the scored bars
 */
public record SnoopResult(
        int strategies,
        Optional<Strategy> best,
        double bestSharpe,
        double naiveP,
        double realityCheckP,
        double spaP,
        double spaLowerP,
        double spaUpperP,
        List<Strategy> superior,
        double deflatedSharpe,
        double pbo,
        double blockLength,
        int bars) {}
