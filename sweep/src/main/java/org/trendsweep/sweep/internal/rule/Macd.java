package org.trendsweep.sweep.internal.rule;

import java.util.Arrays;
import org.trendsweep.sweep.Rule;

/** The MACD line less its signal line, on log prices, with the slow span as the lookback; or one sign of its weights. */
record Macd(String text, int fast, int signal, Part part) implements Rule {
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
}
