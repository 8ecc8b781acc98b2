package org.trendsweep.sweep.internal.rule;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Strategy;

/** Makes a strategy faster or slower, by multiplying every span in its text. Its filters stay as they are. */
public final class Spans {
    private static final Pattern SPAN = Pattern.compile("(@|:s=|:m=|:fast=|:signal=)(\\d+)");
    private static final Pattern LAMBDA = Pattern.compile("(?<=lambda=)[^:@]+");

    private Spans() {}

    /** Throws {@link BadInputException} if the rule has no spans, or if the rounded ones make no strategy. */
    public static Strategy times(double factor, Strategy strategy) {
        if (!RuleParser.isBuiltIn(strategy.rule())) {
            throw new BadInputException(strategy.text() + " has given weights, and no spans");
        }
        return Strategy.parse(Arrays.stream(strategy.text().split("\\+", -1))
                .map(member -> times(factor, member))
                .collect(Collectors.joining("+")));
    }

    private static String times(double factor, String member) {
        // An average at lookback k spans k + 1 prices, so half of sma200 is sma100.
        int extra = member.startsWith("p-") || member.startsWith("d-") || member.startsWith("dcm") ? 1 : 0;
        String scaled = SPAN.matcher(member)
                .replaceAll(span ->
                        span.group(1) + (Math.round((Integer.parseInt(span.group(2)) + extra) * factor) - extra));
        // This multiplies the half-life by the factor.
        return LAMBDA.matcher(scaled)
                .replaceAll(lambda -> BigDecimal.valueOf(Math.pow(Double.parseDouble(lambda.group()), 1 / factor))
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString());
    }
}
