package org.trendsweep.io.internal.cell;

import java.util.List;

/** What a column can give an asset. */
public enum Field {
    /** The price, return or yield that makes a row count as a bar. */
    VALUE(""),
    TOTAL_RETURN("total returns"),
    /** The return without dividends. Where it is given, the price index is built from it. */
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

    /** The field's name in the line that says how a file was read, or the empty text if that line leaves it out. */
    public final String phrase;

    Field(String phrase) {
        this.phrase = phrase;
    }

    /** Whether the field may be in only some of an asset's files. That holds for the fields that only correct the others. */
    public boolean isOptional() {
        return compareTo(DIVIDEND) > 0;
    }
}
