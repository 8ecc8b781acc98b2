package org.trendsweep.sweep;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How many of the strongest assets a ranked portfolio holds. One of the two components is 0.
 *
 * @param count a number of assets
 * @param percent a percentage of the assets that are ranked on each date, which is rounded down but gives at least 1
 */
public record HoldTop(int count, double percent) implements Serializable {
    private static final Pattern TEXT = Pattern.compile("(\\d{1,9})|(\\d+(?:\\.\\d*)?|\\.\\d+) ?%");

    /** Checks the components. */
    public HoldTop {
        if (!(count > 0 && percent == 0) && !(count == 0 && percent > 0 && percent <= 100)) {
            throw new BadInputException(mention("holdTop")
                    + " must be either a count of at least 1, or a percentage above 0% and up to 100%");
        }
    }

    /** Reads a count such as {@code 3}, or a percentage such as {@code 10%}. */
    public static HoldTop parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(mention("holdTop") + ": cannot read '" + text
                    + "'; write a count like 3, or a percentage like 10%");
        }
        return parts.group(1) != null
                ? new HoldTop(Integer.parseInt(parts.group(1)), 0)
                : new HoldTop(0, Double.parseDouble(parts.group(2)));
    }

    /** The slots among which the capital is shared, on a date on which so many assets are ranked. */
    public int slots(int ranked) {
        // A percentage such as 0.7 is a little less as a double, which must not lose a slot.
        return count > 0 ? count : Math.max(1, (int) (ranked * percent / 100 + 1e-9));
    }

    /** As {@link #parse} reads it. */
    public String text() {
        return count > 0
                ? Integer.toString(count)
                : BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString() + "%";
    }
}
