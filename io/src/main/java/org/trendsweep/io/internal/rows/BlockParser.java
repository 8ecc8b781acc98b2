package org.trendsweep.io.internal.rows;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.DateSpelling;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.column.Column;
import org.trendsweep.io.internal.layout.DateColumns;
import org.trendsweep.io.internal.layout.Layout;
import org.trendsweep.io.internal.shape.TableShape;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.BadInputException;

/** Turns one block of rows into typed chunks. Blocks are independent, so any number are parsed at once. */
public final class BlockParser {
    /**
     * The kinds of row that are not data, and the return to data. {@link OddRows} judges them in the file's order,
     * since their meaning depends on rows that another block may hold.
     */
    enum RowKind {
        /** Words, as in a title or a footnote. */
        TEXT,
        /** Words in every column of values. */
        OTHER_HEADER,
        REPEATED_HEADER,
        /** Numbers with a word in place of the date, such as a total. */
        LABELLED,
        NO_DATE,
        /** The first row of data, at the start or after any of the others. */
        DATA
    }

    record Event(RowKind kind, int line, String text) {}

    final List<Event> events = new ArrayList<>();
    int shortRows;
    int firstShortLine;

    /** Rows whose close and high are zero, which is how some vendors write a day without a trade. */
    int untradedRows;

    private final Layout layout;
    private final TimeSpan span;

    private final ColumnSlots slots;
    private final Column[] columns;

    /** Each slot's first fault; null while there is none. */
    private @Nullable String @Nullable [] faults;

    private long[] times;
    private int[] lines;
    private int[] owners;

    /** Slot after slot, each as long as {@link #times}. */
    private double[] numbers;

    /** In a long table, the numbers of each slot once the rows are grouped. */
    private double[][] values = {};

    /** In a long table, where each asset's rows start once they are grouped. */
    private int[] starts = {};

    private final List<String> assets = new ArrayList<>();
    private final ObjectIntHashMap<String> assetIndex = new ObjectIntHashMap<>();
    private final Map<String, String> assetFaults = new HashMap<>();
    private int rows;
    private RowKind last = RowKind.NO_DATE;

    /** Whether a title or a total has come since the last data, so that a repeated header starts another table. */
    private boolean titled;

    /** Receives an asset's rows in this block, or its first fault. A wide table gives the index in {@link Layout#assets}, and a long one the asset's name. */
    public interface Receiver {
        void accept(int index, String asset, RowChunk chunk, @Nullable String fault);
    }

    /** Parses the block's rows up to the span's end. */
    public BlockParser(Layout layout, TimeSpan span, Table.Block block) {
        this(layout, new ColumnSlots(layout), span, block);
    }

    BlockParser(Layout layout, ColumnSlots slots, TimeSpan span, Table.Block block) {
        this.layout = layout;
        this.span = span;
        this.slots = slots;
        columns = slots.columns;
        int[] filled = {block.capacity()};
        if ((long) filled[0] * columns.length > 1 << 22) {
            // Arrays with room for every line would be large. Many lines may be blank, so count the filled ones first.
            filled[0] = 0;
            block.scan(row -> (filled[0] += row.width() > 0 ? 1 : 0) >= 0);
            if ((long) filled[0] * columns.length > 1 << 24) {
                throw new BadInputException("the rows have far fewer cells than the header's "
                        + layout.shape().width() + "; check " + mention(InputOption.SEPARATOR));
            }
        }
        times = new long[filled[0]];
        lines = new int[filled[0]];
        owners = new int[layout.assetColumn() < 0 ? 0 : filled[0]];
        numbers = new double[columns.length * filled[0]];
        Table.ByColumns byColumns = block.byColumns();
        if (byColumns == null || filled[0] != block.capacity() || !takeWhole(byColumns)) {
            rows = 0;
            events.clear();

            block.scan(row -> row.line() < layout.shape().firstLine() || row.width() == 0 || parse(row));
        }
        if (layout.assetColumn() >= 0) {
            groupByAsset();
        }
    }

    /**
     * Takes whole columns of a wide table, where {@link #parse} would only copy them: every row has a date within the span, and every cell a finite
     * number or nothing. Returns false for any other block, which must then be parsed row by row.
     */
    private boolean takeWhole(Table.ByColumns block) {
        TableShape shape = layout.shape();
        DateColumns dates = layout.dates();
        if (layout.assetColumn() >= 0
                || !dates.present()
                || shape.high() >= 0
                || block.width() > shape.width()
                || block.width() < shape.header().size()) {
            return false;
        }
        for (int slot = 0; slot < columns.length; slot++) {
            int cell = slots.plainCells[slot];
            if (cell < 0 || !block.copyNumbers(cell, numbers, slot * times.length) || hasInfinity(slot)) {
                return false;
            }
        }
        return block.scan(Math.max(dates.date(), dates.time()) + 1, row -> {
            if (rows == 0) {
                events.add(new Event(RowKind.DATA, row.line(), ""));
            }
            times[rows] = dates.read(row);
            lines[rows] = row.line();
            long time = times[rows++];
            return row.line() >= shape.firstLine() && time != DateSpelling.INVALID && time <= span.end();
        });
    }

    private boolean hasInfinity(int slot) {
        for (int at = slot * times.length, end = at + times.length; at < end; at++) {
            if (Math.abs(numbers[at]) == Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    private boolean parse(Row row) {
        long time = time(row);
        if (time == DateSpelling.INVALID) {
            return odd(row);
        }
        if (last != RowKind.DATA) {
            note(RowKind.DATA, row);
        }
        if (time > span.end()) {
            return true;
        } else if (row.width() > layout.shape().width()) {
            throw new BadInputException("line " + row.line() + " has " + row.width() + " cells where the table has "
                    + layout.shape().width() + " columns; a number may hold an unquoted separator");
        } else if (row.size() < layout.shape().header().size() && shortRows++ == 0) {
            firstShortLine = row.line();
        }
        if (layout.assetColumn() >= 0) {
            owners[rows] = owner(row);
        }
        times[rows] = time;
        lines[rows] = row.line();
        NumberSpelling spelling = layout.numbers();
        int[] cells = slots.plainCells;
        for (int slot = 0, at = rows; slot < cells.length; slot++, at += times.length) {
            double value = cells[slot] < 0 ? Double.NaN : row.number(cells[slot]);
            if (!Double.isFinite(value)) {
                value = columns[slot].read(row, spelling);
                // A bad cell before the start is no error. It stays marked as invalid, and EarlyRows drops it.
                if (value == NumberSpelling.INVALID
                        && columns[slot].content() != Column.Content.QUOTE
                        && (time >= span.start() || !layout.dates().present())) {
                    fault(row, slot);
                }
            }
            numbers[at] = value;
        }
        if (numbers[rows] == 0
                && layout.shape().high() >= 0
                && spelling.read(row, layout.shape().high()) == 0) {
            numbers[rows] = Double.NaN;
            untradedRows++;
        }
        rows++;
        return true;
    }

    private long time(Row row) {
        if (!layout.dates().present()) {
            return holds(row, false) == 0
                            && holds(row, true) > 0
                            && row.texts().equals(layout.shape().header())
                    ? DateSpelling.INVALID
                    : row.line();
        }
        return layout.dates().read(row);
    }

    private int owner(Row row) {
        String name = row.text(layout.assetColumn());
        if (rows > 0 && assets.get(owners[rows - 1]).equals(name)) {
            return owners[rows - 1];
        } else if (!assetIndex.containsKey(name)) {
            assetIndex.put(name, assets.size());
            assets.add(name);
            if (name.isEmpty()) {
                assetFaults.put(name, "line " + row.line() + " names no asset");
            }
        }
        return assetIndex.get(name);
    }

    private void fault(Row row, int slot) {
        if (faults == null) {
            faults = new String[columns.length];
        }
        if (layout.assetColumn() >= 0 ? assetFaults.containsKey(assets.get(owners[rows])) : faults[slot] != null) {
            return;
        }
        String text = row.text(columns[slot].index());
        faults[slot] = "line " + row.line() + ", column " + Words.quote(columns[slot].label()) + ": "
                + Words.quote(text) + " is not a number"
                + (text.matches("[-+\\d.,]*[.,][\\d.,]+")
                        ? " with this file's decimal mark; mend it, or give " + mention(InputOption.DECIMAL)
                        : "; mend it, or leave the cell empty");
        if (layout.assetColumn() >= 0) {
            assetFaults.put(assets.get(owners[rows]), faults[slot]);
        }
    }

    /** How many of the row's value cells hold text if {@code text} is true, or numbers if it is false. */
    private int holds(Row row, boolean text) {
        int count = 0;
        for (Column column : slots.numeric) {
            double value = layout.numbers().read(row, column.index());
            count += (text ? value == NumberSpelling.INVALID : Double.isFinite(value)) ? 1 : 0;
        }
        return count;
    }

    /** Notes a row without a valid date, and tells whether the table goes on. */
    private boolean odd(Row row) {
        String date = !layout.dates().present() ? "" : row.text(layout.dates().date());
        if (row.texts().equals(layout.shape().header())) {
            boolean goesOn = !titled;
            note(RowKind.REPEATED_HEADER, row);
            return goesOn;
        } else if (holds(row, false) == 0) {
            note(holds(row, true) == slots.numeric.size() ? RowKind.OTHER_HEADER : RowKind.TEXT, row);
        } else if (date.isEmpty() || date.equals("NaT")) {
            note(RowKind.NO_DATE, row);
        } else if (date.chars().noneMatch(Character::isDigit)) {
            note(RowKind.LABELLED, row);
        } else {
            throw notADate(layout, row.line(), layout.dates().text(row));
        }
        return true;
    }

    static BadInputException notADate(Layout layout, int line, String text) {
        return new BadInputException(
                "line " + line + ", column " + Words.quote(layout.dates().label()) + ": " + Words.quote(text)
                        + " is not a date like the others; mend it, or see " + mention(InputOption.DATE_ORDER));
    }

    private void note(RowKind kind, Row row) {
        events.add(new Event(
                kind,
                row.line(),
                kind == RowKind.DATA
                        ? ""
                        : kind == RowKind.LABELLED
                                ? row.text(layout.dates().date())
                                : String.join(" ", row.texts()).strip()));
        titled = kind != RowKind.DATA && (titled || (kind != RowKind.NO_DATE && kind != RowKind.REPEATED_HEADER));
        last = kind;
    }

    /**
     * Refuses any row that is neither data nor a repeated header. This is for a reader that does not see the blocks in
     * order, and so cannot tell a footer from damage.
     */
    public void requireOnlyData() {
        for (Event event : events) {
            if (event.kind != RowKind.DATA && event.kind != RowKind.REPEATED_HEADER) {
                throw new BadInputException("a row has no valid date: " + Words.quote(event.text));
            }
        }
    }

    /** About how much memory the chunks hold. */
    long bytes() {
        return (long) times.length * (12 + 8L * columns.length) + 80L * assets.size();
    }

    private void groupByAsset() {
        values = new double[columns.length][];
        Arrays.setAll(values, slot -> Arrays.copyOfRange(numbers, slot * times.length, slot * times.length + rows));
        numbers = new double[0];
        starts = new int[assets.size() + 1];
        boolean grouped = true;
        for (int row = 0; row < rows; row++) {
            starts[owners[row] + 1]++;
            grouped &= row == 0 || owners[row] >= owners[row - 1];
        }
        for (int asset = 0; asset < assets.size(); asset++) {
            starts[asset + 1] += starts[asset];
        }
        if (!grouped) {
            int[] order = new int[rows];
            int[] next = starts.clone();
            for (int row = 0; row < rows; row++) {
                order[next[owners[row]]++] = row;
            }
            RowChunk sorted = new RowChunk(times, lines, values, 0, rows).pick(order);
            times = sorted.times;
            lines = sorted.lines;
            values = sorted.values;
        }
        owners = new int[0];
    }

    /** Hands over each asset's rows, in the order in which the assets appear. */
    public void deliver(Receiver receiver) {
        if (layout.assetColumn() < 0) {
            WideRows all = new WideRows();
            all.add(wideRows());
            for (int index = 0; index < slots.ofAsset.length; index++) {
                receiver.accept(index, "", all.copy(slots.ofAsset[index]), all.fault(slots.ofAsset[index]));
            }
        }
        for (int asset = 0; asset < assets.size(); asset++) {
            receiver.accept(
                    0,
                    assets.get(asset),
                    new RowChunk(times, lines, values, starts[asset], starts[asset + 1] - starts[asset]),
                    assetFaults.get(assets.get(asset)));
        }
    }

    /** The rows of a wide table. */
    WideRows.Block wideRows() {
        return new WideRows.Block(times, lines, numbers, rows, faults);
    }
}
