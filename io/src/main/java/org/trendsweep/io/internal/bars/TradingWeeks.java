package org.trendsweep.io.internal.bars;

import java.util.Arrays;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Numbers bars by their market's own week. That runs from Monday to Sunday, unless the market rests earlier: Riyadh's Sunday, and
 * the Sunday evening of futures and currencies, open the next week.
 */
final class TradingWeeks {
    private static final int FRIDAY = 4;
    private static final int SATURDAY = 5;

    /** A weekday with no bar for this many weeks is a day of rest, and not a holiday. */
    private static final int RESTING_WEEKS = 3;

    private TradingWeeks() {}

    /** Each bar's week. Past the first weeks it looks only backwards, so a market may change its weekend. */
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

    /** Such a bar is a weekly close already, on whichever day it is dated. */
    private static boolean standsAlone(long[] times, int bar) {
        return (bar == 0 || times[bar] - times[bar - 1] > 5 * Times.DAY)
                && (bar + 1 == times.length || times[bar + 1] - times[bar] > 5 * Times.DAY);
    }

    /** Whether the last week ends on an earlier day than one of the few before it did. */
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
