package org.trendsweep.batch.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people. A figure that is not defined is a dash. */
public final class Figures {
    private Figures() {}

    public static String fixed(double value, int places) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        return Math.abs(value) >= 1e9
                ? new BigDecimal(value).round(new MathContext(3)).toString()
                : new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    public static String percent(double value, int places) {
        return Double.isFinite(value) ? fixed(100 * value, places) + "%" : "-";
    }

    public static String signedPercent(double value, int places) {
        return (value > 0 ? "+" : "") + percent(value, places);
    }

    public static String probability(double value) {
        return value < 0.0005 ? "<0.001" : fixed(value, 3);
    }

    /** With the digits that it needs, and none of those that binary fractions add. */
    public static String plain(double value) {
        return plain(value, 10);
    }

    /** The same with at most so many significant digits. */
    public static String plain(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
