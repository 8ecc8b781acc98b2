package org.trendsweep.io.internal.bars;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;

/** Saves memory by letting a series share the times of the one made before it, if they are equal. In a panel they mostly are. */
public final class SharedTimes implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Last(long[] times, Series series) {}

    private transient volatile @Nullable Last last;

    /** The caller must not change the times afterwards. Any thread may call this. */
    Series series(String name, long[] times, double[] prices, Frequency frequency) {
        Last known = last;
        if (known != null && known.series.frequency().equals(frequency) && Arrays.equals(known.times, times)) {
            return known.series.withPrices(name, prices);
        }
        Series series = Series.of(name, times, prices, frequency);
        last = new Last(times, series);
        return series;
    }
}
