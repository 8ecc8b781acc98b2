package org.trendsweep.io.internal.table;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** What the readers of .xlsx and .xls share: which sheet to read, and how a number's format makes it a cell. */
final class Sheets {
    /** Colours, conditions, quoted text and escapes in a number format, whose letters are not date codes. */
    private static final Pattern LITERALS = Pattern.compile("\\[[^]]*]|\"[^\"]*\"|[\\\\_*].");

    /** The rows that tell whether a sheet holds data. */
    static final int SEARCHED_ROWS = 200;

    /** More than a table of contents is likely to have. */
    private static final int MANY_ROWS = 30;

    private Sheets() {}

    /** What a sheet's first rows look like, the likeliest data last. */
    enum Content {
        NO_DATA,
        /** A few rows with numbers among words, as in a table of contents. */
        SOME_NUMBERS,
        DATA
    }

    /** The index of the sheet that the user named, or else of the first that looks most like data. */
    static int choose(List<String> names, InputOptions options, IntFunction<Content> content) {
        String name = options.get(InputOption.SHEET).orElse(null);
        if (name == null) {
            int best = 0;
            Content likeliest = Content.NO_DATA;
            for (int sheet = 0; sheet < names.size() && likeliest != Content.DATA; sheet++) {
                Content own = content.apply(sheet);
                if (own.compareTo(likeliest) > 0) {
                    best = sheet;
                    likeliest = own;
                }
            }
            return best;
        }
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(sheet -> names.get(sheet).equalsIgnoreCase(name)),
                        IntStream.range(0, names.size()).filter(sheet -> name.equals(Integer.toString(sheet + 1))))
                .findFirst()
                .orElseThrow(() -> new BadInputException(mention(InputOption.SHEET) + ": there is no sheet "
                        + Words.quote(name) + "; there are " + Words.list(names, 20)));
    }

    /** A row of data has two cells with digits. A sheet of data has many of those, or else is mostly numbers. */
    static Content contentOf(Stream<Row> sheet) {
        int rows = 0;
        int withDigits = 0;
        int mostlyNumbers = 0;
        int withANumber = 0;
        for (Row row : sheet.limit(SEARCHED_ROWS).filter(row -> row.width() > 0).toList()) {
            List<String> cells =
                    row.texts().stream().filter(cell -> !cell.isEmpty()).toList();
            long digits =
                    cells.stream().filter(cell -> cell.matches("(?s).*\\d.*")).count();
            long numbers = cells.stream()
                    .filter(cell -> cell.matches("[-+\\d.,%/: T]+"))
                    .count();
            rows++;
            withDigits += digits >= 2 ? 1 : 0;
            withANumber += digits >= 2 && numbers > 0 ? 1 : 0;
            mostlyNumbers += digits >= 2 && 2 * numbers >= cells.size() ? 1 : 0;
        }
        return withANumber >= MANY_ROWS || (mostlyNumbers >= 2 && 2 * mostlyNumbers >= rows)
                ? Content.DATA
                : withDigits >= 2 ? Content.SOME_NUMBERS : Content.NO_DATA;
    }

    static String format(String sheet, int sheets) {
        return "sheet " + Words.quote(sheet)
                + (sheets > 1 ? " of " + sheets + " (see " + mention(InputOption.SHEET) + ")" : "");
    }

    /** Adds a number as a date, a time, a percent or itself, as its format's id and text say. */
    static void add(Row row, double number, int id, @Nullable String format, boolean from1904) {
        String codes = format == null || id == 0 ? "" : LITERALS.matcher(format).replaceAll("");
        boolean date = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || codes.matches("(?i).*[ymdh].*");
        if (date && number >= 0 && number < 1) {
            row.add(LocalTime.MIDNIGHT.plusSeconds(Math.round(number * 86_400)).toString());
        } else if (date && Math.abs(number) < 3e6) {
            // Serial times are a hair off whole seconds. Excel counts a 29 February 1900 that never was.
            LocalDate epoch =
                    from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, number > 0 && number < 61 ? 31 : 30);
            row.add(epoch.atStartOfDay()
                    .plusSeconds(Math.round(number * 86_400))
                    .toString());
        } else if (Double.isFinite(number) && (id == 9 || id == 10 || codes.contains("%"))) {
            // As the user sees it, so that a header or an option that says percent does not divide it again.
            row.add(BigDecimal.valueOf(number).movePointRight(2).toPlainString() + "%");
        } else {
            row.add(number);
        }
    }

    /** A sheet stores no cell after a row's last value, which is no sign of a file cut short. Returns the row's size. */
    static int pad(Row row, int widest) {
        while (row.size() < widest) {
            row.add(Double.NaN);
        }
        return row.size();
    }
}
