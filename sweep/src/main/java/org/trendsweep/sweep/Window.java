package org.trendsweep.sweep;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bars over which a lookback is chosen.
 *
 * @param rolling true for the last {@code length} bars; false for all bars so far, once there are that many
 * @param length in bars or years
 * @param inYears whether the length is in years
 */
public record Window(boolean rolling, double length, boolean inYears) implements Serializable {
    /** The window of {@link Select#AVERAGE}. It never fills, so nothing is chosen. */
    public static final Window NONE = new Window(false, Double.POSITIVE_INFINITY, false);

    private static final Pattern TEXT = Pattern.compile("(rolling|expanding):(\\d{1,9}|\\d{1,4}(?:\\.\\d+)?y)");

    /** Checks the length. */
    public Window {
        if (inYears ? !(length > 0) : !(length >= 2 && length == Math.rint(length))) {
            throw new BadInputException(mention("windows") + ": a window needs at least 2 whole bars");
        }
    }

    /** Parses comma-separated texts such as {@code rolling:120,expanding:10y}. */
    public static List<Window> parse(String texts) {
        Set<Window> windows = new LinkedHashSet<>();
        for (String text : texts.split(",", -1)) {
            Matcher match = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT));
            if (!match.matches()) {
                throw new BadInputException(mention("windows") + ": cannot read '" + text
                        + "'; write it like rolling:120 or expanding:10y");
            }
            String length = match.group(2);
            windows.add(new Window(
                    match.group(1).equals("rolling"),
                    Double.parseDouble(length.replace("y", "")),
                    length.endsWith("y")));
        }
        return List.copyOf(windows);
    }

    /** Whether this is {@link #NONE}. */
    public boolean isNone() {
        return Double.isInfinite(length);
    }

    /** The length in bars of this frequency. */
    public int bars(Frequency frequency) {
        return (int) (inYears ? Math.max(2, Math.min(1e9, Math.rint(length * frequency.periodsPerYear()))) : length);
    }

    /** The same window with its length in bars. */
    public Window inBars(Frequency frequency) {
        return isNone() ? this : new Window(rolling, bars(frequency), false);
    }

    /** The text that {@link #parse} reads, or {@code none}. */
    public String text() {
        if (isNone()) {
            return "none";
        }
        return (rolling ? "rolling:" : "expanding:")
                + (length == Math.rint(length) ? Long.toString((long) length) : Double.toString(length))
                + (inYears ? "y" : "");
    }
}
