package org.trendsweep.sweep.internal.rule;

import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.indicator.Indicators;

/**
 * Beekhuizen and Hallerbach's rules on log prices: the mean of the last {@code m} less the mean of the last {@code k}
 * (their eq. 7) or, with a skip period, of the {@code k} before those (eq. 12).
 */
record Trend(String text, int m, boolean skip) implements Recursive {
    @Override
    public int[] admitted(int[] lookbacks) {
        return Crossover.above(skip ? 0 : m, lookbacks);
    }

    @Override
    public double[] weights(int lookback) {
        double[] weights = new double[history(lookback)];
        double span = weights.length + 1;
        for (int lag = 1; lag <= weights.length; lag++) {
            weights[lag - 1] = (lag < m ? lag * (span - m) / m : span - lag) / lookback;
        }
        return weights;
    }

    @Override
    public int history(int lookback) {
        return lookback - 1 + (skip ? m : 0);
    }

    @Override
    public boolean logarithmic() {
        return true;
    }

    @Override
    public Optional<Indicators> recurrence(int[] lookbacks) {
        return Average.SMA.recurrence(false, m - 1, lookbacks, history(0));
    }

    @Override
    public Optional<List<Term>> terms(int lookback) {
        return new Crossover(text, Average.SMA, m - 1, Average.SMA)
                .terms(history(lookback))
                .map(terms -> Term.sum(List.of(), (history(lookback) + 1.0) / lookback, terms));
    }
}
