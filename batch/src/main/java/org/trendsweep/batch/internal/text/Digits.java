package org.trendsweep.batch.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** A table's numbers, which have 15 significant digits: as text, and as the double that such a text stands for. */
public final class Digits {
    /** No number takes more bytes. */
    public static final int MAX_LENGTH = 25;

    private static final int SIGNIFICANT = 15;
    private static final long ALL_NINES = 999_999_999_999_999L;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** The two digits of each number under 100. */
    private static final byte[] PAIRS = new byte[200];

    static {
        for (int pair = 0; pair < 100; pair++) {
            PAIRS[2 * pair] = (byte) ('0' + pair / 10);
            PAIRS[2 * pair + 1] = (byte) ('0' + pair % 10);
        }
    }

    private Digits() {}

    /** What parsing the text of {@link #writeReal} would give; NaN where that is empty. */
    public static double round(double value) {
        if (isModerate(value)) {
            // Both operands are exact, so the quotient is the double nearest the decimal, which a parser gives too.
            double power = POWERS[places(value)];
            return (double) Math.round(value * power) / power;
        } else if (value == 0) {
            return 0;
        }
        return Double.isFinite(value) ? Double.parseDouble(extreme(value)) : Double.NaN;
    }

    /** Whether the powers reach far enough to make its digits a whole number. */
    private static boolean isModerate(double value) {
        double magnitude = Math.abs(value);
        return magnitude >= 1e-7 && magnitude < 1e14;
    }

    /** How many of a moderate number's digits follow the decimal point, counting zeros at either end. */
    private static int places(double value) {
        // 1233 / 4096 is log10(2), so this finds the decimal exponent or one less. The next line corrects that.
        int places = Math.min(POWERS.length - 1, SIGNIFICANT - 1 - ((Math.getExponent(value) * 1233) >> 12));
        return places - (Math.abs(value) * POWERS[places] >= POWERS[SIGNIFICANT] ? 1 : 0);
    }

    private static String extreme(double value) {
        return new BigDecimal(value)
                .round(new MathContext(SIGNIFICANT))
                .stripTrailingZeros()
                .toString();
    }

    /** Writes a number at {@code start}, or nothing if it is not finite, and returns where it ends. */
    public static int writeReal(double value, byte[] bytes, int start) {
        if (value == (int) value) {
            return writeWhole((int) value, bytes, start);
        } else if (!isModerate(value)) {
            return Double.isFinite(value) ? writeAscii(extreme(value), bytes, start) : start;
        }
        int places = places(value);
        long digits = Math.abs(Math.round(value * POWERS[places]));
        if (digits > ALL_NINES) {
            digits /= 10;
            places--;
        }
        // A sign is as likely as none, so a branch would often be mispredicted.
        bytes[start] = '-';
        int first = start + (int) (Double.doubleToRawLongBits(value) >>> 63);
        int end;
        if (places >= SIGNIFICANT) {
            end = first + 2 + places;
            for (int zero = 0; zero < 9; zero++) {
                bytes[first + zero] = '0';
            }
            writeSixteen(digits, bytes, end - 16);
            bytes[first + 1] = '.';
        } else {
            end = first + 16;
            writeSixteen(digits, bytes, first);
            int point = first + SIGNIFICANT - places;
            for (int at = first; at < point; at++) {
                bytes[at] = bytes[at + 1];
            }
            bytes[point] = '.';
        }
        while (bytes[end - 1] == '0') {
            end--;
        }
        return bytes[end - 1] == '.' ? end - 1 : end;
    }

    /** Writes a number at {@code start}, and returns where it ends. */
    public static int writeWhole(long value, byte[] bytes, int start) {
        if (value <= -1_000_000_000 || value >= 1_000_000_000) {
            return writeAscii(Long.toString(value), bytes, start);
        }
        bytes[start] = '-';
        int rest = Math.abs((int) value);
        int end = start + (int) (value >>> 63) + 1;
        for (int bound = 10; bound <= rest; bound *= 10) {
            end++;
        }
        int at = end;
        for (; rest >= 100; rest /= 100) {
            at -= 2;
            writePair(rest % 100, bytes, at);
        }
        if (rest >= 10) {
            writePair(rest, bytes, at - 2);
        } else {
            bytes[at - 1] = (byte) ('0' + rest);
        }
        return end;
    }

    /** With leading zeros.  */
    private static void writeSixteen(long digits, byte[] bytes, int at) {
        long high = digits / 100_000_000;
        writeEight((int) high, bytes, at);
        writeEight((int) (digits - high * 100_000_000), bytes, at + 8);
    }

    private static void writeEight(int digits, byte[] bytes, int at) {
        // The parts lie side by side in one long, the first lowest, so that one multiplication divides them all:
        // 10486 / 2^20 is near enough to 1/100, and 103 / 2^10 to 1/10.
        long fours = (digits / 10_000) | ((long) (digits % 10_000) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x7f_0000_007fL;
        long twos = hundreds | ((fours - 100 * hundreds) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000f_000f_000f_000fL;
        long ascii = tens | ((twos - 10 * tens) << 8) | 0x3030_3030_3030_3030L;
        bytes[at] = (byte) ascii;
        bytes[at + 1] = (byte) (ascii >> 8);
        bytes[at + 2] = (byte) (ascii >> 16);
        bytes[at + 3] = (byte) (ascii >> 24);
        bytes[at + 4] = (byte) (ascii >> 32);
        bytes[at + 5] = (byte) (ascii >> 40);
        bytes[at + 6] = (byte) (ascii >> 48);
        bytes[at + 7] = (byte) (ascii >> 56);
    }

    private static void writePair(int pair, byte[] bytes, int at) {
        bytes[at] = PAIRS[2 * pair];
        bytes[at + 1] = PAIRS[2 * pair + 1];
    }

    private static int writeAscii(String text, byte[] bytes, int start) {
        for (int at = 0; at < text.length(); at++) {
            bytes[start + at] = (byte) text.charAt(at);
        }
        return start + text.length();
    }
}
