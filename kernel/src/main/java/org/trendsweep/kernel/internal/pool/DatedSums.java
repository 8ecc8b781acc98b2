package org.trendsweep.kernel.internal.pool;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A whole number for each strategy and date, to which assets' bars are added. Different dates may be added to at the same
 * time.
 *
 * <p>A strategy holds only how it differs from the strategy before it, and the first how it differs from staying on Sell. Of 250
 * neighbouring lookbacks about four differ on a bar, so adding those one by one is quicker than adding vectors of them all.
 */
public final class DatedSums implements Serializable {
    private static final long serialVersionUID = 2;

    private static final long[] DROPPED = {};

    /** By strategy, and then by date. */
    private final long[][] rows;

    public DatedSums(int strategies, int dates) {
        rows = new long[strategies][dates];
    }

    /** Adds what the word's bars pay each strategy. */
    public void add(PooledWord word) {
        int[] queue = word.queue;
        long[] pending = word.pending;
        int wrap = queue.length - 1;
        // A strategy with bars left goes to the back of the queue. A loop over its own bars would be simpler, but
        // the processor could not predict where each such loop ends.
        for (int head = 0, tail = word.listDifferences(); head != tail; head = (head + 1) & wrap) {
            int column = queue[head];
            long bars = pending[head];
            int row = Long.numberOfTrailingZeros(bars);
            rows[column - 1][word.dates[row]] += word.pays(column, row) - word.pays(column - 1, row);
            bars &= bars - 1;
            queue[tail] = column;
            pending[tail] = bars;
            tail = (tail + PooledWord.oneIfAny(bars)) & wrap;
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
