package org.trendsweep.batch.internal.table;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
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
    PrimitiveIterator.OfDouble byRow(PanelTotals totals) {
        if (this == SHARPE) {
            int paths = totals.pathCount();
            return LongStream.range(0, (long) paths * totals.studied().size())
                    .filter(cell -> totals.hasPath((int) (cell % paths), (int) (cell / paths)))
                    .mapToDouble(cell -> totals.qValue((int) (cell % paths), (int) (cell / paths)))
                    .iterator();
        }
        // An asset that was not tested has no row.
        return Arrays.stream(totals.snoopQ(this == SPA ? AssetSummary::spaP : AssetSummary::realityCheckP))
                .filter(q -> !Double.isNaN(q))
                .iterator();
    }
}
