package org.trendsweep.sweep.internal.model;

/** How much of its size a strategy wants to hold over each scored bar: 1 is fully long, 0 is cash and -1 is fully short. */
public interface Forecast {
    /** The forecast for one bar, made at an earlier close. */
    double at(int bar);

    /** Writes the forecasts for {@code count} bars, from bar {@code first} on, at the start of an array. */
    void write(int first, int count, double[] forecasts);

    /** Forecasts that are already known, one for each scored bar. */
    static Forecast of(double[] values) {
        return new Forecast() {
            @Override
            public double at(int bar) {
                return values[bar];
            }

            @Override
            public void write(int first, int count, double[] forecasts) {
                System.arraycopy(values, first, forecasts, 0, count);
            }
        };
    }
}
