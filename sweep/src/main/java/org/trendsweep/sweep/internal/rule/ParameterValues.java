package org.trendsweep.sweep.internal.rule;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.sweep.BadInputException;

/** Expands the ranges and lists that a parameter's value may be, such as {@code 1..5,10,20}. */
final class ParameterValues {
    static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,15})?|\\.\\d{1,15})";

    private static final int MAX_RULES = 100_000;
    private static final Pattern RANGE = Pattern.compile(NUMBER + "\\.\\." + NUMBER + "(?:/" + NUMBER + ")?");

    private ParameterValues() {}

    /** Takes the rule's whole text too, for errors. */
    static List<String> of(String value, String text) {
        List<String> values = new ArrayList<>();
        for (String item : value.split(",", -1)) {
            if (item.contains("..")) {
                addRange(item.strip(), text, values);
            } else {
                values.add(item.strip());
            }
        }
        return values;
    }

    private static void addRange(String value, String text, List<String> values) {
        Matcher range = RANGE.matcher(value);
        if (!range.matches()
                || (range.group(3) == null && value.replace("..", "").contains("."))) {
            throw new BadInputException("rule '" + text + "': write a range like 1..10 or 0.5..0.95/0.05");
        }
        BigDecimal low = new BigDecimal(range.group(1));
        BigDecimal high = new BigDecimal(range.group(2));
        BigDecimal step = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
        if (step.signum() == 0 || high.compareTo(low) < 0) {
            throw new BadInputException("rule '" + text + "': the range " + value + " must rise, by a step above zero");
        }
        for (BigDecimal next = low; next.compareTo(high) <= 0; next = next.add(step)) {
            values.add(next.stripTrailingZeros().toPlainString());
            requireFew(values.size(), text);
        }
    }

    static void requireFew(long rules, String text) {
        if (rules > MAX_RULES) {
            throw new BadInputException(mention("rules") + " passes the limit of " + MAX_RULES + " rules at '" + text
                    + "'; narrow its ranges");
        }
    }
}
