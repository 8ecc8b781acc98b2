package org.trendsweep.sweep;

/** How a portfolio shares its capital among its members. Buy-and-hold has the same weights. */
public enum Weighting {
    /** Every member has the same share. */
    EQUAL,
    /** An asset weighs one over the number of assets that {@link AssetInfo} has in its group. */
    GROUP,
    /** An asset has its {@linkplain AssetInfo#weight own weight}. */
    COLUMN
}
