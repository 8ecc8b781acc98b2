package org.trendsweep.io.internal.bars;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Set;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Finds bars that were stamped at midnight east of Greenwich and then written in UTC, which puts them on the evening before. They
 * look like closing times, but no market closes on a Sunday evening.
 */
public final class LocalMidnights {
    private static final long HOUR = 3_600_000;

    /** Midnight in New Zealand's summer, the earliest in UTC. */
    private static final long EARLIEST = 11 * HOUR;

    /**
     * Riyadh does trade on Sundays, and closes at this time in UTC all year. New Zealand's midnight falls at this time
     * too, but only in its winter.
     */
    private static final long RIYADH_CLOSE = 12 * HOUR;

    /** No market with a Sunday session closes this late, whether the time is local or UTC. */
    private static final long EVENING = 18 * HOUR;

    /** Local midnight as an hour in UTC, for the zones from Adelaide to Tehran whose offset is not a whole hour. */
    private static final Set<Double> ODD_MIDNIGHTS = Set.of(13.5, 14.5, 17.5, 18.25, 18.5, 19.5, 20.5);

    private static final int SUNDAY = 6;

    private LocalMidnights() {}

    /**
     * Moves rows that are stamped with such midnights to the next day, and empties any that then fall after
     * {@code end}. Where the evidence is unclear, it only warns.
     */
    public static void restore(SortedRows sorted, long end) {
        int[] late = lateRows(sorted);
        if (late.length == 0) {
            return;
        }
        long[] times = sorted.timesOf(late);
        int[] weekdays = new int[7];
        for (int at = 0; at < times.length; at++) {
            if (at > 0 && Times.day(times[at]) == Times.day(times[at - 1])) {
                return;
            }
            weekdays[Times.weekday(times[at])]++;
        }
        LongSummaryStatistics clocks =
                Arrays.stream(times).map(LocalMidnights::clock).summaryStatistics();
        boolean riyadh = clocks.getMin() == RIYADH_CLOSE && clocks.getMax() == RIYADH_CLOSE;
        boolean daily = BarsAYear.isDailyOrShorter(Frequency.of(times));
        // Bars on Sundays are the evidence. Saturdays count too for weekly and longer bars, but not for daily ones,
        // since some markets trade on Saturdays.
        if (riyadh || 15 * (weekdays[SUNDAY] + (daily ? 0 : weekdays[SUNDAY - 1])) < late.length) {
            return;
        }
        double[] offsets = sorted.field(Field.UTC_OFFSET);
        double offset = offsets == null ? Double.NaN : offsets[late[0]];
        boolean evening = clocks.getMin() >= EVENING;
        // A market with a weekend has almost no bars on Wednesday, Thursday or Friday, once its dates are a day early.
        boolean rests = 14 * Math.min(weekdays[2], Math.min(weekdays[3], weekdays[4])) < late.length;
        boolean tradesAllWeek = daily && !rests;
        String first = Times.format(times[0]);
        if (!tradesAllWeek && (offset == 0 || evening)) {
            move(sorted, end);
            sorted.warnings.warn(
                    Concern.MIDNIGHT,
                    "times such as " + first
                            + " also fall on weekends, so they were taken for the next day's local midnight written in UTC, and moved to that day; to keep them, write the dates alone");
        } else if (offset == 0 || Double.isNaN(offset)) {
            sorted.warnings.warn(
                    Concern.CLOCK,
                    "times such as " + first
                            + " were read as closing times. If they are the next day's local midnight written in UTC, every bar is a day early; then write the local dates alone");
        }
    }

    /**
     * The rows with a value whose time could be a local midnight written in UTC. Empty unless they are over 90% of the
     * rows that have a time of day. Rows at 00:00, as London's are in winter, count neither way.
     */
    private static int[] lateRows(SortedRows sorted) {
        long[] times = sorted.times;
        int late = 0;
        int others = 0;
        for (int row = 0; row < times.length && 10 * others <= times.length; row++) {
            if (clock(times[row]) != 0 && !Double.isNaN(sorted.values()[row])) {
                late += isLate(times[row]) ? 1 : 0;
                others += isLate(times[row]) ? 0 : 1;
            }
        }
        return late <= 9 * others
                ? new int[0]
                : Arrays.stream(sorted.filled())
                        .filter(row -> isLate(times[row]))
                        .toArray();
    }

    private static void move(SortedRows sorted, long end) {
        long[] times = sorted.times;
        for (int row = 0; row < times.length; row++) {
            long moved = isLate(times[row]) ? (Times.day(times[row]) + 1) * Times.DAY : times[row];
            // A wide table may have a row at that midnight already, for another asset.
            times[row] = row == 0 ? moved : Math.max(moved, times[row - 1] + 1);
            if (moved > end) {
                sorted.values()[row] = Double.NaN;
            }
        }
    }

    private static boolean isLate(long time) {
        long clock = clock(time);
        return clock >= EARLIEST && (clock % HOUR == 0 || ODD_MIDNIGHTS.contains((double) clock / HOUR));
    }

    private static long clock(long time) {
        return Math.floorMod(time, Times.DAY);
    }
}
