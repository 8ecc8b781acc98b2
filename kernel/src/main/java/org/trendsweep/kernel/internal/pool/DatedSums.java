package org.trendsweep.kernel.internal.pool;

import java.io.Serializable;
import java.util.Arrays;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * A whole number for each strategy and date, to which assets' bars are added. Different dates may be added to at the same
 * time.
 *
 * <p>A strategy holds only how it differs from the strategy before it, and the first how it differs from staying on Sell. Of 250
 * neighbouring lookbacks about three differ on a bar, so adding those one by one is quicker than adding vectors of them all.
 */
public final class DatedSums implements Serializable {
    private static final long serialVersionUID = 2;

    /** In longs. */
    private static final int CACHE_LINE = 8;

    private static final long[] DROPPED = {};

    /** By strategy, and then by date. */
    private final long[][] rows;

    public DatedSums(int strategies, int dates) {
        rows = new long[strategies][dates];
    }

    /** Brings the sums of some dates into the cache. These reads overlap, where those of {@link #add} would each wait for main memory. */
    public void prefetch(int fromDate, int toDate, DatedPayoffs bars) {
        long seen = 0;
        for (long[] row : rows) {
            for (int date = fromDate; date < toDate; date += CACHE_LINE) {
                seen += row[date];
            }
        }
        bars.prefetched = seen;
    }

    /** Adds what some bars of one word pay each strategy. */
    public void add(SignalChanges changes, int fromBar, int toBar, DatedPayoffs bars) {
        long[] payoffs = bars.payoffs;
        int[] dates = bars.dates;
        int word = fromBar / Tiles.ROWS;
        long wanted = (-1L << fromBar) & (-1L >>> -toBar);
        long left = 0;
        long leftLate = 0;
        for (int entry = word * changes.stride, end = changes.ends[word]; entry < end; entry++) {
            long own = changes.signals[entry];
            long late = changes.late(entry);
            long[] sums = rows[changes.strategy(entry)];
            for (long rest = ((own ^ left) | (late ^ leftLate)) & wanted; rest != 0; rest &= rest - 1) {
                int row = Long.numberOfTrailingZeros(rest);
                sums[dates[row]] += payoffs[4 * row + SignalChanges.pair(own, late, row)]
                        - payoffs[4 * row + SignalChanges.pair(left, leftLate, row)];
            }
            left = own;
            leftLate = late;
        }
    }

    /**
     * Adds to one strategy alone. Any threads may call this at the same time, whatever their dates.
     *
     * @param dates from index {@code first} on, the date of each of the amounts
     */
    public void add(int strategy, int[] dates, int first, long[] amounts) {
        add(rows[strategy], dates, first, amounts, 1);
        if (strategy + 1 < rows.length) {
            add(rows[strategy + 1], dates, first, amounts, -1);
        }
    }

    private static void add(long[] row, int[] dates, int first, long[] amounts, long sign) {
        synchronized (row) {
            for (int at = 0; at < amounts.length; at++) {
                row[dates[first + at]] += sign * amounts[at];
            }
        }
    }

    /** Adds sums of the same shape. */
    public void add(DatedSums other) {
        for (int strategy = 0; strategy < rows.length; strategy++) {
            long[] own = rows[strategy];
            long[] added = other.rows[strategy];
            Arrays.setAll(own, date -> own[date] + added[date]);
        }
    }

    /** Turns the differences on some dates into each strategy's own sums. Call it once for each date, after all adding. */
    public void finish(int fromDate, int toDate) {
        for (int strategy = 1; strategy < rows.length; strategy++) {
            long[] own = rows[strategy];
            long[] before = rows[strategy - 1];
            for (int date = fromDate; date < toDate; date++) {
                own[date] += before[date];
            }
        }
    }

    /** A strategy's numbers by date: its differences, or after {@link #finish} its sums. Not a copy. */
    public long[] row(int strategy) {
        return rows[strategy];
    }

    /** Frees the memory of a row that will not be read again. */
    public void drop(int strategy) {
        rows[strategy] = DROPPED;
    }
}
