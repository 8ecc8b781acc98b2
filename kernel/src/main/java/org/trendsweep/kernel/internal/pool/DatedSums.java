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

    private static final long[] DROPPED = {};

    /** By strategy, and then by date. */
    private final long[][] rows;

    public DatedSums(int strategies, int dates) {
        rows = new long[strategies][dates];
    }

    /** Adds what some bars of one word pay each strategy. */
    public void add(SignalChanges changes, int fromBar, int toBar, DatedPayoffs bars) {
        int word = fromBar / Tiles.ROWS;
        long wanted = (-1L << fromBar) & (-1L >>> -toBar);
        long left = 0;
        int leftLast = 0;
        for (int entry = word * changes.stride, end = changes.ends[word]; entry < end; entry++) {
            long own = changes.signals[entry];
            int last = changes.strategies[entry] & 1;
            long[] row = rows[changes.strategies[entry] >>> 1];
            // A bar pays differently if its own signal differs, or the one before it does.
            long differing = ((own ^ left) | (own ^ left) >>> 1 | (long) (last ^ leftLast) << 63) & wanted;
            add(row, differing & Long.MAX_VALUE, own, left, bars);
            if (differing < 0) {
                int at = 4 * (Tiles.ROWS - 1);
                row[bars.dates[Tiles.ROWS - 1]] += bars.payoffs[at + (int) (own >>> 63) + 2 * last]
                        - bars.payoffs[at + (int) (left >>> 63) + 2 * leftLast];
            }
            left = own;
            leftLast = last;
        }
    }

    private static void add(long[] sums, long differing, long own, long left, DatedPayoffs bars) {
        long[] payoffs = bars.payoffs;
        int[] dates = bars.dates;
        for (long rest = differing; rest != 0; rest &= rest - 1) {
            int row = Long.numberOfTrailingZeros(rest);
            sums[dates[row]] +=
                    payoffs[4 * row + ((int) (own >>> row) & 3)] - payoffs[4 * row + ((int) (left >>> row) & 3)];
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
