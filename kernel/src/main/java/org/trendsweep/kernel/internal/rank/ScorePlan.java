package org.trendsweep.kernel.internal.rank;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.kernel.internal.filter.LinearFilter;
import org.trendsweep.kernel.internal.filter.Term;

/** The indicators of some strategies that all read prices, or all their logarithms. Once built, it is shared between threads. */
public final class ScorePlan {
    /** Scores count in billionths, and are compared as whole numbers. So rounding errors cannot break a true tie. */
    private static final double UNITS = 1e9;

    /** One strategy's indicator: a sum of filters, or else its weights on past changes. The other is empty. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Indicator(List<Term> terms, double[] weights) {}

    final List<Indicator> indicators;
    final ExponentialFilters exponentials;

    /** For each strategy and term, the index of its filter among the exponential ones, or -1. */
    final int[][] filterIndices;

    /** For each strategy whose indicator is just a multiple of the change over some bars: those bars, and the multiple. Otherwise 0. */
    final int[] momentumLags;

    final double[] momentumWeights;

    /** The most bars that any indicator looks back, beside what its exponential filters remember. */
    final int lags;

    final boolean logarithmic;

    public ScorePlan(List<Indicator> indicators, boolean logarithmic) {
        this.indicators = List.copyOf(indicators);
        this.logarithmic = logarithmic;
        Map<LinearFilter.Exponential, Integer> distinct = new LinkedHashMap<>();
        filterIndices = new int[indicators.size()][];
        momentumLags = new int[indicators.size()];
        momentumWeights = new double[indicators.size()];
        int longest = 0;
        for (int strategy = 0; strategy < filterIndices.length; strategy++) {
            Indicator indicator = indicators.get(strategy);
            longest = Math.max(longest, indicator.weights.length);
            if (indicator.terms.size() == 1
                    && indicator.terms.get(0).filter() instanceof LinearFilter.Finite only
                    && only.decay() == 0
                    && !only.changes()
                    && !only.carried()) {
                momentumLags[strategy] = only.steps();
                momentumWeights[strategy] = indicator.terms.get(0).weight();
            }
            filterIndices[strategy] = new int[indicator.terms.size()];
            for (int term = 0; term < indicator.terms.size(); term++) {
                LinearFilter filter = indicator.terms.get(term).filter();
                filterIndices[strategy][term] = filter instanceof LinearFilter.Exponential exponential
                        ? distinct.computeIfAbsent(exponential, unused -> distinct.size())
                        : -1;
                longest = Math.max(longest, filter instanceof LinearFilter.Finite finite ? finite.steps() : 0);
            }
        }
        exponentials = new ExponentialFilters(List.copyOf(distinct.keySet()));
        lags = Math.max(longest, exponentials.lags);
    }

    public int strategies() {
        return indicators.size();
    }

    public int lags() {
        return lags;
    }

    /** About the memory that one asset takes while so many dates are ranked, in bytes. */
    public long bytesPerAsset(int dates) {
        return (long) Double.BYTES
                * (2L * lags + 2L * dates + 3L * exponentials.stateLength + 8 * CrossSection.TILE_DATES);
    }

    /** What turns an indicator at this level into a score. */
    double scale(double level) {
        return logarithmic ? UNITS : UNITS / level;
    }

    /** An asset's prices or their logarithms, after room for the {@link #lags} and some padding. The first and the last are repeated beyond the ends. */
    double[] levels(double[] prices, int padding, int after) {
        int first = padding + lags;
        double[] levels = new double[first + prices.length + after];
        for (int bar = 0; bar < prices.length; bar++) {
            // Math.log may differ in its last bit between the machines of a cluster.
            levels[first + bar] = logarithmic ? StrictMath.log(prices[bar]) : prices[bar];
        }
        Arrays.fill(levels, 0, first, levels[first]);
        Arrays.fill(levels, first + prices.length, levels.length, levels[first + prices.length - 1]);
        return levels;
    }
}
