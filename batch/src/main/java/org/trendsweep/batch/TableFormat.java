package org.trendsweep.batch;

/** The format of the tables in an output folder. */
public enum TableFormat {
    /** UTF-8 text. A name that a spreadsheet would run as a formula gets an apostrophe before it. */
    CSV,
    /** Parquet, with dates as text. */
    PARQUET
}
