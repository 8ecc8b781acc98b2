package org.trendsweep.sweep.internal;

import com.carrotsearch.hppc.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.trendsweep.kernel.internal.Choices;

/**
 * Choices as runs of one candidate.
 *
 * @param starts where each run starts, ascending
 * @param chosen each run's candidate
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Runs(int[] starts, int[] chosen) implements Serializable {
    /** The kernel's leaders from the bar {@code first} to the bar {@code last}, looked at every {@code refit} bars. */
    static Runs of(Choices choices, int first, int last, int refit) {
        IntArrayList starts = new IntArrayList(128);
        IntArrayList chosen = new IntArrayList(128);
        int current = -1;
        for (int bar = first; bar <= last; ) {
            if (choices.at(bar) != current) {
                current = choices.at(bar);
                starts.add(bar);
                chosen.add(current);
            }
            bar = refit == 1 ? choices.nextChange(bar) : bar + refit;
        }
        return new Runs(starts.toArray(), chosen.toArray());
    }

    /** The candidate at a place that is not before the first run. */
    int at(int place) {
        int run = Arrays.binarySearch(starts, place);
        return chosen[run < 0 ? -run - 2 : run];
    }

    /** The same runs on another scale, up to its place {@code last}. Of several that start at one place, the last holds. */
    Runs moved(int[] places, int last) {
        IntArrayList moved = new IntArrayList(starts.length);
        IntArrayList kept = new IntArrayList(starts.length);
        for (int run = 0; run < starts.length && places[starts[run]] <= last; run++) {
            if (run + 1 == starts.length || places[starts[run + 1]] > places[starts[run]]) {
                moved.add(places[starts[run]]);
                kept.add(chosen[run]);
            }
        }
        return new Runs(moved.toArray(), kept.toArray());
    }
}
