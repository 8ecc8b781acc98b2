package org.trendsweep.batch.internal.table;

/** Takes a table's rows cell by cell. */
public interface RowSink {
    RowSink text(String value);

    RowSink whole(long value);

    /** NaN is an empty cell. */
    RowSink real(double value);

    RowSink blank();

    /** Ends the row. */
    void end();
}
