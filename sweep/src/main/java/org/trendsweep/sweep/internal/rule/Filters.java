package org.trendsweep.sweep.internal.rule;

import java.io.Serializable;
import org.trendsweep.sweep.Rule;

/**
 * What is done to a rule's signals against whipsaws. The filters act in this order, each on the signals of the one before.
 *
 * @param band how far the indicator must pass zero to change the signal, as a share of the price
 * @param confirm the bars in a row for which the signal must disagree before it is followed
 * @param hold the bars for which each change is kept
 * @param stop the loss from the best close since the signal changed at which the position is closed, as a share; 0 for none
 * @param text the end of the rule's text, such as {@code :band=0.01:hold=5}
 */
public record Filters(double band, int confirm, int hold, double stop, String text) implements Serializable {
    public static final Filters NONE = new Filters(0, 1, 1, 0, "");

    /** A rule that is another rule with filters. */
    public interface Applied {
        Rule base();

        Filters filters();
    }

    public static Filters of(Rule rule) {
        return rule instanceof Applied applied ? applied.filters() : NONE;
    }

    /** The rule without any filters. */
    public static Rule baseOf(Rule rule) {
        return rule instanceof Applied applied ? applied.base() : rule;
    }

    /** False for a band of 0, counts of 1 and no stop, which leave every signal as it is. */
    public boolean act() {
        return band > 0 || confirm > 1 || hold > 1 || stop > 0;
    }
}
