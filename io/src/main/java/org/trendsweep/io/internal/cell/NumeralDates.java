package org.trendsweep.io.internal.cell;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Finds the spelling of dates that are bare numbers, such as Unix times or a spreadsheet's day numbers. One cell is
 * ambiguous, so all of a column's first rows are used.
 */
public final class NumeralDates {
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,19}([.,]\\d*)?");

    /** September 2001, in milliseconds. Later Unix times have as many digits as today's, so their length tells their unit. */
    private static final long MODERN = 1_000_000_000_000L;

    /**
     * The distinct short numbers that must all be valid as YYMMDD to be read that way. As many of a spreadsheet's day
     * numbers would soon give an invalid date, such as a 32nd.
     */
    private static final int ENOUGH = 20;

    private final List<String> texts;
    private final List<String> remarks;

    private NumeralDates(List<String> texts, List<String> remarks) {
        this.texts = texts;
        this.remarks = remarks;
    }

    public static boolean isNumeral(String text) {
        return WHOLE.matcher(text).matches();
    }

    /** Takes a column's cells, of which the first is a numeral, and adds to the remarks what the user should be told. */
    public static DateSpelling of(List<String> cells, Table table, InputOptions options, List<String> remarks) {
        return new NumeralDates(
                        cells.stream()
                                .filter(NumeralDates::isNumeral)
                                .distinct()
                                .toList(),
                        remarks)
                .spelling(table, options);
    }

    private DateSpelling spelling(Table table, InputOptions options) {
        String first = texts.get(0);
        List<String> early = texts.subList(0, Math.min(30, texts.size()));
        if (first.matches("\\d{4}[.,]\\d\\d?") && early.stream().anyMatch(text -> text.matches(".*[.,]\\d*[1-9]"))) {
            return DateSpelling.YEAR_DOT_MONTH;
        } else if (early.stream().allMatch(text -> text.matches("(18|19|20)\\d\\d[1-4]"))) {
            return DateSpelling.YEAR_QUARTER;
        } else if (2
                                * texts.stream()
                                        .filter(text -> text.startsWith("-") || digits(text) >= 9)
                                        .count()
                        > texts.size()
                || (texts.size() > 3 && texts.stream().allMatch(NumeralDates::isOnTheHalfHour))) {
            return unix();
        } else if (areSixDigits(first)) {
            return sixDigits(options);
        } else if (digits(first) != 5) {
            return DateSpelling.YMD;
        }
        remarks.add("dates as spreadsheet day numbers" + (table.countsDaysFrom1904() ? " from 1904" : ""));
        return table.countsDaysFrom1904() ? DateSpelling.SERIAL_1904 : DateSpelling.SERIAL;
    }

    /**
     * Whether the number is a multiple of 1,800. That marks a Unix time near 1970, which has too few digits to be known
     * by its length.
     */
    public static boolean isOnTheHalfHour(String text) {
        return text.matches("-?\\d{1,18}") && Long.parseLong(text) % 1800 == 0;
    }

    private static int digits(String text) {
        return text.split("[.,]", -1)[0].length();
    }

    private long valid(DateSpelling spelling) {
        return texts.stream()
                .filter(text -> spelling.read(text) != DateSpelling.INVALID)
                .count();
    }

    private boolean areSixDigits(String first) {
        if (digits(first) < 6) {
            return texts.size() >= ENOUGH
                    && valid(DateSpelling.YYMMDD) == texts.size()
                    && texts.stream().anyMatch(text -> digits(text) != 4);
        }
        long months = texts.stream()
                .filter(text -> text.matches("((1[6-9]|2[01])\\d\\d(0[1-9]|1[0-2])|\\d{4})([.,]0*)?"))
                .count();
        return digits(first) == 6 && DateSpelling.SIX_DIGITS.stream().anyMatch(order -> valid(order) > months);
    }

    private DateSpelling sixDigits(InputOptions options) {
        DateSpelling spelling = options.get(InputOption.DATE_ORDER)
                .map(order ->
                        DateSpelling.SIX_DIGITS.get(List.of("ymd", "dmy", "mdy").indexOf(order)))
                .orElseGet(this::evenestOrder);
        remarks.add("dates as " + spelling.name().toLowerCase(Locale.ROOT) + ", in the last hundred years");
        return spelling;
    }

    /**
     * The order of day, month and year that gives the smallest steps between rows. In a wrong order, dates jump by
     * months or years.
     */
    private DateSpelling evenestOrder() {
        long most =
                DateSpelling.SIX_DIGITS.stream().mapToLong(this::valid).max().orElseThrow();
        List<DateSpelling> orders = DateSpelling.SIX_DIGITS.stream()
                .filter(order -> valid(order) == most)
                .sorted(Comparator.comparingLong(this::distance))
                .toList();
        if (orders.size() > 1 && 2 * distance(orders.get(0)) >= distance(orders.get(1))) {
            throw new BadInputException("dates such as " + Words.quote(texts.get(0))
                    + " could have the day, the month or the year first; give " + mention(InputOption.DATE_ORDER)
                    + " ymd, dmy or mdy");
        }
        return orders.get(0);
    }

    private long[] times(DateSpelling spelling) {
        return texts.stream()
                .mapToLong(spelling::read)
                .filter(time -> time != DateSpelling.INVALID)
                .toArray();
    }

    private long distance(DateSpelling spelling) {
        long[] times = times(spelling);
        return IntStream.range(1, times.length)
                .mapToLong(row -> Math.abs(times[row] - times[row - 1]))
                .sum();
    }

    private DateSpelling unix() {
        long stamps = texts.stream()
                .filter(text ->
                        text.matches("(19|20)\\d{10}(\\d\\d)?") && DateSpelling.YMD.read(text) != DateSpelling.INVALID)
                .count();
        long[] bySize = times(DateSpelling.YMD);
        // Each cell's length tells its unit only if all times are modern. If the newest come first, earlier times may
        // follow the first rows.
        boolean modern = bySize.length == texts.size()
                && bySize[0] <= bySize[bySize.length - 1]
                && Arrays.stream(bySize).allMatch(time -> time >= MODERN)
                && texts.stream().allMatch(text -> digits(text) % 3 == 1);
        if (2 * stamps > texts.size() || modern) {
            return DateSpelling.YMD;
        }
        double largest = texts.stream()
                .mapToDouble(text -> Math.abs(Double.parseDouble(text.replace(',', '.'))))
                .max()
                .orElseThrow();
        int unit = 0;
        // Bars are never more than a year apart, which tells the unit of times near 1970.
        while (unit + 1 < DateSpelling.UNIX.size()
                && (1000 * largest / Math.pow(1000, unit) >= DateSpelling.UNIX_RANGE
                        || (texts.size() > 2
                                && distance(DateSpelling.UNIX.get(unit)) > 500 * Times.DAY * (texts.size() - 1)))) {
            unit++;
        }
        remarks.add("dates as Unix " + DateSpelling.UNIX.get(unit).name().toLowerCase(Locale.ROOT));
        return DateSpelling.UNIX.get(unit);
    }
}
