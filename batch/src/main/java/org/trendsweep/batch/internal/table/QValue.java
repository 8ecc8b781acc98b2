package org.trendsweep.batch.internal.table;

import java.util.function.IntToDoubleFunction;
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

    /** The value for each row, from totals that hold the p-values to more digits than the table does. */
    IntToDoubleFunction byRow(PanelTotals totals) {
        if (this == SHARPE) {
            int paths = totals.pathCount();
            return row -> totals.qValue(row % paths, row / paths);
        }
        double[] byAsset = totals.snoopQ(this == SPA ? AssetSummary::spaP : AssetSummary::realityCheckP);
        return row -> byAsset[row];
    }
}
