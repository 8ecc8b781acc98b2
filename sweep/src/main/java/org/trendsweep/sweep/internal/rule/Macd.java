package org.trendsweep.sweep.internal.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trendsweep.kernel.internal.filter.LinearFilter;
import org.trendsweep.kernel.internal.filter.Term;

/** The MACD line less its signal line, on log prices, with the slow span as the lookback; or one sign of its weights. */
record Macd(String text, int fast, int signal, Part part) implements Recursive {
    enum Part {
        WHOLE,
        TREND,
        REVERSION
    }

    @Override
    public int[] admitted(int[] lookbacks) {
        return Crossover.above(fast, lookbacks);
    }

    @Override
    public double[] weights(int lookback) {
        double[] weights = new double[Average.memory(Math.max(lookback, signal))];
        for (int lag = 1; lag <= weights.length; lag++) {
            weights[lag - 1] = Math.pow(Average.decay(lookback), lag) - Math.pow(Average.decay(fast), lag);
        }
        double[] signalLine = Average.smooth(weights, signal);
        int length = 0;
        for (int lag = 0; lag < weights.length; lag++) {
            double weight = weights[lag] - signalLine[lag];
            weights[lag] = switch (part) {
                case WHOLE -> weight;
                case TREND -> Math.max(weight, 0);
                case REVERSION -> Math.min(weight, 0);
            };
            length = weights[lag] != 0 ? lag + 1 : length;
        }
        return Arrays.copyOf(weights, length);
    }

    @Override
    public int history(int lookback) {
        return lookback + signal - 2;
    }

    @Override
    public boolean logarithmic() {
        return true;
    }

    /** Where the weights turn from positive to negative, which they do once; the signal line's weight just before; and their sum so far. */
    private record Turn(int lag, double signalLine, double positiveSum) {}

    private Turn turn(int lookback) {
        double slowPower = 1;
        double fastPower = 1;
        double signalLine = 0;
        double sum = 0;
        for (int lag = 0; ; lag++) {
            slowPower *= Average.decay(lookback);
            fastPower *= Average.decay(fast);
            double line = slowPower - fastPower;
            if (line <= signalLine) {
                return new Turn(lag, signalLine, sum);
            }
            signalLine += 2 / (signal + 1.0) * (line - signalLine);
            sum += line - signalLine;
        }
    }

    /**
     * Filters commute, so this is a crossover of two recursive averages on changes from which their own average, over the
     * signal's span, has been taken. The negative weights are the same from the turn on, less what the signal line had by then.
     */
    @Override
    public Optional<List<Term>> terms(int lookback) {
        Turn turn = turn(lookback);
        int from = part == Part.REVERSION ? turn.lag : 0;
        int to = part == Part.TREND ? turn.lag : LinearFilter.Exponential.ENDLESS;
        double signalDecay = Average.decay(signal);
        List<Term> terms = new ArrayList<>();
        for (int span : new int[] {lookback, fast}) {
            double decay = Average.decay(span);
            terms.add(new Term(
                    (span == fast ? -1 : 1) * Math.pow(decay, from + 1),
                    new LinearFilter.Exponential(decay, 1, signalDecay, from, to)));
        }
        if (part != Part.WHOLE) {
            terms.add(new Term(
                    (part == Part.TREND ? 1 : -1) * turn.signalLine * signalDecay,
                    new LinearFilter.Exponential(
                            signalDecay,
                            1,
                            LinearFilter.Exponential.ALL_PASS,
                            turn.lag,
                            LinearFilter.Exponential.ENDLESS)));
        }
        return Optional.of(terms);
    }

    /** The weights sum to zero, so the negative ones are as large as the positive ones. */
    @Override
    public double norm(int lookback) {
        return (part == Part.WHOLE ? 2 : 1) * turn(lookback).positiveSum;
    }
}
