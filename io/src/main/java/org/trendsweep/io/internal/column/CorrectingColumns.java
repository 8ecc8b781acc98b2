package org.trendsweep.io.internal.column;

import java.util.List;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.shape.Header;
import org.trendsweep.io.internal.vendor.Vendors;

/** Finds the columns that correct an asset's values, such as its splits and contracts. */
final class CorrectingColumns {
    private final Header header;
    private final Vendors vendors;

    private final SampleRows sample;

    CorrectingColumns(Header header, SampleRows sample, Vendors vendors) {
        this.sample = sample;
        this.header = header;
        this.vendors = vendors;
    }

    AssetColumns addTo(AssetColumns asset) {
        int value = asset.value().index();
        AssetColumns more = with(
                asset,
                Field.DELISTING_RETURN,
                vendors.companion(Field.DELISTING_RETURN, header, value),
                Column.Content.RETURN);
        if (asset.kind() != ValueKind.PRICE) {
            return more;
        }
        more = with(more, Field.SPLIT, header.findBeside(value, Vocabulary.SPLIT), Column.Content.RATIO);
        int traded = traded(asset);
        // Adjusted prices already allow for rolls, so they need no columns of contracts.
        return traded >= 0 || asset.isAdjusted()
                ? with(more, Field.UNADJUSTED_PRICE, traded, Column.Content.NUMBER)
                : withContracts(more);
    }

    /**
     * The column of traded prices behind adjusted ones, or -1. Nearly every file of shares has a plain close, so that
     * counts only if the adjusted column's name or first rows show back-adjustment by difference.
     */
    private int traded(AssetColumns asset) {
        int value = asset.value().index();
        int named = header.findBeside(value, Vocabulary.UNADJUSTED);
        int plain = named < 0 && asset.isAdjusted() ? header.findBeside(value, Vocabulary.TRADED) : -1;
        return plain >= 0
                        && (header.fields.get(value).startsWith("backadjusted")
                                || BackAdjustment.isByDifference(sample.cells(value), sample.cells(plain)))
                ? plain
                : named;
    }

    private AssetColumns withContracts(AssetColumns asset) {
        int value = asset.value().index();
        int contract = header.findBeside(value, Vocabulary.CONTRACT);
        if (contract < 0 || !Vocabulary.PRICE.contains(header.fields.get(value))) {
            return asset;
        }
        AssetColumns more = with(asset, Field.CONTRACT, contract, Column.Content.LABEL);
        more = with(more, Field.FORWARD_PRICE, header.findBeside(value, Vocabulary.FORWARD), Column.Content.NUMBER);
        more = with(
                more,
                Field.FORWARD_CONTRACT,
                header.findBeside(value, Vocabulary.FORWARD_CONTRACT),
                Column.Content.LABEL);
        more = with(more, Field.CARRY_PRICE, header.findBeside(value, List.of("carry")), Column.Content.NUMBER);
        return with(
                more, Field.CARRY_CONTRACT, header.findBeside(value, List.of("carrycontract")), Column.Content.LABEL);
    }

    private AssetColumns with(AssetColumns asset, Field field, int column, Column.Content content) {
        return column < 0
                ? asset
                : asset.with(
                        field,
                        new Column(
                                column,
                                header.label(column),
                                content == Column.Content.RETURN ? asset.value().divisor() : 1,
                                content));
    }
}
