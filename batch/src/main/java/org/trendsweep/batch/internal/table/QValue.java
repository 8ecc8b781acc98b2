package org.trendsweep.batch.internal.table;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.trendsweep.batch.internal.study.AssetSummary;
import org.trendsweep.batch.internal.study.PanelTotals;

/** A column that corrects another column's p-values for the number of assets, by Benjamini and Hochberg's method. */
enum QValue {
    SHARPE("q_value", "p_value"),
    REALITY_CHECK("reality_check_q", "reality_check_p"),
    SPA("spa_q", "spa_p");

    final String column;
    final String pColumn;

    QValue(String column, String pColumn) {
        this.column = column;
        this.pColumn = pColumn;
    }

    /** The value for one row after another, from totals that hold the p-values to more digits than the table does. */
    DoubleSupplier byRow(PanelTotals totals) {
        int[] next = {0};
        if (this == SHARPE) {
            int paths = totals.pathCount();
            return () -> {
                while (!totals.hasPath(next[0] % paths, next[0] / paths)) {
                    next[0]++;
                }
                int cell = next[0]++;
                return totals.qValue(cell % paths, cell / paths);
            };
        }
        // An asset that was not tested has no row.
        double[] tested = Arrays.stream(totals.snoopQ(this == SPA ? AssetSummary::spaP : AssetSummary::realityCheckP))
                .filter(q -> !Double.isNaN(q))
                .toArray();
        return () -> tested[next[0]++];
    }
}
