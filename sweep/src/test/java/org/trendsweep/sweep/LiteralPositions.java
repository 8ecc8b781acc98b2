package org.trendsweep.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Forecasts, positions and fills as the method states them, one bar at a time. Arrays have a value for each scored bar, the first
 * of which is the series' bar {@code first}. The series is monthly, and the study gives {@code volBars} if it needs a volatility.
 */
record LiteralPositions(Study study, Series series, int first) {
    private int bars() {
        return series.size() - first;
    }

    /** The close at which a scored bar's position is decided. */
    private int close(int bar) {
        return first + bar - 1 - study.delay();
    }

    private double volatility(int close) {
        int centre = study.volBars().orElseThrow();
        double squares = 0;
        double mass = 0;
        for (int bar = 1; bar <= close; bar++) {
            double weight = Math.pow(centre / (centre + 1.0), close - bar);
            squares += weight * Math.pow(series.totalReturn(bar) - series.riskFree(bar), 2);
            mass += weight;
        }
        return close < centre ? 0 : Math.sqrt(squares / mass);
    }

    private double size(int bar) {
        if (study.targetVol().isEmpty()) {
            return 1;
        }
        double yearly = volatility(close(bar)) * Math.sqrt(12);
        return yearly == 0 ? 0 : study.targetVol().getAsDouble() / yearly;
    }

    /** Takes a rule without its stop, and the stop or 0. */
    double[] forecasts(Literal rule, int lookback, double stop) {
        return study.position() == Position.SCALED
                ? scaled(rule, lookback)
                : stopped(rule.positions(study, series, lookback, first), stop);
    }

    private double[] scaled(Literal rule, int lookback) {
        double[] prices = series.prices();
        double[] indicator = rule.indicator(
                rule.logarithmic() ? Arrays.stream(prices).map(Math::log).toArray() : prices, lookback);
        // The indicator's answer to a single rise of 1 is its weights.
        double[] rise = IntStream.range(0, 20 * lookback + 200)
                .mapToDouble(t -> Math.min(t, 1))
                .toArray();
        double norm = Math.sqrt(
                Arrays.stream(rule.indicator(rise, lookback)).map(w -> w * w).sum());
        double[] forecasts = new double[bars()];
        for (int bar = 0; bar < forecasts.length; bar++) {
            int t = close(bar);
            double usual = Math.sqrt(2 / Math.PI) * norm * volatility(t) * (rule.logarithmic() ? 1 : prices[t]);
            double forecast = usual == 0 ? 0 : indicator[t] / usual;
            forecasts[bar] = Math.max(study.shortSelling() ? -study.cap() : 0, Math.min(forecast, study.cap()));
        }
        return forecasts;
    }

    private double[] stopped(int[] signals, double stop) {
        double[] forecasts = new double[bars()];
        double best = 0;
        boolean out = false;
        for (int bar = 0; bar < forecasts.length; bar++) {
            double price = series.price(close(bar));
            boolean changed = bar == 0 || signals[bar] != signals[bar - 1];
            best = changed ? price : signals[bar] > 0 ? Math.max(best, price) : Math.min(best, price);
            out = !changed && (out || (stop > 0 && signals[bar] * (1 - price / best) >= stop));
            forecasts[bar] = out ? 0 : signals[bar];
        }
        return forecasts;
    }

    /** The excess returns of a path that starts in cash at the scored bar {@code start}. */
    double[] returns(double[] forecasts, int start) {
        double[] returns = new double[bars() - start];
        double before = 0;
        for (int bar = start; bar < bars(); bar++) {
            double target = forecasts[bar] * size(bar);
            double width = target == 0 ? 0 : study.buffer() * size(bar);
            double now = Math.max(target - width, Math.min(before, target + width));
            returns[bar - start] = earned(first + bar, before, now)
                    - now * series.riskFree(first + bar)
                    - study.cost() * Math.abs(now - before)
                    + study.borrowCost() / 12 * Math.min(now, 0);
            before = now;
        }
        return returns;
    }

    private double earned(int bar, double before, double now) {
        double total = series.totalReturn(bar);
        if (study.execute() == Execute.CLOSE) {
            return now * total;
        }
        double day = Double.isNaN(series.open(bar)) ? 0 : series.price(bar) / series.open(bar) - 1;
        double gap = (1 + total) / (1 + day) - 1;
        double kept = before * now <= 0 ? 0 : Math.abs(before) < Math.abs(now) ? before : now;
        return kept * total + (before - kept) * gap + (now - kept) * day;
    }
}
