package org.trendsweep.io.internal.column;

import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.cell.UtcOffsets;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.vendor.Vendors;

/**
 * A column to read.
 *
 * @param divisor 100 for percents, else 1
 */
public record Column(int index, String label, double divisor, Content content) implements Serializable {
    private static final Pattern RATIO =
            Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d+)?)[ -]?(?:[:/]|for)[ -]?([1-9]\\d{0,8}(?:\\.\\d+)?)");

    private static final Pattern SAYS_LOG =
            Pattern.compile("(?i)(log|ln)(arithmic)?[ ._-]?(ret|rend)|ret(urns?)?[ ._(-]+(log|ln)(?![a-z])");

    /** How its cells become numbers. */
    public enum Content {
        NUMBER,
        /** A price that a bar can do without, such as its open. Text there is no error, and only stays marked as invalid. */
        QUOTE,
        /** Returns or rates, in which vendors write codes such as -99.99 for a missing one. */
        RETURN,
        /** The logarithm of one plus the return, which is read as that return. */
        LOG_RETURN,
        /** The offset from UTC, in milliseconds, at the end of a time. */
        OFFSET,
        /** The offset of a Unix time, which is zero. */
        UTC,
        /** A number, or a text such as 3:2. */
        RATIO,
        /** A name, such as a contract's, read as a number. Equal names give equal numbers. */
        LABEL;

        /** What a column of returns with this name holds. */
        public static Content ofReturns(String name, InputOptions options) {
            return options.get(InputOption.UNITS)
                                    .filter(units -> units.endsWith("log"))
                                    .isPresent()
                            || SAYS_LOG.matcher(name).find()
                    ? LOG_RETURN
                    : RETURN;
        }

        /** Whether such cells must be numbers, unlike names, ratios, offsets and quotes. */
        public boolean isNumeric() {
            return this == NUMBER || this == RETURN || this == LOG_RETURN;
        }
    }

    /** The cell's value, NaN if it is missing, or {@link NumberSpelling#INVALID}. */
    public double read(Row row, NumberSpelling spelling) {
        return switch (content) {
            case NUMBER, QUOTE -> spelling.read(row, index);

            case RETURN -> readReturn(row, spelling);
            case RATIO -> readRatio(row, spelling);
            case LABEL ->
                spelling.read(row, index) == NumberSpelling.INVALID
                        ? row.text(index).hashCode()
                        : spelling.read(row, index);
            case LOG_RETURN -> Math.expm1(readReturn(row, spelling));
            case UTC -> 0;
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

    private double readRatio(Row row, NumberSpelling spelling) {
        double value = spelling.read(row, index);
        if (value != NumberSpelling.INVALID) {
            return value;
        }
        Matcher ratio = RATIO.matcher(row.text(index));
        // Any other text is read as no split. The price checks can still find one that is missed this way.
        return ratio.matches() ? Double.parseDouble(ratio.group(1)) / Double.parseDouble(ratio.group(2)) : Double.NaN;
    }

    static boolean hasPercentSign(Row row, int cell) {
        // The sign may be the last character but one, as in (1.5%).
        for (int at = row.to(cell) - 1; at >= Math.max(row.from(cell), row.to(cell) - 2); at--) {
            if (row.chars()[at] == '%') {
                return true;
            }
        }
        return false;
    }
}
