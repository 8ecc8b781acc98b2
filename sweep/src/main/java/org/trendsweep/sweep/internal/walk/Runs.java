package org.trendsweep.sweep.internal.walk;

import com.carrotsearch.hppc.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Choices as runs of one candidate. A place is a bar or a date of the panel's calendar.
 *
 * @param starts the place at which each run starts, ascending
 * @param chosen each run's candidate
 * @param end the place after the last run
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Runs(int[] starts, int[] chosen, int end) implements Serializable {

    /** The place after a run. */
    int end(int run) {
        return run + 1 < starts.length ? starts[run + 1] : end;
    }

    /** The candidate at a place that is not before the first run. */
    int at(int place) {
        int run = Arrays.binarySearch(starts, place);
        return chosen[run < 0 ? -run - 2 : run];
    }

    /** The same choices, each followed so many bars later. */
    Runs delayed(int bars) {
        return bars == 0
                ? this
                : new Runs(Arrays.stream(starts).map(start -> start + bars).toArray(), chosen, end + bars);
    }

    /**
     * Re-indexes the runs from the calendar's dates to one asset's bars, dropping those after bar {@code last}. Of several that
     * reach one bar, the latest holds.
     */
    Runs moved(int[] barOfDate, int last) {
        IntArrayList moved = new IntArrayList(starts.length);
        IntArrayList kept = new IntArrayList(starts.length);
        for (int run = 0; run < starts.length && barOfDate[starts[run]] <= last; run++) {
            if (run + 1 == starts.length || barOfDate[starts[run + 1]] > barOfDate[starts[run]]) {
                moved.add(barOfDate[starts[run]]);
                kept.add(chosen[run]);
            }
        }
        return new Runs(moved.toArray(), kept.toArray(), last + 1);
    }
}
