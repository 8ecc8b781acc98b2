package org.trendsweep.sweep.internal.model;

/** A forecast with two values: 1 on Buy, and 0 or -1 on Sell. The bit engine can evaluate only these. */
public final class SignalForecast implements Forecast {
    private final long[] buys;

    /** The forecasts on Sell and on Buy. Looking them up is quicker than a branch, which signals would often mispredict. */
    private final double[] values;

    /** Takes a bit for each scored bar, set on Buy, and the forecast on Sell. */
    public SignalForecast(long[] buys, double sell) {
        this.buys = buys;
        values = new double[] {sell, 1};
    }

    @Override
    public double at(int bar) {
        return values[(int) (buys[bar >>> 6] >>> bar) & 1];
    }

    @Override
    public void write(int first, int count, double[] forecasts) {
        for (int bar = 0; bar < count; ) {
            long word = buys[(first + bar) >>> 6] >>> (first + bar);
            for (int end = Math.min(count, bar + 64 - ((first + bar) & 63)); bar < end; bar++, word >>>= 1) {
                forecasts[bar] = values[(int) word & 1];
            }
        }
    }
}
