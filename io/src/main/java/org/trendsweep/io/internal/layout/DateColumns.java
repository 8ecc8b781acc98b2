package org.trendsweep.io.internal.layout;

import java.io.Serializable;
import org.trendsweep.io.internal.cell.DateSpelling;
import org.trendsweep.io.internal.table.Row;

/**
 * Where a row's date and time of day are.
 *
 * @param date the column of dates, or -1 if rows have none
 * @param label that column's name in messages
 * @param time a separate column with the time of day, or -1
 */
public record DateColumns(int date, String label, int time, DateSpelling spelling) implements Serializable {
    public boolean present() {
        return date >= 0;
    }

    /** The row's time, or {@link DateSpelling#INVALID}. */
    public long read(Row row) {
        long day = spelling.read(row, date);
        return time < 0 ? day : DateSpelling.plus(day, DateSpelling.timeOfDay(row.text(time)));
    }

    /** The row's date and time as they are written. */
    public String text(Row row) {
        return time < 0 ? row.text(date) : row.text(date) + " " + row.text(time);
    }
}
