package org.trendsweep.io.internal.series;

import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Frequency.Spacing;
import org.trendsweep.sweep.internal.Times;

/** Counts a series' gaps. */
final class SeriesChecks {

    private SeriesChecks() {}

    /**
     * Counts the places where a trading day or more is missing.
     *
     * @param rows each bar's index among all rows, of which some may be blank
     * @param rowTimes the times of all rows
     */
    static int gaps(long[] times, int[] rows, Frequency frequency, long[] rowTimes) {
        int gaps = 0;
        // A step this short cannot skip a bar. Nearly all steps are, which saves the calendar arithmetic.
        long usual =
                frequency.spacing() == Spacing.WORKING_DAY ? 3 * Times.DAY - 1 : frequency.isIntraday() ? Times.DAY : 0;
        for (int bar = 1; bar < rows.length; bar++) {
            if (times[bar] - times[bar - 1] <= usual && rows[bar] == rows[bar - 1] + 1) {
                continue;
            }
            boolean gap = Periods.between(times[bar - 1], times[bar], frequency) > 1;
            for (int row = rows[bar - 1] + 1; row < rows[bar] && !gap; row++) {
                // A blank weekend row is there for another asset, and so is a blank day between monthly values.
                gap = (frequency.spacing() == Spacing.WORKING_DAY || frequency.isIntraday())
                        && !Periods.isRestDay(rowTimes[row], frequency);
            }
            gaps += gap ? 1 : 0;
        }
        return gaps;
    }
}
