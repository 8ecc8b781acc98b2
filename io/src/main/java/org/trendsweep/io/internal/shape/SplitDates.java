package org.trendsweep.io.internal.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.cell.DateSpelling;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.table.MappedTable;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.internal.support.Times;

/** Joins a date that is split over columns, such as Year, Month and Day. The other columns keep their places. */
record SplitDates(int headerLine, int year, int month, boolean quarters, int day, int hour, int minute) {
    private static final List<String> MONTH =
            List.of("month", "mon", "mo", "mm", "monat", "mois", "mes", "月", "月份", "месяц", "period");
    private static final List<String> QUARTER = List.of("quarter", "qtr", "quartal");
    private static final List<String> DAY = List.of("day", "dd", "dy", "dayofmonth", "tag", "jour", "dia", "日", "день");

    /** Names of date columns that may also name just one part of a date. */
    private static final Set<String> PARTS =
            Set.of("year", "yyyy", "month", "period", "quarter", "day", "time", "index", "indexlevel0");

    private static final Pattern NUMBER = Pattern.compile("(?i)[MQ]?(\\d\\d?)(\\.0+)?");
    private static final int SEARCHED = 32;

    /**
     * The table with its dates joined. Empty unless the row at {@code header} names parts of a date and no whole date,
     * or the table has no header and starts with such parts.
     */
    static Optional<Table> joined(TableHead head, int header) {
        Row names = head.rows().get(header);
        Row first = head.below(header).stream()
                .filter(row -> Outline.holdsNumber(row, -1))
                .findFirst()
                .orElse(names);
        if (header == 0 && Vocabulary.year(names.text(0)) > 0) {
            return headerless(head);
        }
        List<String> keys = IntStream.range(0, Math.min(names.size(), SEARCHED))
                .mapToObj(cell -> Vocabulary.key(names.text(cell)))
                .toList();
        int year = find(keys, Vocabulary.YEAR, cell -> Vocabulary.year(first.text(cell)) > 0);
        if (year < 0
                || TableHead.holdsDate(first)
                || keys.stream().anyMatch(key -> Vocabulary.DATE.contains(key) && !PARTS.contains(key))) {
            return Optional.empty();
        }
        IntPredicate isPart = cell -> part(first.text(cell)) >= 0;
        int month = find(keys, MONTH, isPart);
        int period = month >= 0 ? month : find(keys, QUARTER, isPart);
        if (period < 0) {
            return Optional.empty();
        }
        int day = month < 0 ? -1 : find(keys, DAY, isPart);
        int hour = day < 0 ? -1 : find(keys, List.of("hour", "hh"), isPart);
        SplitDates dates = new SplitDates(
                names.line(),
                year,
                period,
                month < 0 || first.text(period).matches("(?i)q.*"),
                day,
                hour,
                hour < 0 ? -1 : find(keys, List.of("minute", "min"), isPart));
        return Optional.of(dates.of(head));
    }

    /** The first columns are a year, a month and perhaps a day if together they make dates that only rise or only fall. */
    private static Optional<Table> headerless(TableHead head) {
        List<Row> rows = head.rows();
        boolean yearsRepeat = rows.stream().map(row -> row.text(0)).distinct().count() < rows.size();
        for (SplitDates dates :
                List.of(new SplitDates(0, 0, 1, false, -1, -1, -1), new SplitDates(0, 0, 1, false, 2, -1, -1))) {
            long[] times = rows.stream().mapToLong(dates::time).toArray();
            Set<Integer> steps = IntStream.range(1, times.length)
                    .mapToObj(row -> Long.compare(times[row], times[row - 1]))
                    .collect(Collectors.toSet());
            if (yearsRepeat
                    && steps.size() == 1
                    && !steps.contains(0)
                    && Arrays.stream(times).noneMatch(time -> time == DateSpelling.INVALID)) {
                return Optional.of(dates.of(head));
            }
        }
        return Optional.empty();
    }

    private Table of(TableHead head) {
        return new MappedTable(head.table(), "dates split over columns", 1, this::join);
    }

    private static int find(List<String> keys, List<String> wanted, IntPredicate fits) {
        return wanted.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0 && fits.test(column))
                .findFirst()
                .orElse(-1);
    }

    /** A cell such as 5, M05, Q2 or May as its number; -1 for any other. */
    private static int part(String text) {
        Matcher number = NUMBER.matcher(text);
        int month = number.matches() ? 0 : Vocabulary.month(Vocabulary.key(text));
        return number.matches() ? Integer.parseInt(number.group(1)) : month > 0 ? month : -1;
    }

    private boolean join(Row in, Row out, Predicate<Row> visitor) {
        if (in.line() < headerLine) {
            return visitor.test(in);
        }
        out.start(in.line());
        for (int cell = 0; cell < in.size(); cell++) {
            if (cell == year) {
                out.add(Vocabulary.YEAR.contains(Vocabulary.key(in.text(year))) ? "date" : date(in));
            } else if (cell == month || cell == day || cell == hour || cell == minute) {
                out.add(Double.NaN);
            } else {
                out.add(in, cell);
            }
        }
        return visitor.test(out);
    }

    private long time(Row row) {
        int period = part(row.text(month)) * (quarters ? 3 : 1);
        int number = Vocabulary.year(row.text(year));
        long date = day < 0
                ? DateSpelling.monthEnd(number, period)
                : DateSpelling.date(number, period, part(row.text(day)));
        return hour < 0
                ? date
                : DateSpelling.plus(
                        date, DateSpelling.clock(part(row.text(hour)), minute < 0 ? 0 : part(row.text(minute)), 0));
    }

    /**
     * A row's date as text. Parts that make no valid date are passed on as written, so that the parser treats them like
     * any other bad date.
     */
    private String date(Row row) {
        long time = time(row);
        if (time != DateSpelling.INVALID) {
            return Times.format(time);
        } else if (!row.isEmpty(year) && row.text(year).chars().noneMatch(Character::isDigit)) {
            return row.text(year);
        }
        return IntStream.of(year, month, day, hour, minute)
                .filter(cell -> cell >= 0 && !row.isEmpty(cell))
                .mapToObj(row::text)
                .collect(Collectors.joining(" | "));
    }
}
