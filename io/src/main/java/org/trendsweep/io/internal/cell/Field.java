package org.trendsweep.io.internal.cell;

import java.util.List;

/** What a column can give an asset. */
public enum Field {
    /** The price, return or yield that makes a row count as a bar. */
    VALUE(""),
    TOTAL_RETURN("total returns"),
    /** The return without dividends, which then makes the price index. */
    PRICE_RETURN("price returns"),
    RISK_FREE("risk-free rates"),
    /** Dividends at a yearly rate. */
    DIVIDEND("dividends"),
    UTC_OFFSET(""),
    /** New shares for each old one. */
    SPLIT("splits"),
    /** What a holder got when the stock left the exchange. */
    DELISTING_RETURN("delisting returns"),
    /** The traded price behind a back-adjusted one. */
    UNADJUSTED_PRICE("unadjusted prices"),
    /** Which futures contract the price is of. The next four give two other contracts and their prices. */
    CONTRACT("contracts"),
    FORWARD_PRICE("the next contract's prices"),
    FORWARD_CONTRACT(""),
    CARRY_PRICE(""),
    CARRY_CONTRACT("");

    public static final List<Field> ALL = List.of(values());

    /** What a reading calls it, or the empty text if it is not worth a mention. */
    public final String phrase;

    Field(String phrase) {
        this.phrase = phrase;
    }

    /** Whether some of an asset's files may lack it, which holds for the fields that only correct the others. */
    public boolean isOptional() {
        return compareTo(DIVIDEND) > 0;
    }
}
