package org.trendsweep.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.io.internal.column.Column;

/** Says in a line how a table's columns are read, with the units that were assumed. */
final class Description {
    private Description() {}

    static List<String> of(List<AssetColumns> assets) {
        AssetColumns asset = assets.get(0);
        Column value = asset.value();
        List<String> parts = new ArrayList<>();
        parts.add((value.content() == Column.Content.LOG_RETURN ? "log " : "")
                + asset.kind().text() + "s"
                + (value.divisor() != 1 ? " in percent" : asset.kind() == ValueKind.PRICE ? "" : " as decimals")
                + " from "
                + (assets.size() == 1
                        ? Words.quote(value.label())
                        : assets.size() + " columns"
                                + (asset.name().equals(value.label()) ? "" : " like " + Words.quote(value.label()))));
        asset.byField().forEach((field, column) -> {
            if (!field.phrase.isEmpty()) {
                parts.add(field.phrase + " from " + Words.quote(column.label())
                        + (field == Field.RISK_FREE
                                ? rateUnits(asset, column)
                                : field == Field.OPEN ? scaleOfOpens(asset) : ""));
            }
        });
        return parts;
    }

    private static String scaleOfOpens(AssetColumns asset) {
        Column close = asset.byField().getOrDefault(Field.CLOSE, asset.value());
        return close.index() == asset.value().index() ? "" : " (on the scale of " + Words.quote(close.label()) + ")";
    }

    private static String rateUnits(AssetColumns asset, Column rates) {
        return (asset.conventions().contains(AssetColumns.Convention.RISK_FREE_IS_YIELD)
                        ? " (yearly"
                        : " (each row's return")
                + (rates.divisor() == 1 ? ")" : ", in percent)");
    }
}
