package org.trendsweep.io.internal.series;

import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.layout.AssetColumns;
import org.trendsweep.io.internal.layout.Field;

/** Adds a stock's last return to its values. Without it a bankruptcy would cost its holders nothing (Shumway 1997). */
final class Delistings {
    /** A price must stay above zero. */
    private static final double LEAST_LEFT = 1e-12;

    private Delistings() {}

    static void include(SortedRows sorted) {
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
            if (sorted.columns.kind() == AssetColumns.Kind.PRICE) {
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

    /** Whether this row has a delisting return, which is no surprise however large it is. */
    static boolean endsAt(SortedRows sorted, int row) {
        double[] last = sorted.field(Field.DELISTING_RETURN);
        return last != null && Double.isFinite(last[row]);
    }
}
