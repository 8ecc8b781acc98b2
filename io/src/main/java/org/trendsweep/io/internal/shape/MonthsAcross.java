package org.trendsweep.io.internal.shape;

import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.table.MappedTable;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.BadInputException;

/**
 * Unfolds a row for each year with a column for each month or quarter, as funds publish their returns. A column of
 * totals is left out.
 *
 * @param name the column that names the asset, or -1
 * @param months the column of each month, from 1; a quarter stands under its last month
 */
record MonthsAcross(int headerLine, int year, int name, Map<Integer, Integer> months) {
    /** A wider table is not searched. */
    private static final int MOST_COLUMNS = 32;

    /** A header must name at least this many months, since a few such names could be tickers. */
    private static final int LEAST_MONTHS = 6;

    private static final Pattern NUMBERED = Pattern.compile("(m?)0?([1-9]|1[0-2])(月?)");
    private static final Pattern QUARTER = Pattern.compile("(?:q|qtr)([1-4])|([1-4])q");

    /**
     * The table with a row for each month or quarter. Empty unless the row at {@code header} names months or quarters,
     * and a row soon after it holds a year.
     */
    static Optional<Table> unfolded(TableHead head, int header) {
        Row names = head.rows().get(header);
        Map<Integer, Integer> months = months(names);
        if (months.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> others = IntStream.range(0, names.size())
                .filter(cell -> !months.containsValue(cell))
                .boxed()
                .toList();
        for (Row below : head.below(header)) {
            Optional<Integer> year = others.stream()
                    .filter(cell -> Vocabulary.year(below.text(cell)) > 0)
                    .min(Comparator.comparing(cell -> !namesYear(names, cell)));
            if (year.isPresent()) {
                requireCalendarYears(months);
                int name = others.stream()
                        .filter(cell -> cell < Collections.min(months.values())
                                && !below.isEmpty(cell)
                                && !NumberSpelling.isNumber(below, cell)
                                && Vocabulary.year(below.text(cell)) == 0)
                        .findFirst()
                        .orElse(-1);
                return Optional.of(new MappedTable(
                        head.table(),
                        "a row a year",
                        months.size(),
                        new MonthsAcross(names.line(), year.get(), name, months)::unfold));
            }
        }
        return Optional.empty();
    }

    private static boolean namesYear(Row names, int cell) {
        return Vocabulary.YEAR.contains(Vocabulary.key(names.text(cell)));
    }

    /**
     * The column of each month that the row names, or empty if it is no header of months or quarters. Bare numbers
     * count as months only beside a column named as the year.
     */
    private static Map<Integer, Integer> months(Row names) {
        Map<Integer, Integer> months = new TreeMap<>();
        Map<Integer, Integer> quarters = new TreeMap<>();
        int width = names.width() > MOST_COLUMNS ? 0 : names.width();
        boolean bare = IntStream.range(0, width).anyMatch(cell -> namesYear(names, cell));
        for (int cell = 0; cell < width; cell++) {
            String key = Vocabulary.key(names.text(cell));
            Matcher number = NUMBERED.matcher(key);
            Matcher quarter = QUARTER.matcher(key);
            if (Vocabulary.month(key) > 0) {
                months.putIfAbsent(Vocabulary.month(key), cell);
            } else if (number.matches() && (bare || !(number.group(1) + number.group(3)).isEmpty())) {
                months.putIfAbsent(Integer.parseInt(number.group(2)), cell);
            } else if (quarter.matches()) {
                quarters.putIfAbsent(3 * Integer.parseInt(quarter.group(quarter.group(1) == null ? 2 : 1)), cell);
            }
        }
        boolean dated = IntStream.range(0, width)
                .anyMatch(cell -> Vocabulary.key(names.text(cell)).matches("date|month|quarter"));
        return dated && bare
                ? Map.of()
                : months.size() >= LEAST_MONTHS ? months : quarters.size() == 4 ? quarters : Map.of();
    }

    private static void requireCalendarYears(Map<Integer, Integer> months) {
        List<Integer> order = months.keySet().stream()
                .sorted(Comparator.comparing(months::get))
                .toList();
        if (order.size() == 12
                && order.get(0) != 1
                && IntStream.range(1, 12).allMatch(at -> order.get(at) == order.get(at - 1) % 12 + 1)) {
            throw new BadInputException(
                    "its months run through a fiscal year, whose number does not say which calendar year each is in; write it with a row for each month");
        }
    }

    private boolean unfold(Row in, Row out, Predicate<Row> visitor) {
        int number = Vocabulary.year(in.text(year));
        if (in.line() < headerLine) {
            return visitor.test(in);
        } else if (in.line() == headerLine || (number == 0 && months(in).equals(months))) {
            return visitor.test(
                    Row.of(in.line(), name < 0 ? List.of("date", "value") : List.of("date", "value", "asset")));
        } else if (number == 0) {
            // A footer, or a row of averages.
            return visitor.test(row(in, in.text(year), Collections.min(months.values()), out));
        }
        for (Map.Entry<Integer, Integer> month : months.entrySet()) {
            if (!in.isEmpty(month.getValue())
                    && !visitor.test(row(
                            in,
                            YearMonth.of(number, month.getKey()).atEndOfMonth().toString(),
                            month.getValue(),
                            out))) {
                return false;
            }
        }
        return true;
    }

    private Row row(Row in, String date, int cell, Row out) {
        out.start(in.line());
        out.add(date);
        out.add(in, cell);
        if (name >= 0) {
            out.add(in, name);
        }
        return out;
    }
}
