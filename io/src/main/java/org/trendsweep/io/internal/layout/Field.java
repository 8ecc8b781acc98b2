package org.trendsweep.io.internal.layout;

import java.util.List;

/** What a column can give an asset. */
public enum Field {
    /** The price, return or yield that makes a row count as a bar. */
    VALUE,
    TOTAL_RETURN,
    /** The return without dividends, which then makes the price index. */
    PRICE_RETURN,
    RISK_FREE,
    /** Dividends at a yearly rate. */
    DIVIDEND;

    public static final List<Field> ALL = List.of(values());
}
