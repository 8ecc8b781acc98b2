package org.trendsweep.io.internal.table;

import static org.trendsweep.sweep.internal.Mentions.mention;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.IntPredicate;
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

    private Sheets() {}

    /** The index of the sheet that the user named, or else of the first that holds data. */
    static int choose(List<String> names, InputOptions options, IntPredicate holdsData) {
        String name = options.get(InputOption.SHEET).orElse(null);
        if (name == null) {
            return IntStream.range(0, names.size())
                    .filter(holdsData)
                    .findFirst()
                    .orElse(0);
        }
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(sheet -> names.get(sheet).equalsIgnoreCase(name)),
                        IntStream.range(0, names.size()).filter(sheet -> name.equals(Integer.toString(sheet + 1))))
                .findFirst()
                .orElseThrow(() -> new BadInputException(mention(InputOption.SHEET) + ": there is no sheet "
                        + Words.quote(name) + "; there are " + Words.list(names, 20)));
    }

    /** Whether at least two of these rows have two cells with digits. */
    static boolean holdData(Stream<Row> rows) {
        return rows.limit(SEARCHED_ROWS)
                        .filter(row -> row.texts().stream()
                                        .filter(cell -> cell.matches("(?s).*\\d.*"))
                                        .count()
                                >= 2)
                        .count()
                >= 2;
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
