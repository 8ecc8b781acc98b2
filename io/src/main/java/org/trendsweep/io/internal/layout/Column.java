package org.trendsweep.io.internal.layout;

import java.io.Serializable;
import org.trendsweep.io.internal.table.Row;

/**
 * A column to read.
 *
 * @param divisor 100 for percents, else 1
 */
public record Column(int index, String label, double divisor, Content content) implements Serializable {
    /** How its cells become numbers. */
    public enum Content {
        NUMBER,
        /** Returns or rates, in which vendors write codes such as -99.99 for a missing one. */
        RETURN,
        /** The offset from UTC, in milliseconds, at the end of a time. */
        OFFSET;

        /** Whether a cell is a number in the file too. */
        public boolean isNumeric() {
            return this == NUMBER || this == RETURN;
        }
    }

    /** The cell's value, NaN if it is missing, or {@link NumberSpelling#INVALID}. */
    public double read(Row row, NumberSpelling spelling) {
        return switch (content) {
            case NUMBER -> spelling.read(row, index);
            case RETURN -> readReturn(row, spelling);
            case OFFSET -> UtcOffsets.read(row, index);
        };
    }

    private double readReturn(Row row, NumberSpelling spelling) {
        double value = spelling.read(row, index);
        if (value == NumberSpelling.INVALID) {
            return Vendors.isMissingText(row.text(index)) ? Double.NaN : value;
        } else if (Vendors.isMissingNumber(value) && (divisor == 1 || value < -99.5)) {
            // In percent, a code such as -66 could be a real loss.
            return Double.NaN;
        }
        return divisor == 1 || hasPercentSign(row, index) ? value : value / divisor;
    }

    static boolean hasPercentSign(Row row, int cell) {
        return row.to(cell) > row.from(cell) && row.chars()[row.to(cell) - 1] == '%';
    }
}
