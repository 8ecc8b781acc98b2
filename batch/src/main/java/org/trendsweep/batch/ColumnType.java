package org.trendsweep.batch;

/** What a column of a result table holds. */
public enum ColumnType {
    /** Names, and dates in ISO form. */
    TEXT,
    /** Whole numbers. */
    WHOLE,
    /** Real numbers, to 15 significant digits. */
    REAL
}
