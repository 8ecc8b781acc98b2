package org.trendsweep.io.internal.layout;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.DateOrder;
import org.trendsweep.io.internal.cell.DateSpelling;
import org.trendsweep.io.internal.cell.DateText;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.cell.NumeralDates;
import org.trendsweep.io.internal.cell.UtcOffsets;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.io.internal.column.Column;
import org.trendsweep.io.internal.column.ColumnFinder;
import org.trendsweep.io.internal.column.SampleRows;
import org.trendsweep.io.internal.shape.Header;
import org.trendsweep.io.internal.shape.Outline;
import org.trendsweep.io.internal.shape.TableHead;
import org.trendsweep.io.internal.shape.TableShape;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.io.internal.vendor.Vendors;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.support.Times;

/** Puts a layout together: outline, header, date and number spellings, and then each asset's columns. */
final class LayoutDetector {

    private final Table table;
    private final InputOptions options;
    private final Optional<String> riskFreeColumn;
    private final boolean rates;
    private final Outline outline;
    private final Header header;
    private final List<String> remarks = new ArrayList<>();
    private final Warnings warnings = new Warnings();

    LayoutDetector(TableHead head, Optional<String> riskFreeColumn, boolean rates) {
        table = head.table();
        InputOptions given = head.options();
        // The units of a rate from elsewhere say nothing about this table's own.
        options = given.get(InputOption.RISK_FREE).isPresent() && riskFreeColumn.isEmpty()
                ? given.without(InputOption.RISK_FREE_UNITS)
                : given;
        this.riskFreeColumn = riskFreeColumn;
        this.rates = rates;

        outline = Outline.of(head.rows(), options);
        int[] widths = outline.data.stream().mapToInt(Row::size).sorted().toArray();
        header = new Header(outline, widths[widths.length / 2]);
    }

    Layout layout() throws IOException {
        int dates = outline.dateColumn;
        if (dates < 0 && (rates || options.get(InputOption.PERIODS_PER_YEAR).isEmpty())) {
            throw new BadInputException("no column holds dates; name it with " + mention(InputOption.DATE_COLUMN)
                    + (rates
                            ? ""
                            : ", or give " + mention(InputOption.PERIODS_PER_YEAR)
                                    + " to take the rows in their order"));
        }
        requireOneCalendar();
        DateSpelling dateSpelling = dates < 0 ? DateSpelling.YMD : dateSpelling();
        int time = timeColumn();
        List<Row> dated = outline.data.stream()
                .filter(row -> dates < 0 || dateSpelling.read(row, dates) != DateSpelling.INVALID)
                .toList();
        List<Row> data = dated.isEmpty() ? outline.data : dated;
        int assetColumn = assetColumn(data, time, dateSpelling);
        List<Integer> candidates = IntStream.range(0, header.names.size())
                .filter(column -> column != dates && column != time && column != assetColumn)
                .boxed()
                .toList();
        Optional<NumberSpelling> shown = options.get(InputOption.DECIMAL)
                .map(mark -> NumberSpelling.valueOf(mark.toUpperCase(Locale.ROOT)))
                .or(() -> shownSpelling(data, candidates));
        SampleRows sample = new SampleRows(
                data,
                shown.orElse(NumberSpelling.POINT),
                dates >= 0
                        && dateSpelling.read(data.get(0), dates) > dateSpelling.read(data.get(data.size() - 1), dates),
                visitor -> scanData(dateSpelling, visitor));
        ColumnFinder finder =
                new ColumnFinder(header, sample, new Vendors(header, outline.titles), candidates, assetColumn, options);
        List<AssetColumns> assets = rates ? List.of(finder.rates(riskFreeColumn)) : finder.assets(riskFreeColumn);
        warnings.include(finder.warnings());
        NumberSpelling numbers = shown.orElseGet(() -> unsettledSpelling(data, assets));
        if (numbers == NumberSpelling.COMMA) {
            remarks.add("decimal comma");
        }
        int width = header.row.isEmpty()
                ? header.names.size()
                : Math.max(header.names.size(), outline.above.get(0).size());
        DateColumns dateColumns = new DateColumns(dates, dates < 0 ? "" : dateLabel(), time, dateSpelling);
        return new Layout(
                new TableShape(
                        outline.data.get(0).line(),
                        header.row,
                        width,
                        assets.size() == 1 && assets.get(0).kind() == ValueKind.PRICE
                                ? header.findBeside(assets.get(0).value().index(), Vocabulary.HIGH)
                                : -1),
                dateColumns,
                assetColumn,
                numbers,
                withOffsets(assets, data, dateColumns),
                describe(assets, assetColumn),
                warnings);
    }

    private void scanData(DateSpelling spelling, Predicate<Row> visitor) {
        int firstLine = outline.data.get(0).line();
        try {
            table.scan(row -> row.line() < firstLine
                    || (outline.dateColumn >= 0 && spelling.read(row, outline.dateColumn) == DateSpelling.INVALID)
                    || visitor.test(row));
        } catch (IOException e) {
            throw new BadInputException("it cannot be read: " + Words.cause(e));
        }
    }

    /** Adds the times' offsets, unless there are none or all times are midnight. */
    private List<AssetColumns> withOffsets(List<AssetColumns> assets, List<Row> data, DateColumns dates) {
        if (!dates.present() || data.stream().allMatch(row -> dates.read(row) % Times.DAY == 0)) {
            return assets;
        }
        Row first = data.get(0);
        int clock = dates.time() < 0 ? dates.date() : dates.time();
        boolean unix = NumeralDates.isNumeral(first.text(clock))
                && DateSpelling.UNIX.stream().anyMatch(unit -> unit.read(first, clock) == dates.read(first));
        if (!unix && Double.isNaN(UtcOffsets.read(first, clock))) {
            return assets;
        }
        Column offsets = new Column(clock, dateLabel(), 1, unix ? Column.Content.UTC : Column.Content.OFFSET);
        return assets.stream()
                .map(asset -> asset.with(Field.UTC_OFFSET, offsets))
                .toList();
    }

    private String dateLabel() {
        return outline.above.stream()
                .limit(3)
                .map(row -> row.text(outline.dateColumn))
                .filter(name -> Vocabulary.DATE.contains(Vocabulary.key(name)))
                .findFirst()
                .orElse(header.label(outline.dateColumn));
    }

    /** Tables side by side, each with its own dates, would be paired with the wrong ones. */
    private void requireOneCalendar() {
        int dates = outline.dateColumn;
        String key = dates < 0 || dates >= header.names.size()
                ? ""
                : Vocabulary.key(header.names.get(dates)).replaceAll("\\d+$", "");
        if (!Vocabulary.DATE.contains(key)) {
            return;
        }
        for (int column = 0; column < header.names.size(); column++) {
            int other = column;
            if (column != dates
                    && header.fields.get(column).startsWith(key)
                    && header.fields.get(column).substring(key.length()).matches("\\d*")
                    && options.get(InputOption.PRICE_COLUMN).isEmpty()
                    && outline.data.stream()
                            .anyMatch(row ->
                                    !row.text(other).equals(row.text(dates)) && !NumberSpelling.isNumber(row, other))) {
                throw new BadInputException("columns " + (dates + 1) + " and " + (column + 1)
                        + " hold different dates; read one table at a time, with " + mention(InputOption.DATE_COLUMN)
                        + " and " + mention(InputOption.PRICE_COLUMN) + " as numbers");
            }
        }
    }

    DateSpelling dateSpelling() throws IOException {
        List<String> texts = outline.data.stream()
                .limit(30)
                .map(row -> row.text(outline.dateColumn))
                .filter(text -> !text.isEmpty())
                .toList();
        String first = texts.isEmpty() ? "" : texts.get(0);
        if (NumeralDates.isNumeral(first)) {
            return NumeralDates.of(
                    outline.data.stream()
                            .map(row -> row.text(outline.dateColumn))
                            .toList(),
                    table,
                    options,
                    remarks);
        }
        // A file may begin or end before the year 100 of that count, when years had two digits.
        if (Stream.of(first, outline.data.get(outline.data.size() - 1).text(outline.dateColumn))
                .anyMatch(text -> new DateText(text).hasMinguoYear())) {
            remarks.add("years counted from 1911, as in Taiwan");
            return DateSpelling.MINGUO;
        }
        if (new DateText(first).lacksCentury()) {
            remarks.add("two-digit years in the last hundred");
        }
        if (outline.data.stream()
                        .noneMatch(row -> DateSpelling.YMD.read(row, outline.dateColumn) == DateSpelling.INVALID
                                || row.text(outline.dateColumn).length() < 10)
                && first.matches("\\d{4}.*")) {
            return DateSpelling.YMD;
        }
        Optional<String> order = options.get(InputOption.DATE_ORDER);
        if (order.isEmpty() && texts.stream().noneMatch(text -> new DateText(text).dependsOnOrder())) {
            return DateSpelling.YMD;
        }
        DateSpelling spelling = order.isPresent()
                ? DateSpelling.valueOf(order.get().toUpperCase(Locale.ROOT))
                : DateOrder.of(table, outline.data.get(0).line(), outline.dateColumn);
        remarks.add(
                (spelling == DateSpelling.DMY ? "day" : spelling == DateSpelling.MDY ? "month" : "year") + " first");
        return spelling;
    }

    private int timeColumn() {
        int column = header.find(Vocabulary.TIME);
        if (column < 0
                && outline.dateColumn >= 0
                && outline.data.get(0).text(outline.dateColumn + 1).contains(":")) {
            column = outline.dateColumn + 1;
        }
        boolean usable = column >= 0
                && outline.dateColumn >= 0
                && !outline.data.get(0).text(outline.dateColumn).contains(":")
                && DateSpelling.timeOfDay(outline.data.get(0).text(column)) != DateSpelling.INVALID;
        return usable ? column : -1;
    }

    private int assetColumn(List<Row> data, int time, DateSpelling dateSpelling) {
        Optional<String> named = options.get(InputOption.ASSET_COLUMN);
        if (named.isPresent()) {
            return header.named(InputOption.ASSET_COLUMN, named.get());
        }
        SampleRows sample =
                new SampleRows(data, NumberSpelling.POINT, false, visitor -> scanData(dateSpelling, visitor));
        boolean datesRepeat = outline.dateColumn >= 0
                && data.stream()
                                .map(row -> row.text(outline.dateColumn) + (time < 0 ? "" : row.text(time)))
                                .distinct()
                                .count()
                        <= data.size() / 2;
        for (String name : Vocabulary.ASSET) {
            int column = header.find(name);
            // A wide table may have a ticker such as COIN, and "id" may number the rows: names are text or they repeat.
            if (column >= 0
                    && sample.isIdentifier(column, datesRepeat || name.equals("permno"))
                    && !(name.equals("series") && !datesRepeat)) {
                return column;
            }
        }
        if (!datesRepeat && !header.row.isEmpty()) {
            return -1;
        }
        List<Integer> texts = IntStream.range(0, header.names.size())
                .filter(column -> column != outline.dateColumn
                        && column != time
                        && sample.isText(column)
                        && sample.isIdentifier(column, datesRepeat))
                .boxed()
                .toList();
        return texts.size() == 1 ? texts.get(0) : -1;
    }

    /** The decimal mark that most cells show. A cell with the other mark is then an error at its own line. */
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

    private NumberSpelling unsettledSpelling(List<Row> data, List<AssetColumns> assets) {
        for (Row row : data) {
            for (AssetColumns asset : assets) {
                String text = row.isTyped(asset.value().index())
                        ? ""
                        : row.text(asset.value().index());
                if (NumberSpelling.isNumber(row, asset.value().index())
                        && (text.contains(",") || (text.contains(".") && table.suggestsDecimalComma()))) {
                    throw new BadInputException("line " + row.line() + ", column "
                            + Words.quote(asset.value().label()) + ": " + Words.quote(text)
                            + " could have a decimal mark or a thousands mark; give " + mention(InputOption.DECIMAL)
                            + " point or " + mention(InputOption.DECIMAL) + " comma");
                }
            }
        }
        return NumberSpelling.UNSETTLED;
    }

    private String describe(List<AssetColumns> assets, int assetColumn) {
        List<String> parts = new ArrayList<>();
        parts.add(outline.dateColumn < 0 ? "rows in order, with no dates" : "dates from " + Words.quote(dateLabel()));
        if (assetColumn >= 0) {
            parts.add("assets from " + Words.quote(header.label(assetColumn)));
        }
        parts.addAll(Description.of(assets));
        parts.addAll(remarks);
        return table.format() + ": " + String.join(", ", parts);
    }
}
