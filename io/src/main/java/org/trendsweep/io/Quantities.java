package org.trendsweep.io;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.sweep.BadInputException;

/** Reads rates and dates as users write them in options. */
public final class Quantities {
    private static final Pattern RATE =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?) ?(%|bps?)?");
    private static final Pattern PERIOD = Pattern.compile("(\\d{4})(?:-(\\d{1,2})(?:-(\\d{1,2}))?)?");

    private Quantities() {}

    /** {@code 0.0025}, {@code 0.25%} or {@code 25bp} as a decimal; empty for any other text. */
    public static OptionalDouble rate(String text) {
        Matcher match = RATE.matcher(text.strip());
        if (!match.matches()) {
            return OptionalDouble.empty();
        }
        int places = match.group(2) == null ? 0 : match.group(2).equals("%") ? 2 : 4;
        return OptionalDouble.of(
                new BigDecimal(match.group(1)).movePointLeft(places).doubleValue());
    }

    /** The first day of a year, month or day such as {@code 1990-06}, as the start of a study. */
    public static LocalDate firstDay(String text) {
        return day(mention("from"), text, false);
    }

    /** The last day of a year, month or day, as {@link InputOption#TO} takes it. */
    public static LocalDate lastDay(String text) {
        return day(mention(InputOption.TO), text, true);
    }

    private static LocalDate day(String option, String text, boolean last) {
        Matcher match = PERIOD.matcher(text.strip());
        try {
            if (match.matches()) {
                YearMonth month = YearMonth.of(
                        Integer.parseInt(match.group(1)),
                        match.group(2) != null ? Integer.parseInt(match.group(2)) : last ? 12 : 1);
                return month.atDay(
                        match.group(3) != null ? Integer.parseInt(match.group(3)) : last ? month.lengthOfMonth() : 1);
            }
        } catch (DateTimeException e) {
            throw new BadInputException(option + ": there is no such date as " + text);
        }
        throw new BadInputException(
                option + ": cannot read '" + text + "'; write a year, month or day, like 1990, 1990-06 or 1990-06-29");
    }
}
