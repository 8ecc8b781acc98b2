package org.trendsweep.io.internal.bars;

import java.util.Arrays;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Assigns bars to their market's own weeks. A week runs from Monday to Sunday, unless the market rests on Friday or
 * Saturday and then reopens: Riyadh's Sunday, and the Sunday evening of futures and currencies, belong to the next
 * week.
 */
final class TradingWeeks {
    private static final int FRIDAY = 4;
    private static final int SATURDAY = 5;

    /** A weekday with no bar for this many weeks is a day of rest, and not a holiday. */
    private static final int RESTING_WEEKS = 3;

    private TradingWeeks() {}

    /**
     * Each bar's week number. After the first three weeks, the days of rest are judged from earlier bars alone, so a
     * market may change its weekend.
     */
    static long[] of(long[] times) {
        long[] weeks = new long[times.length];
        // For each weekday, the latest week in which it had a bar.
        long[] latest = new long[7];
        Arrays.fill(latest, Long.MIN_VALUE);
        for (int bar = 0; bar < times.length && times[bar] < times[0] + 7 * RESTING_WEEKS * Times.DAY; bar++) {
            latest[Times.weekday(times[bar])] = Times.week(times[0]);
        }
        for (int bar = 0; bar < times.length; bar++) {
            long week = Times.week(times[bar]);
            int weekday = Times.weekday(times[bar]);
            latest[weekday] = week;
            boolean afterRest = weekday > FRIDAY
                    && !standsAlone(times, bar)
                    && Math.min(latest[FRIDAY], latest[SATURDAY]) <= week - RESTING_WEEKS;
            weeks[bar] = afterRest ? week + 1 : week;
        }
        return weeks;
    }

    /** Whether no other bar is within five days. Such a bar is already a weekly close, and stays in its calendar week. */
    private static boolean standsAlone(long[] times, int bar) {
        return (bar == 0 || times[bar] - times[bar - 1] > 5 * Times.DAY)
                && (bar + 1 == times.length || times[bar + 1] - times[bar] > 5 * Times.DAY);
    }

    /** Whether the last week is partial: it ends on an earlier weekday than one of the three weeks before it. */
    static boolean endsEarly(long[] times, long[] weeks) {
        int last = times.length - 1;
        for (int bar = last; bar >= 0 && weeks[bar] >= weeks[last] - RESTING_WEEKS; bar--) {
            if (Times.day(times[bar]) - 7 * weeks[bar] > Times.day(times[last]) - 7 * weeks[last]) {
                return true;
            }
        }
        return false;
    }
}
