package org.trendsweep.io.internal.bars;

import java.util.stream.IntStream;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.sweep.internal.support.Times;

/** Finds weekend rows that only repeat the last trading day. They would add bars without adding moves. */
public final class RestDays {
    /** The first day that may be part of a weekend, since some markets rest on Friday and Saturday. */
    private static final int FRIDAY = 4;

    private static final double MOSTLY = 0.8;
    private static final int LEAST_ROWS = 4;

    private RestDays() {}

    /** The given rows, without the weekend rows that only repeat the last trading day. */
    public static int[] without(SortedRows sorted, int[] rows) {
        int[] repeats = new int[7];
        int all = 0;
        for (int bar = 1; bar < rows.length; bar++) {
            if (repeats(sorted, rows, bar)) {
                repeats[Times.weekday(sorted.times[rows[bar]])]++;
                all++;
            }
        }
        if (20 * all < rows.length) {
            return rows;
        }
        int[] counts = new int[7];
        for (int bar = 1; bar < rows.length; bar++) {
            counts[Times.weekday(sorted.times[rows[bar]])]++;
        }
        // Keeps all rows if the price mostly repeats from Tuesday to Thursday too, which makes it stale, or if there
        // are no bars on those days, as with weekly bars.
        if (2 * (repeats[1] + repeats[2] + repeats[3]) >= counts[1] + counts[2] + counts[3]) {
            return rows;
        }
        int[] kept = IntStream.range(0, rows.length)
                .filter(bar -> {
                    int day = Times.weekday(sorted.times[rows[bar]]);
                    return bar == 0
                            || day < FRIDAY
                            || counts[day] < LEAST_ROWS
                            || repeats[day] < MOSTLY * counts[day]
                            || !repeats(sorted, rows, bar);
                })
                .map(bar -> rows[bar])
                .toArray();
        if (kept.length < rows.length) {
            sorted.warnings.warn(
                    Concern.DROPPED,
                    "dropped " + Words.count(rows.length - kept.length, "weekend row")
                            + " that only repeat the last trading day");
        }
        return kept;
    }

    private static boolean repeats(SortedRows sorted, int[] rows, int bar) {
        double value = sorted.values()[rows[bar]];
        return value == sorted.values()[rows[bar - 1]] || (value == 0 && sorted.columns.kind() == ValueKind.RETURN);
    }
}
