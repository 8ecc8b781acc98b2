package org.trendsweep.io.internal.bars;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Handles the end of an asset's history: delisting returns, and closing prices of zero. Without its delisting return, a
 * bankruptcy would cost its holders nothing (Shumway 1997).
 */
public final class Delistings {
    /** The share of its price that a stock keeps after a total loss, since a price must stay above zero. */
    private static final double LEAST_LEFT = 1e-12;

    private Delistings() {}

    /** Adds a stock's delisting return to its values. */
    public static void include(SortedRows sorted) {
        double[] last = sorted.field(Field.DELISTING_RETURN);
        double price = Double.NaN;
        for (int row = 0; last != null && row < last.length; row++) {
            double[] values = sorted.values();
            price = Double.isNaN(values[row]) || values[row] == 0 ? price : values[row];
            if (!Double.isFinite(last[row])) {
                continue;
            }
            if (last[row] < -1) {
                throw sorted.bad(
                        row, Field.DELISTING_RETURN, "the return " + last[row] + " loses more than everything");
            }
            if (sorted.columns.kind() == ValueKind.PRICE) {
                values[row] = price * Math.max(1 + last[row], LEAST_LEFT);
            } else {
                compound(values, row, last[row]);
            }
            compound(sorted.field(Field.PRICE_RETURN), row, last[row]);
            compound(sorted.field(Field.TOTAL_RETURN), row, last[row]);
        }
    }

    private static void compound(double @Nullable [] returns, int row, double last) {
        if (returns != null) {
            returns[row] = Double.isNaN(returns[row]) ? last : Math.max(-1, Bars.compound(returns[row], last));
        }
    }

    /**
     * The rows without any prices of zero at their end. Vendors write those once an asset has stopped trading, and refusing it for
     * them would leave only the survivors in a panel.
     */
    public static int[] withoutClosingZeros(SortedRows sorted, int[] rows) {
        if (sorted.columns.kind() != ValueKind.PRICE || Futures.areBackAdjusted(sorted)) {
            return rows;
        }
        int end = rows.length;
        while (end > 0 && sorted.values()[rows[end - 1]] == 0) {
            end--;
        }
        if (end == 0 || end == rows.length) {
            return rows;
        }
        sorted.warnings.warn(
                Concern.DELISTED,
                "its price is 0 from " + Times.format(sorted.times[rows[end]])
                        + " to the end, so its history stops at the last price above zero, on "
                        + Times.format(sorted.times[rows[end - 1]])
                        + ". If its holders lost everything, that loss is missing: write a tiny price for the first 0");
        return Arrays.copyOf(rows, end);
    }

    /** Whether this row has a delisting return. The jump check skips such a last bar, since its move may be of any size. */
    public static boolean endsAt(SortedRows sorted, int row) {
        double[] last = sorted.field(Field.DELISTING_RETURN);
        return last != null && Double.isFinite(last[row]);
    }
}
