package org.trendsweep.io.internal.series;

import static org.trendsweep.sweep.internal.Mentions.mention;

import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.layout.Field;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Frequency.Spacing;
import org.trendsweep.sweep.internal.Moments;
import org.trendsweep.sweep.internal.Times;

/** Checks a series' rates against their units, and counts its gaps. */
final class SeriesChecks {

    /** A mean yearly risk-free rate above this is taken for a mistake of units. */
    static final double IMPLAUSIBLE_RATE = 0.5;

    private SeriesChecks() {}

    static String rateClaim(String column, double yearly) {
        return "as read, the risk-free rate in " + column + " comes to " + Math.round(100 * yearly)
                + "% a year; say what it holds with " + mention(InputOption.RISK_FREE_UNITS)
                + " yield, percent-yield, return or percent-return";
    }

    /** A yearly yield taken for a bar's return would swamp every result. */
    static void ofRiskFree(Bars bars, SortedRows sorted) {
        double[] riskFree = bars.riskFree;
        if (riskFree == null) {
            return;
        }
        double yearly = Moments.mean(riskFree, 0, riskFree.length) * bars.frequency.periodsPerYear();
        String claim = rateClaim(sorted.label(Field.RISK_FREE), yearly);
        if (yearly > IMPLAUSIBLE_RATE) {
            throw new BadInputException(sorted.name + ": " + claim);
        } else if (yearly > 0.2) {
            sorted.warnings.warn(Concern.UNITS, claim);
        }
    }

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
