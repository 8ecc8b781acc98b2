package org.trendsweep.io.internal.cell;

import java.util.Locale;

/** What an asset's column of values holds. */
public enum ValueKind {
    PRICE,
    RETURN,
    YIELD;

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
