package org.trendsweep.io.internal.table;

/** Decimals with so few digits that one division gives their value, correctly rounded. */
public final class ShortDecimals {
    public static final int MOST_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private ShortDecimals() {}

    /** The number with these digits, of which {@code places} come after the decimal mark. */
    public static double value(boolean negative, long digits, int places) {
        // Both operands are exact, so the quotient is correctly rounded.
        double value = digits / POWERS[places];
        return negative ? -value : value;
    }
}
