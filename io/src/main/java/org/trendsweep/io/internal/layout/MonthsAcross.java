package org.trendsweep.io.internal.layout;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.table.MappedTable;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;

/**
 * Unfolds a row for each year with a column for each month or quarter, as funds publish their returns. A column of
 * totals is left out.
 *
 * @param name the column that names the asset, or -1
 */
record MonthsAcross(int headerLine, int year, int name, int first, int periods) {
    /** January is at most this far from the left. */
    private static final int SEARCHED = 6;

    /** Empty unless the row at {@code header} names all of a year's periods in order. */
    static Optional<Table> unfolded(TableHead head, int header) {
        Row names = head.rows().get(header);
        Row below = head.rows().get(header + 1);
        for (int first = 1; first < Math.min(names.size(), SEARCHED); first++) {
            int periods = periods(names, first);
            int year = periods == 0
                    ? -1
                    : IntStream.range(0, first)
                            .filter(cell -> Vocabulary.year(below.text(cell)) > 0)
                            .findFirst()
                            .orElse(-1);
            if (year >= 0) {
                int name = IntStream.range(0, first)
                        .filter(cell -> cell != year && !below.isEmpty(cell) && !NumberSpelling.isNumber(below, cell))
                        .findFirst()
                        .orElse(-1);
                return Optional.of(new MappedTable(
                        head.table(),
                        "a row a year",
                        periods,
                        new MonthsAcross(names.line(), year, name, first, periods)::unfold));
            }
        }
        return Optional.empty();
    }

    /** 12, 4, or 0 if no year's periods start at this cell. Bare numbers count only beside the word for year. */
    private static int periods(Row names, int first) {
        IntFunction<String> key = period -> Vocabulary.key(names.text(first + period - 1));
        boolean numbered = Vocabulary.YEAR.contains(Vocabulary.key(names.text(first - 1)));
        if (IntStream.rangeClosed(1, 12)
                .allMatch(month -> Vocabulary.month(key.apply(month)) == month
                        || key.apply(month)
                                .matches((numbered ? "m?0?" + month + "月?" : "m0?" + month + "|" + month + "月")))) {
            return 12;
        }
        return IntStream.rangeClosed(1, 4)
                        .allMatch(quarter -> key.apply(quarter).matches("(q|qtr)" + quarter + "|" + quarter + "q"))
                ? 4
                : 0;
    }

    private boolean unfold(Row in, Row out, Predicate<Row> visitor) {
        int number = Vocabulary.year(in.text(year));
        if (in.line() < headerLine) {
            return visitor.test(in);
        } else if (in.line() == headerLine || periods(in, first) > 0) {
            return visitor.test(
                    Row.of(in.line(), name < 0 ? List.of("date", "value") : List.of("date", "value", "asset")));
        } else if (number == 0) {
            // A footer, or a row of averages.
            return visitor.test(row(in, in.text(year), first, out));
        }
        for (int period = 0; period < periods; period++) {
            if (!in.isEmpty(first + period)
                    && !visitor.test(row(
                            in,
                            YearMonth.of(number, (period + 1) * 12 / periods)
                                    .atEndOfMonth()
                                    .toString(),
                            first + period,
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
