package org.trendsweep.batch.internal.backtest;

import com.carrotsearch.hppc.IntArrayList;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.io.internal.rows.Periods;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.support.Times;

/**
 * The periods in which both a path and an outside series have a close, with the last close of each in them.
 *
 * @param own bars of the path
 * @param other those of the outside series
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CommonCloses(int[] own, int[] other) {
    /** A weekend and a holiday can part the last closes of a finished period by this many days. */
    private static final int DAYS_APART = 4;

    /** The longer of the two kinds of bars. */
    public static Frequency longerBars(ReturnPath path, OutsideSeries series) {
        Frequency own = path.market().frequency;
        return own.periodsPerYear() <= series.frequency().periodsPerYear() ? own : series.frequency();
    }

    public static CommonCloses of(ReturnPath path, OutsideSeries series, Frequency frequency) {
        long[] ownTimes = path.market().times;
        long[] otherTimes = series.times();
        IntArrayList own = new IntArrayList();
        IntArrayList other = new IntArrayList();
        for (int i = 0, j = 0; i < ownTimes.length && j < otherTimes.length; ) {
            i = lastOfPeriod(ownTimes, i, frequency);
            j = lastOfPeriod(otherTimes, j, frequency);
            int order = Long.compare(key(ownTimes[i], frequency), key(otherTimes[j], frequency));
            // The series that ends first may end partway through a period, which the other then covers more of.
            boolean unequal = (i == ownTimes.length - 1 || j == otherTimes.length - 1)
                    && Math.abs(ownTimes[i] - otherTimes[j]) > DAYS_APART * Times.DAY;
            if (order == 0 && !unequal) {
                own.add(i);
                other.add(j);
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return new CommonCloses(own.toArray(), other.toArray());
    }

    private static int lastOfPeriod(long[] times, int bar, Frequency frequency) {
        int last = bar;
        while (last + 1 < times.length && key(times[last + 1], frequency) == key(times[bar], frequency)) {
            last++;
        }
        return last;
    }

    private static long key(long time, Frequency frequency) {
        return Periods.key(frequency.isIntraday() ? time : Times.day(time) * Times.DAY, frequency);
    }

    public int size() {
        return own.length;
    }
}
