package org.trendsweep.io.internal.layout;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.cell.DateSpelling;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.io.internal.shape.TableHead;
import org.trendsweep.io.internal.shape.TableShape;
import org.trendsweep.io.internal.table.Table;

/**
 * How to read a table's rows.
 *
 * @param assetColumn the column that names the asset in a long table, or -1
 * @param assets one entry for each asset of a wide table, or one for all the assets of a long table
 * @param description the same for the user, in a line
 */
public record Layout(
        TableShape shape,
        DateColumns dates,
        int assetColumn,
        NumberSpelling numbers,
        List<AssetColumns> assets,
        String description,
        List<String> warnings)
        implements Serializable {
    /**
     * Detects the layout.
     *
     * @param riskFreeColumn the column that {@link InputOption#RISK_FREE} names, if it names one
     * @param rates whether the table is itself a file of risk-free rates
     */
    public static Layout detect(TableHead head, Optional<String> riskFreeColumn, boolean rates) throws IOException {
        return new LayoutDetector(head, riskFreeColumn, rates).layout();
    }

    /** How the first column of a table without a header spells its dates. */
    public static DateSpelling datesOf(Table table, InputOptions options) throws IOException {
        return new LayoutDetector(
                        TableHead.of(table, options.with(InputOption.DATE_COLUMN, "1")), Optional.empty(), false)
                .dateSpelling();
    }
}
