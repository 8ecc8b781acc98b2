package org.trendsweep.sweep.internal.rule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.sweep.BadInputException;

/** A rule's or a strategy's text, taken apart into its filters and the rest. */
final class FilterText {
    private static final Pattern FILTER = Pattern.compile("(?i):\\s*(band|confirm|hold|stop)\\s*=([^:@+]*)");
    private static final Pattern SHARE = Pattern.compile(ParameterValues.NUMBER + " ?(%|bp)?");

    /** The text without its filters. */
    final String rest;

    private final String text;
    private final Map<String, String> given = new HashMap<>();

    FilterText(String text) {
        this.text = text;
        int lastMember = RuleParser.isAverage(text) ? text.lastIndexOf('+') : -1;
        Matcher filter = FILTER.matcher(text);
        while (filter.find()) {
            String name = filter.group(1).toLowerCase(Locale.ROOT);
            if (given.put(name, filter.group(2).strip().toLowerCase(Locale.ROOT)) != null) {
                throw bad(name + " is given twice; for several values write a list, as in :" + name
                        + (name.equals("band") || name.equals("stop") ? "=0.01,0.02" : "=2,5"));
            } else if (lastMember >= 0 && filter.start() < Math.max(lastMember, text.lastIndexOf('@'))) {
                throw bad("a filter acts on the whole of A+B, so write it at the very end");
            }
        }
        rest = filter.replaceAll("").strip();
    }

    /** Every combination of the filters' values; just {@link Filters#NONE} if there are none. */
    List<Filters> expand() {
        if (given.isEmpty()) {
            return List.of(Filters.NONE);
        }
        List<String> bands = bands();
        List<String> confirms = counts("confirm");
        List<String> holds = counts("hold");
        List<String> stops = stops();
        long combinations = 1;
        for (List<String> values : List.of(bands, confirms, holds, stops)) {
            combinations *= values.size();
            ParameterValues.requireFew(combinations, text);
        }
        List<Filters> all = new ArrayList<>();
        for (String band : bands) {
            for (String confirm : confirms) {
                for (String hold : holds) {
                    for (String stop : stops) {
                        all.add(new Filters(
                                Double.parseDouble(band),
                                Integer.parseInt(confirm),
                                Integer.parseInt(hold),
                                Double.parseDouble(stop),
                                written("band", band)
                                        + written("confirm", confirm)
                                        + written("hold", hold)
                                        + written("stop", stop)));
                    }
                }
            }
        }
        return all;
    }

    private String written(String name, String value) {
        return given.containsKey(name) ? ":" + name + "=" + value : "";
    }

    private List<String> bands() {
        return shares("band", "a band cannot be negative; it reaches as far below zero as above");
    }

    private List<String> stops() {
        List<String> stops = shares("stop", "a stop cannot be negative; write the size of the loss, like 0.1 or 10%");
        for (String stop : stops) {
            double share = Double.parseDouble(stop);
            if (share > 1) {
                throw bad("stop must be at most 1, not " + stop + "; write 0.1 or 10%");
            } else if (share <= Levels.DEAD_BAND && given.containsKey("stop")) {
                throw bad(
                        "a stop of 0 would close every position at once; to compare with no stop, also list the rule without one");
            }
        }
        return stops;
    }

    /** The values of a filter that is a share of the price, as decimals. */
    private List<String> shares(String name, String ifNegative) {
        String value = given.getOrDefault(name, "0");
        if (value.startsWith("-") || value.contains(",-")) {
            throw bad(ifNegative);
        }
        List<String> shares =
                ParameterValues.of(value.contains("%") || value.contains("bp") ? inDecimals(name, value) : value, text);
        for (String share : shares) {
            if (!share.matches("(\\d{1,9}\\.?\\d*|\\.\\d+)(e-\\d{1,2})?")) {
                throw bad(name + " must be a share of the price, like 0.01 or 1%, not '" + share + "'");
            }
        }
        return shares;
    }

    private String inDecimals(String name, String value) {
        // Spaces keep the dots of a range from being read as a decimal point.
        return SHARE.matcher(value.replace("..", " .. "))
                .replaceAll(share -> {
                    BigDecimal number = new BigDecimal(share.group(1));
                    if (share.group(2) == null && number.signum() != 0) {
                        throw bad("give every " + name + " its unit, as in 0.5%,1%, or none");
                    }
                    return number.movePointLeft("%".equals(share.group(2)) ? 2 : 4)
                            .stripTrailingZeros()
                            .toPlainString();
                })
                .replaceAll(" *\\.\\. *", "..");
    }

    private List<String> counts(String name) {
        List<String> counts = ParameterValues.of(given.getOrDefault(name, "1"), text);
        for (String count : counts) {
            if (!count.matches("\\d{1,9}") || Integer.parseInt(count) < 1) {
                throw bad(name + " must be a whole number of bars from 1 to 999999999, not '" + count + "'");
            }
        }
        return counts;
    }

    private BadInputException bad(String cause) {
        return new BadInputException("rule '" + text + "': " + cause);
    }
}
