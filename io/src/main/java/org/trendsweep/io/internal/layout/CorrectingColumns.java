package org.trendsweep.io.internal.layout;

/** Finds the columns that correct an asset's values, such as its splits. */
final class CorrectingColumns {
    private final Header header;
    private final Vendors vendors;

    CorrectingColumns(Header header, Vendors vendors) {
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
        if (asset.kind() != AssetColumns.Kind.PRICE) {
            return more;
        }
        return with(more, Field.SPLIT, header.findBeside(value, Vocabulary.SPLIT), Column.Content.RATIO);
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
