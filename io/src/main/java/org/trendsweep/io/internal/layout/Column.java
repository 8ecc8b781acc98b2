package org.trendsweep.io.internal.layout;

import java.io.Serializable;
import org.trendsweep.io.internal.table.Row;

/**
 * A column to read.
 *
 * @param divisor 100 for percents, else 1
 * @param returns whether it holds returns or rates, for which -99.99 and CRSP's letters mean that one is missing
 */
public record Column(int index, String label, double divisor, boolean returns) implements Serializable {
    /** The cell's value, NaN if it is missing, or {@link NumberSpelling#INVALID}. */
    public double read(Row row, NumberSpelling spelling) {
        double value = spelling.read(row, index);
        if (!returns) {
            return value;
        } else if (value == NumberSpelling.INVALID) {
            return row.text(index).matches("\\.?[A-E]") ? Double.NaN : value;
        } else if (isMissingCode(value) && (divisor == 1 || value < -99.5)) {
            return Double.NaN;
        }
        return divisor == 1 || hasPercentSign(row, index) ? value : value / divisor;
    }

    static boolean isMissingCode(double value) {
        return value <= -44
                && (value == -99.99 || value == -999 || value == -9999 || (value >= -99 && value % 11 == 0));
    }

    static boolean hasPercentSign(Row row, int cell) {
        return row.to(cell) > row.from(cell) && row.chars()[row.to(cell) - 1] == '%';
    }
}
