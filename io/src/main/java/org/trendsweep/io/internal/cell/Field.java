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
    CARRY_CONTRACT(""),
    /** Read only for trades at the open, as are the next three, which are on its scale. */
    OPEN("opens"),
    /** The close that goes with the open. It differs from the value where that is adjusted, or is a return. */
    CLOSE(""),
    HIGH(""),
    LOW("");

    public static final List<Field> ALL = List.of(values());

    /** The field's name in the line that says how a file was read, or the empty text if that line leaves it out. */
    public final String phrase;

    Field(String phrase) {
        this.phrase = phrase;
    }

    /** Whether the field may be in only some of an asset's files. That holds for the fields that only correct the others, and for opens. */
    public boolean isOptional() {
        return compareTo(DIVIDEND) > 0;
    }

    /** Whether the field is read only for trades at the open. It then has no say in any price or return. */
    public boolean isForOpens() {
        return compareTo(OPEN) >= 0;
    }
}
