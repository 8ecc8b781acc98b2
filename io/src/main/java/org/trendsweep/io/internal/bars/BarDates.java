package org.trendsweep.io.internal.bars;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.support.Times;

/**
 * What the dates of an asset's values say by themselves. The assets of a panel mostly have the same dates, and can share this.
 *
 * @param read the times as they were read
 * @param times those of the bars, which lose their time of day unless they are intraday
 * @param change where the spacing changes, if it does
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
public record BarDates(
        long[] read,
        long[] times,
        Frequency frequency,
        @Nullable SpacingChange change) {
    /** Takes the times of rows that have dates. */
    public static BarDates of(long[] read) {
        SpacingChange change = SpacingChange.in(read).orElse(null);
        Frequency frequency = change == null ? Frequency.of(read) : change.fine();
        return new BarDates(read, frequency.isIntraday() ? read : withoutTimeOfDay(read), frequency, change);
    }

    /** Daily bars stamped with a closing time must meet those of other files; two on one day keep their times. */
    private static long[] withoutTimeOfDay(long[] times) {
        boolean stamped = false;
        for (long time : times) {
            stamped |= time % Times.DAY != 0;
        }
        if (stamped
                && IntStream.range(1, times.length)
                        .allMatch(bar -> Times.day(times[bar]) > Times.day(times[bar - 1]))) {
            return Arrays.stream(times).map(time -> Times.day(time) * Times.DAY).toArray();
        }
        return times;
    }
}
