package org.trendsweep.sweep.internal.rule;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.sweep.BadInputException;

/** Reads strategies as traders write them, such as {@code sma200} and {@code ewmac16/64}. These count prices, not changes. */
final class TradersSpelling {
    private static final Pattern SPELLING = Pattern.compile("(?i)(sma|ema|ewmac)(\\d{1,9})(?:/(\\d{1,9}))?(@.*)?");

    private TradersSpelling() {}

    static boolean matches(String text) {
        return SPELLING.matcher(text).matches();
    }

    /** The strategy as {@code RULE@LOOKBACK}. Any other text is returned as it is. */
    static String spelledOut(String text) {
        Matcher match = SPELLING.matcher(text);
        if (!match.matches()) {
            return text;
        }
        String name = match.group(1).toLowerCase(Locale.ROOT);
        String average = name.equals("sma") ? "sma" : "ewma";
        boolean crosses = match.group(3) != null;
        int fast = crosses ? Integer.parseInt(match.group(2)) : 1;
        int slow = Integer.parseInt(match.group(crosses ? 3 : 2));
        if (match.group(4) != null) {
            throw new BadInputException("'" + text + "' has its span in its name, so it takes no lookback");
        } else if (name.equals("ewmac") && !crosses) {
            throw new BadInputException("'" + text + "' needs a fast and a slow span, as in ewmac16/64");
        } else if (fast < 1 || slow <= fast) {
            throw new BadInputException("'" + text + "': "
                    + (crosses
                            ? "write the fast span first and then a longer one, as in sma50/200"
                            : "an average needs at least 2 prices"));
        }
        return (crosses ? "dcm:ma=" + average + ":s=" + (fast - 1) : "p-" + average) + "@" + (slow - 1);
    }
}
