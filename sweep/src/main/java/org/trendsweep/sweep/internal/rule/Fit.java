package org.trendsweep.sweep.internal.rule;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Rule;

/**
 * The data on which some weights were fitted. A file of weights has this as its column's heading, which a spreadsheet keeps.
 *
 * @param frequency the name of the kind of bars
 */
public record Fit(String frequency, LocalDate first, LocalDate last) implements Serializable {
    private static final Pattern HEADING = Pattern.compile("fitted on (\\S+) bars from (\\S+) to (\\S+)");

    /** Empty for any other heading. */
    public static Optional<Fit> parse(String heading) {
        Matcher match = HEADING.matcher(heading.toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", " "));
        try {
            return match.find()
                    ? Optional.of(
                            new Fit(match.group(1), LocalDate.parse(match.group(2)), LocalDate.parse(match.group(3))))
                    : Optional.empty();
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    "the heading of fitted weights needs dates like 1999-12-31, not '" + e.getParsedString() + "'");
        }
    }

    public String heading() {
        return "fitted on " + frequency + " bars from " + first + " to " + last;
    }

    /** The fits behind a rule, or behind any of its members. */
    public static Stream<Fit> behind(Rule filtered) {
        Rule rule = Filters.baseOf(filtered);
        if (rule instanceof Blend blend) {
            return blend.members().stream().flatMap(member -> behind(member.rule()));
        } else if (rule instanceof FixedLookback fixed) {
            return behind(fixed.strategy().rule());
        }
        return rule instanceof GivenWeights given ? given.fits().stream() : Stream.empty();
    }
}
