package org.trendsweep.io.internal.column;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;

/**
 * The columns that make one asset, or in a long table each asset.
 *
 * @param name the asset's name; empty if the file or the asset column gives it
 * @param conventions what else must be done to its values
 * @param problem why it cannot be used, or the empty text
 */
public record AssetColumns(
        String name, ValueKind kind, Map<Field, Column> byField, Set<Convention> conventions, String problem)
        implements Serializable {

    public enum Convention {
        /** The value is the return above the risk-free one. */
        EXCESS,
        /** The risk-free column is a yearly yield, not the row's return. */
        RISK_FREE_IS_YIELD,
        /** A minus sign before a price is only a flag, and the price is the absolute value. */
        SIGNED_PRICE,
        /** Each price is the average of its period. */
        AVERAGED,
        /** The vendor gives returns as decimals, however large they are. */
        KNOWN_DECIMALS
    }

    /** Stands in for the columns of a file that could not be read at all. */
    public static AssetColumns failed(String problem) {
        return new AssetColumns(
                "",
                ValueKind.PRICE,
                Map.of(Field.VALUE, new Column(0, "", 1, Column.Content.NUMBER)),
                Set.of(),
                problem);
    }

    public Column value() {
        return requireNonNull(byField.get(Field.VALUE));
    }

    public AssetColumns with(Field field, Column column) {
        Map<Field, Column> more = new EnumMap<>(byField);
        more.put(field, column);
        return new AssetColumns(name, kind, more, conventions, problem);
    }

    /** Whether the column's name says that its prices are adjusted for splits. */
    public boolean isAdjusted() {
        String name = value().label().toLowerCase(Locale.ROOT);
        return (name.contains("adj") && !name.contains("unadj")) || name.contains("tot_return");
    }
}
