package org.trendsweep.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;

/** Pieces of messages. */
public final class Words {
    private Words() {}

    /** A user's text in quotes, shortened and safe to print. */
    public static String quote(String text) {
        return "'" + printable(text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
    }

    /** The text with each control character replaced, so that a file cannot drive the terminal. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int at = 0; at < chars.length; at++) {
            chars[at] = Character.isISOControl(chars[at]) ? '?' : chars[at];
        }
        return new String(chars);
    }

    /** Such as {@code 1 row} or {@code 1,200 rows}. */
    public static String count(long count, String noun) {
        String plural = noun.endsWith("gy") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits + " " + (count == 1 ? noun : plural);
    }

    /** A number with at most so many significant digits. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    /** The first few items, and how many more there are. */
    public static String list(List<String> items, int most) {
        return String.join(", ", items.subList(0, Math.min(most, items.size())))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** Why a file operation failed. */
    public static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return e.getMessage() + ": permission denied";
        } else if (e instanceof NoSuchFileException) {
            return e.getMessage() + ": no such file";
        }
        if (String.valueOf(e.getMessage()).contains("Exception")) {
            // A parser's own failure, wrapped.
            return "its content is damaged";
        }
        return e instanceof EOFException
                ? "it ends too early"
                : Objects.requireNonNullElse(e.getMessage(), "input or output failed");
    }
}
