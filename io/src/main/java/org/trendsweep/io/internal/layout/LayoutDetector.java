package org.trendsweep.io.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.BadInputException;

/** Puts a layout together: frame, header, date and number spellings, and then the feeds. */
final class LayoutDetector {
    private static final int SAMPLE_ROWS = 400;
    private static final int SAMPLE_CELLS = 60_000;

    private final Table table;
    private final InputOptions options;
    private final Optional<String> riskFreeColumn;
    private final boolean rates;
    private final Frame frame;
    private final Header header;
    private final List<String> remarks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    LayoutDetector(Table table, InputOptions options, Optional<String> riskFreeColumn, boolean rates)
            throws IOException {
        this.table = table;
        this.options = options;
        this.riskFreeColumn = riskFreeColumn;
        this.rates = rates;
        List<Row> rows = new ArrayList<>();
        table.scan(row -> rows.add(row.copy())
                && rows.size() < SAMPLE_ROWS
                && (rows.size() < 24 || rows.size() * row.size() < SAMPLE_CELLS));
        frame = Frame.of(rows, options);
        int[] widths = frame.data.stream().mapToInt(Row::size).sorted().toArray();
        header = new Header(frame, widths[widths.length / 2]);
    }

    Layout layout() throws IOException {
        int dates = frame.dateColumn;
        if (dates < 0 && (rates || options.get(InputOption.PERIODS_PER_YEAR).isEmpty())) {
            throw new BadInputException("no column holds dates; name it with --date-column"
                    + (rates ? "" : ", or give --periods-per-year to take the rows in their order"));
        }
        requireOneCalendar();
        DateSpelling dateSpelling = dates < 0 ? DateSpelling.YMD : dateSpelling();
        int time = timeColumn();
        List<Row> dated = frame.data.stream()
                .filter(row -> dates < 0 || dateSpelling.read(row, dates) != DateSpelling.INVALID)
                .toList();
        List<Row> data = dated.isEmpty() ? frame.data : dated;
        int asset = assetColumn(data, time);
        List<Integer> candidates = IntStream.range(0, header.names.size())
                .filter(column -> column != dates && column != time && column != asset)
                .boxed()
                .toList();
        Optional<NumberSpelling> shown = options.get(InputOption.DECIMAL)
                .map(mark -> NumberSpelling.valueOf(mark.toUpperCase(Locale.ROOT)))
                .or(() -> shownSpelling(data, candidates));
        Probe probe = new Probe(data, shown.orElse(NumberSpelling.POINT));
        List<Feed> feeds = new FeedFinder(
                        header,
                        probe,
                        candidates,
                        asset >= 0,
                        new Units(header, probe, frame.titles, options),
                        options,
                        warnings)
                .feeds(riskFreeColumn, rates);
        NumberSpelling numbers = shown.orElseGet(() -> unsettledSpelling(data, feeds));
        if (numbers == NumberSpelling.COMMA) {
            remarks.add("decimal comma");
        }
        int width = header.row.isEmpty()
                ? header.names.size()
                : Math.max(header.names.size(), frame.above.get(0).size());
        return new Layout(
                frame.data.get(0).line(),
                header.row,
                width,
                dates,
                dates < 0 ? "" : dateLabel(),
                time,
                asset,
                dateSpelling,
                numbers,
                feeds,
                describe(feeds, asset),
                List.copyOf(warnings));
    }

    private String dateLabel() {
        return frame.above.stream()
                .limit(3)
                .map(row -> row.text(frame.dateColumn))
                .filter(name -> Vocabulary.DATE.contains(Vocabulary.key(name)))
                .findFirst()
                .orElse(header.label(frame.dateColumn));
    }

    /** Tables side by side, each with its own dates, would be paired with the wrong ones. */
    private void requireOneCalendar() {
        int dates = frame.dateColumn;
        for (int column = 0; dates >= 0 && column < header.names.size(); column++) {
            int other = column;
            String key = header.fields.get(column).replaceAll("\\d+$", "");
            if (column != dates
                    && Vocabulary.DATE.contains(key)
                    && key.equals(Vocabulary.key(header.names.get(dates)).replaceAll("\\d+$", ""))
                    && options.get(InputOption.PRICE_COLUMN).isEmpty()
                    && frame.data.stream()
                            .anyMatch(row ->
                                    !row.text(other).equals(row.text(dates)) && !NumberSpelling.isNumber(row, other))) {
                throw new BadInputException(
                        "columns " + (dates + 1) + " and " + (column + 1)
                                + " hold different dates; read one table at a time, with --date-column and --price-column as numbers");
            }
        }
    }

    DateSpelling dateSpelling() throws IOException {
        List<String> texts = frame.data.stream()
                .limit(30)
                .map(row -> row.text(frame.dateColumn))
                .filter(text -> !text.isEmpty())
                .toList();
        String first = texts.isEmpty() ? "" : texts.get(0);
        if (DateText.isNumeral(first)) {
            return numeralSpelling(first, texts);
        }
        if (new DateText(first).lacksCentury()) {
            remarks.add("two-digit years in the last hundred");
        }
        if (frame.data.stream()
                        .noneMatch(row -> DateSpelling.YMD.read(row, frame.dateColumn) == DateSpelling.INVALID
                                || row.text(frame.dateColumn).length() < 10)
                && first.matches("\\d{4}.*")) {
            return DateSpelling.YMD;
        }
        Optional<String> order = options.get(InputOption.DATE_ORDER);
        if (order.isEmpty() && texts.stream().noneMatch(text -> new DateText(text).dependsOnOrder())) {
            return DateSpelling.YMD;
        }
        DateSpelling spelling = order.isPresent()
                ? DateSpelling.valueOf(order.get().toUpperCase(Locale.ROOT))
                : DateOrder.of(table, frame.data.get(0).line(), frame.dateColumn);
        remarks.add(
                (spelling == DateSpelling.DMY ? "day" : spelling == DateSpelling.MDY ? "month" : "year") + " first");
        return spelling;
    }

    private DateSpelling numeralSpelling(String first, List<String> texts) {
        if (first.matches("\\d{4}[.,]\\d\\d?") && texts.stream().anyMatch(text -> text.matches(".*[.,]\\d*[1-9]"))) {
            return DateSpelling.YEAR_DOT_MONTH;
        } else if (!first.matches("\\d{5}([.,]\\d*)?")) {
            return DateSpelling.YMD;
        } else if (texts.stream().filter(DateText::isNumeral).allMatch(text -> text.matches("(18|19|20)\\d\\d[1-4]"))) {
            return DateSpelling.YEAR_QUARTER;
        }
        remarks.add("dates as spreadsheet day numbers");
        return DateSpelling.SERIAL;
    }

    private int timeColumn() {
        int column = header.find(Vocabulary.TIME);
        if (column < 0
                && frame.dateColumn >= 0
                && frame.data.get(0).text(frame.dateColumn + 1).contains(":")) {
            column = frame.dateColumn + 1;
        }
        boolean usable = column >= 0
                && frame.dateColumn >= 0
                && !frame.data.get(0).text(frame.dateColumn).contains(":")
                && DateSpelling.timeOfDay(frame.data.get(0).text(column)) != DateSpelling.INVALID;
        return usable ? column : -1;
    }

    private int assetColumn(List<Row> data, int time) {
        Optional<String> named = options.get(InputOption.ASSET_COLUMN);
        if (named.isPresent()) {
            return header.named("--asset-column", named.get());
        }
        Probe probe = new Probe(data, NumberSpelling.POINT);
        boolean datesRepeat = frame.dateColumn >= 0
                && data.stream()
                                .map(row -> row.text(frame.dateColumn) + (time < 0 ? "" : row.text(time)))
                                .distinct()
                                .count()
                        <= data.size() / 2;
        for (String name : Vocabulary.ASSET) {
            int column = header.fields.indexOf(name);
            // A wide table may have a ticker such as COIN, and "id" may number the rows: names are text or they repeat.
            if (column >= 0
                    && probe.isIdentifier(column, datesRepeat || name.equals("permno"))
                    && !(name.equals("series") && !datesRepeat)) {
                return column;
            }
        }
        List<Integer> texts = IntStream.range(0, header.names.size())
                .filter(column -> column != frame.dateColumn
                        && column != time
                        && probe.isText(column)
                        && probe.isIdentifier(column, datesRepeat))
                .boxed()
                .toList();
        return texts.size() == 1 && (datesRepeat || header.row.isEmpty()) ? texts.get(0) : -1;
    }

    /** By a vote, so that one cell with the wrong mark is an error at its own line. */
    private static Optional<NumberSpelling> shownSpelling(List<Row> data, List<Integer> columns) {
        int points = 0;
        int commas = 0;
        for (int at = 0; at < data.size() && points + commas < 50; at++) {
            for (int column : columns.subList(0, Math.min(columns.size(), 500))) {
                NumberSpelling shown = NumberSpelling.shownBy(data.get(at), column);
                points += shown == NumberSpelling.POINT ? 1 : 0;
                commas += shown == NumberSpelling.COMMA ? 1 : 0;
            }
        }
        return points + commas == 0
                ? Optional.empty()
                : Optional.of(commas > points ? NumberSpelling.COMMA : NumberSpelling.POINT);
    }

    private NumberSpelling unsettledSpelling(List<Row> data, List<Feed> feeds) {
        for (Row row : data) {
            for (Feed feed : feeds) {
                String text = row.isTyped(feed.value().index())
                        ? ""
                        : row.text(feed.value().index());
                if (NumberSpelling.isNumber(row, feed.value().index())
                        && (text.contains(",") || (text.contains(".") && table.suggestsDecimalComma()))) {
                    throw new BadInputException(
                            "line " + row.line() + ", column "
                                    + Words.quote(feed.value().label()) + ": " + Words.quote(text)
                                    + " could have a decimal mark or a thousands mark; give --decimal point or --decimal comma");
                }
            }
        }
        return NumberSpelling.UNSETTLED;
    }

    private String describe(List<Feed> feeds, int asset) {
        Feed feed = feeds.get(0);
        List<String> parts = new ArrayList<>();
        parts.add(frame.dateColumn < 0 ? "rows in order, with no dates" : "dates from " + Words.quote(dateLabel()));
        if (asset >= 0) {
            parts.add("assets from " + Words.quote(header.label(asset)));
        }
        parts.add(feed.kind().text() + "s" + (feed.value().divisor() == 1 ? "" : " in percent") + " from "
                + (feeds.size() == 1
                        ? Words.quote(feed.value().label())
                        : feeds.size() + " columns"
                                + (feed.name().equals(feed.value().label())
                                        ? ""
                                        : " like " + Words.quote(feed.value().label()))));
        feed.columns().forEach((field, column) -> {
            if (field != Field.VALUE) {
                parts.add(field.name()
                                .toLowerCase(Locale.ROOT)
                                .replace("risk_free", "risk-free rate")
                                .replace('_', ' ') + "s from " + Words.quote(column.label()));
            }
        });
        parts.addAll(remarks);
        return table.format() + ": " + String.join(", ", parts);
    }
}
