package org.trendsweep.sweep.internal.rule;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.BitSet;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.sweep.BadInputException;

/** Reads lists of lookbacks. */
public final class Lookbacks {
    public static final int MAX = 100_000;

    private static final Pattern ITEM = Pattern.compile("(\\d{1,9})(?:(?:-|\\.\\.)(\\d{1,9})(?:/(\\d{1,9}))?)?");

    private Lookbacks() {}

    /** Returns the lookbacks of a text such as {@code 1-24,30-250/10}, ascending and without repeats. */
    public static int[] parse(String text) {
        BitSet lookbacks = new BitSet();
        for (String item : text.split(",", -1)) {
            Matcher match = ITEM.matcher(item.strip());
            if (!match.matches()) {
                throw new BadInputException(
                        mention("lookbacks") + ": cannot read '" + item + "'; write it like 1-24, 10-250/10 or 3,6,12");
            }
            int low = Integer.parseInt(match.group(1));
            int high = match.group(2) == null ? low : Integer.parseInt(match.group(2));
            int step = match.group(3) == null ? 1 : Integer.parseInt(match.group(3));
            if (low < 1 || high < low || step < 1 || high > MAX) {
                throw new BadInputException(mention("lookbacks") + ": '" + item
                        + "' must rise from at least 1 to at most the limit of " + MAX + " bars");
            }
            for (int lookback = low; lookback <= high; lookback += step) {
                lookbacks.set(lookback);
            }
        }
        int[] values = new int[lookbacks.cardinality()];
        for (int i = 0, lookback = 0; i < values.length; i++) {
            lookback = lookbacks.nextSetBit(lookback + 1);
            values[i] = lookback;
        }
        return values;
    }

    /** The text that {@link #parse} reads, with each run of neighbours as a range. */
    public static String text(BitSet lookbacks) {
        StringJoiner text = new StringJoiner(",");
        for (int low = lookbacks.nextSetBit(0); low >= 0; ) {
            int high = lookbacks.nextClearBit(low) - 1;
            text.add(high > low ? low + "-" + high : Integer.toString(low));
            low = lookbacks.nextSetBit(high + 1);
        }
        return text.toString();
    }
}
